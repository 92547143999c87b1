using System.Text;

namespace Footlight.Tools;

/// <summary>An element of a screen that is being written.</summary>
internal sealed class DraftElement(string tag, string? className = null)
{
    private const int LongestLine = 120;

    public string Tag { get; set; } = tag;

    /// <summary>The class that is named after its object.</summary>
    public string? ClassName { get; } = className;

    /// <summary>The class of the shared sheet that paints it, where others look the same.</summary>
    public string? SharedClass { get; set; }

    /// <summary>Its attributes, as the screen's language reads them. Null is one with no value.</summary>
    public OrderedDictionary<string, string?> Attributes { get; } = [];

    /// <summary>Its place and size, and how it lays out its children.</summary>
    public Styles Box { get; } = new();

    public ObjectLook Look { get; } = new();

    /// <summary>Markup that comes before its children.</summary>
    public string Content { get; set; } = "";

    public List<DraftElement> Children { get; } = [];

    public IEnumerable<DraftElement> All => Children.SelectMany(child => child.All).Prepend(this);

    /// <summary>Words as markup, in which neither a tag nor an expression is read.</summary>
    public static string Escape(string text) => EscapeHtml(Literal(text)).Replace("  ", " &nbsp;").Replace("\n", "<br>");

    /// <summary>Words as the value of an attribute, in which no expression is read.</summary>
    public static string Literal(string text) =>
        string.Concat(text.Where(letter => letter == '\n' || !char.IsControl(letter))).Replace("{", "\\{").Replace("}", "\\}");

    public DraftElement With(string attribute, string? value)
    {
        Attributes[attribute] = value;
        return this;
    }

    /// <summary>Adds to what must hold for it to be there.</summary>
    public void OnlyIf(string condition) =>
        Attributes["if"] = Attributes.GetValueOrDefault("if") is { } earlier ? $"({earlier}) && ({condition})" : condition;

    /// <summary>All that its own class says.</summary>
    public ObjectLook OwnStyles()
    {
        var look = SharedClass is null ? Look : new();
        var whole = new ObjectLook { IsInButton = look.IsInButton };
        whole.Rest.Add(Box);
        whole.Rest.Add(look.Rest);
        foreach (var (state, styles) in look.States)
            whole.States[state] = styles;

        return whole;
    }

    public void Write(StringBuilder into, string indent)
    {
        var classes = $"{ClassName} {SharedClass} {Attributes.GetValueOrDefault("class")}".Split(' ',
            StringSplitOptions.RemoveEmptyEntries);
        var opening = $"<{Tag}{(classes.Length > 0 ? Attribute("class", string.Join(' ', classes)) : "")}"
            + string.Concat(Attributes.Where(each => each.Key != "class").Select(each => Attribute(each.Key, each.Value))) + ">";
        into.Append(indent).Append(opening);
        if (Tag is "img" or "let" or "meta")
            into.Append('\n');
        else if (Children.Count == 0 && (Content.Length == 0 || indent.Length + opening.Length + Content.Length < LongestLine))
            into.Append(Content).Append("</").Append(Tag).Append(">\n");
        else
        {
            into.Append('\n').Append(Content.Length > 0 ? $"{indent}  {Content}\n" : "");
            Children.ForEach(child => child.Write(into, indent + "  "));
            into.Append(indent).Append("</").Append(Tag).Append(">\n");
        }
    }

    private static string EscapeHtml(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    // The conditions and commands in attributes stay readable: an ampersand is escaped only where it could start an entity.
    private static string Attribute(string name, string? value)
    {
        if (value is null)
            return $" {name}";

        var text = string.Concat(value.Select((letter, index) =>
            letter == '&' && index + 1 < value.Length && value[index + 1] is not (' ' or '&') ? "&amp;" : $"{letter}"));
        return text.Contains('"') && !text.Contains('\'') ? $" {name}='{text}'" : $" {name}=\"{text.Replace("\"", "&quot;")}\"";
    }
}
