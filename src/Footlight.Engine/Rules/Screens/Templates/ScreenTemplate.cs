namespace Footlight.Engine;

/// <summary>A screen's file, compiled.</summary>
internal sealed class ScreenTemplate(ScreenFile file)
{
    public ScreenFile File => file;

    public List<TemplateNode> Nodes { get; } = [];

    /// <summary>The variables that its <c>let</c> elements declare, with their first values.</summary>
    public List<NamedExpression> Variables { get; } = [];

    /// <summary>The text of each <c>style</c> element.</summary>
    public List<MarkupNode> Styles { get; } = [];

    public List<TemplateNode> PartUses { get; } = [];

    public List<ScreenHandler> Handlers { get; } = [];

    public List<Diagnostic> Problems { get; } = [.. file.Problems];

    public bool HasReveal { get; set; }

    /// <summary>Whether some of it cannot be shown, or some button of it cannot work.</summary>
    public bool IsBroken => Problems.Exists(static problem =>
        problem.Severity == Severity.Error || problem.Code == Story.Problems.UnknownCommand.Code);

    public StyleSheet? Sheet => Styles.Count == 0 ? null : field ??= new(string.Concat(Styles.Select(style => style.Text)));
}

internal sealed record NamedExpression(string Name, ScreenExpression Value);

internal sealed record TemplateAttribute(string Name, ScreenText Value, SourceSpan Where);

/// <summary>What <c>each</c> goes through: a list, or with an end, the whole numbers up to that.</summary>
internal sealed record TemplateLoop(string Variable, ScreenExpression Source, ScreenExpression? End)
{
    public ScreenExpression? Skip { get; init; }

    public ScreenExpression? Take { get; init; }
}

/// <summary>An element of a screen, or with <see cref="Text"/>, a piece of its text.</summary>
internal sealed class TemplateNode(string name, SourceSpan where)
{
    public string Name => name;

    public SourceSpan Where => where;

    public ScreenText? Text { get; init; }

    /// <summary>Whether its words are offered to translators.</summary>
    public bool IsTranslated { get; init; }

    public ScreenExpression? Condition { get; set; }

    /// <summary>Whether it shows only where the element before it did not.</summary>
    public bool IsElse { get; set; }

    public TemplateLoop? Loop { get; set; }

    /// <summary>A name for a value, within it.</summary>
    public NamedExpression? With { get; set; }

    public List<TemplateAttribute> Attributes { get; } = [];

    /// <summary>By the attribute's name, such as <c>onclick</c>.</summary>
    public Dictionary<string, ScreenHandler>? Handlers { get; set; }

    public List<TemplateNode> Children { get; } = [];

    /// <summary>Whether it, and all within it, comes out the same every time.</summary>
    public bool IsConstant { get; set; }

    /// <summary>What a constant one came out as.</summary>
    public Tag? Constant { get; set; }

    /// <summary>How many elements showing it counts as. Those within it count for themselves until it is kept.</summary>
    public int Steps { get; set; } = 1;

    public TemplateAttribute? this[string attribute] => Attributes.Find(each => each.Name == attribute);

    /// <summary>Whether the value of one of its attributes is words for the player.</summary>
    public bool Translates(TemplateAttribute attribute) => IsTranslated && attribute.Value.HasWords
        && (attribute.Name is "aria-label" or "aria-valuetext" or "alt" or "placeholder"
        || (name == "part" && attribute.Name == "label"));
}
