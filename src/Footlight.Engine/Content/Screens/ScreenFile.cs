namespace Footlight.Engine;

/// <summary>An attribute as it is written, with the place where its value starts.</summary>
internal sealed record MarkupAttribute(string Name, string Value, int Line = 0, int Column = 1);

/// <summary>An element or a piece of text of a screen's file.</summary>
internal sealed record MarkupNode(string Name, int Line = 0, int Column = 1)
{
    public const string TextName = "#text";

    public string Text { get; init; } = "";

    public List<MarkupAttribute> Attributes { get; init; } = [];

    public List<MarkupNode> Children { get; init; } = [];

    public string? this[string attribute] => Attributes.Find(each => each.Name == attribute)?.Value;

    /// <summary>Reads what <see cref="ToData"/> wrote.</summary>
    /// <exception cref="FormatException">It is something else.</exception>
    public static MarkupNode FromData(Datum data)
    {
        if (data is not Datum.Sequence { Items: [Datum.Text name, Datum.Number line, var content, Datum.Sequence children] })
            throw new FormatException("This is not a screen that a build made.");

        var node = new MarkupNode(name.Value, (int)line.Value) { Text = (content as Datum.Text)?.Value ?? "" };
        foreach (var (key, value) in (content as Datum.Table)?.Members ?? [])
            node.Attributes.Add(new(key, (value as Datum.Text)?.Value ?? "", node.Line));

        foreach (var child in children.Items)
            node.Children.Add(FromData(child));

        return node;
    }

    /// <summary>Its name, its line, its text or attributes, and its children.</summary>
    public Datum ToData()
    {
        var attributes = Attributes.ConvertAll(attribute => KeyValuePair.Create(attribute.Name, (Datum)attribute.Value));
        var content = Name == TextName ? (Datum)Text : new Datum.Table(attributes);
        return new Datum.Sequence([Name, Line, content, new Datum.Sequence(Children.ConvertAll(child => child.ToData()))]);
    }
}

/// <summary>One HTML file of <c>screens/</c>, the game's own or a built-in one.</summary>
/// <param name="Key">Its path within that folder, without the extension, such as <c>printers/Chat</c>.</param>
/// <param name="Root">An element around all that is in it.</param>
internal sealed record ScreenFile(string Key, MarkupNode Root)
{
    public bool IsBuiltIn { get; init; }

    /// <summary>What was wrong with its markup.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; init; } = [];

    public string Path { get; init; } = $"{ScreenFiles.Folder}{Key}.html";

    /// <summary>The <c>content</c> of one of its <c>meta</c> elements, or null.</summary>
    public string? Meta(string name)
    {
        foreach (var node in Root.Children)
        {
            if (node.Name == "meta" && node["name"] == name)
                return node["content"] ?? "";
        }

        return null;
    }
}
