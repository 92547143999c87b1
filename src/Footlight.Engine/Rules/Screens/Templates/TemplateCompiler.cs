using System.Text;

namespace Footlight.Engine;

/// <summary>Compiles a screen's expressions and handlers. What cannot be read is reported and left out.</summary>
internal sealed class TemplateCompiler(ScreenFile file, Catalog catalog, Dialect dialect)
{
    /// <summary>These stand for something other than themselves, which may differ each time.</summary>
    private static readonly string[] Special = ["part", "slot", "template", "choice", "reveal", "input", "img", "a"];

    private readonly ScreenTemplate template = new(file);

    public ScreenTemplate Compile()
    {
        AddChildren(file.Root, template.Nodes, isTranslated: true);
        return template;
    }

    private static string Collapsed(string text)
    {
        var collapsed = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (letter is not (' ' or '\t' or '\r' or '\n'))
                collapsed.Append(letter);
            else if (collapsed is not [.., ' '])
                collapsed.Append(' ');
        }

        return collapsed.ToString();
    }

    private void AddChildren(MarkupNode parent, List<TemplateNode> into, bool isTranslated)
    {
        foreach (var node in parent.Children)
        {
            var where = new SourceSpan(file.Path, node.Line, node.Column, node.Name.Length + 1);
            if (node.Name == MarkupNode.TextName)
                Try(StartOf(node), () => into.Add(TextOf(node, isTranslated)));
            else if (node.Name == "style")
                template.Styles.AddRange(node.Children);
            else if (node.Name == "let")
                node.Attributes.ForEach(each =>
                    Try(PlaceOf(each), () => template.Variables.Add(new(each.Name, ExpressionOf(each)))));
            else if (node.Name is "html" or "head" or "body")
                AddChildren(node, into, isTranslated);
            else if (node.Name is not ("meta" or "script" or "link" or "title"))
                AddElement(node, where, into, isTranslated && node["translate"] != "no");
        }
    }

    /// <summary>The place of a text is that of its first word.</summary>
    private SourceSpan StartOf(MarkupNode node)
    {
        var indent = node.Text.AsSpan(0, node.Text.Length - node.Text.AsSpan().TrimStart().Length);
        var lines = indent.Count('\n');
        return new(file.Path, node.Line + lines, lines == 0
            ? node.Column + indent.Length
            : indent.Length - indent.LastIndexOf('\n'));
    }

    private TemplateNode TextOf(MarkupNode node, bool isTranslated)
    {
        // Words are collapsed, so that a translation outlasts a change of indentation.
        var where = StartOf(node);
        var text = ScreenText.Parse(isTranslated ? Collapsed(node.Text) : node.Text, dialect, where);
        return new(node.Name, where)
        {
            Text = text,
            IsTranslated = isTranslated && text.HasWords,
            IsConstant = text.Holes.Length == 0 && !(isTranslated && text.HasWords),
        };
    }

    private void AddElement(MarkupNode markup, SourceSpan where, List<TemplateNode> siblings, bool isTranslated)
    {
        var node = new TemplateNode(markup.Name, where) { IsTranslated = isTranslated };
        foreach (var attribute in markup.Attributes)
            Try(PlaceOf(attribute), () => AddAttribute(attribute, node, markup));

        if (node.IsElse && siblings.FindLast(sibling =>
            sibling.Text?.Wording.Trim() != "") is not ({ Condition: not null } or { Loop: not null }))
            template.Problems.Add(Problems.Syntax.At(where, "This 'else' follows no element with 'if' or 'each'."));
        if (node.Name == "part" && node["name"] is not { Value.Holes: [] })
            template.Problems.Add(Problems.MissingParameter.At(where,
                "A part needs a fixed 'name'.", "Write <part name=\"card\">."));
        else if (node.Name == "part")
            template.PartUses.Add(node);

        template.HasReveal |= node.Name == "reveal";
        AddChildren(markup, node.Children, isTranslated);
        node.IsConstant = node is { Condition: null, IsElse: false, Loop: null, With: null, Handlers: null }
            && !Special.Contains(node.Name)
            && node.Attributes.TrueForAll(attribute => attribute.Value.Holes.Length == 0 && !node.Translates(attribute))
            && node.Children.TrueForAll(static child => child.IsConstant);
        siblings.Add(node);
    }

    private void AddAttribute(MarkupAttribute attribute, TemplateNode node, MarkupNode markup)
    {
        switch (attribute.Name)
        {
            case "if":
                node.Condition = ExpressionOf(attribute);
                break;
            case "else":
                node.IsElse = true;
                break;
            case "each":
                node.Loop = LoopOf(attribute, markup);
                break;
            case "with":
                node.With = attribute.Value.Split('=', 2) is [var name, var code] && CommandLexer.IsName(name.Trim())
                    ? new(name.Trim(), ExpressionOf(attribute with { Value = code }))
                    : throw new StoryException(Problems.Syntax, "This gives no name to a value.",
                        "Write with=\"total = coins + gems\".");
                break;
            case "skip" or "take" when markup["each"] is not null:
            case "translate":
                break;
            case ['o', 'n', ..] when node.Name != "part":
                var handler = ScreenHandler.Parse(attribute.Value, catalog,
                    dialect, PlaceOf(attribute), template.Problems.Add);
                (node.Handlers ??= [])[attribute.Name] = handler;
                template.Handlers.Add(handler);
                break;
            default:
                node.Attributes.Add(new(attribute.Name,
                    ScreenText.Parse(attribute.Value, dialect, PlaceOf(attribute)), PlaceOf(attribute)));
                break;
        }
    }

    private TemplateLoop LoopOf(MarkupAttribute each, MarkupNode markup)
    {
        if (each.Value.Split(" in ", 2) is not [var name, var source] || !CommandLexer.IsName(name.Trim()))
            throw new StoryException(Problems.Syntax, "This loop cannot be read.",
                "Write each=\"slot in slots\" or each=\"n in 1..5\".");

        ScreenExpression? Optional(string attribute) =>
            markup.Attributes.Find(other => other.Name == attribute) is { } given ? ExpressionOf(given) : null;

        var ends = source.Split("..", 2);
        var end = ends.Length > 1 ? ExpressionOf(each with { Value = ends[1] }) : null;
        return new(name.Trim(), ExpressionOf(each with { Value = ends[0] }), end)
        {
            Skip = Optional("skip"),
            Take = Optional("take")
        };
    }

    private ScreenExpression ExpressionOf(MarkupAttribute attribute) =>
        ScreenExpression.Parse(attribute.Value, dialect, PlaceOf(attribute));

    private SourceSpan PlaceOf(MarkupAttribute attribute) =>
        new(file.Path, attribute.Line, attribute.Column, attribute.Value.Split('\n')[0].Length);

    private void Try(SourceSpan where, Action compile)
    {
        try
        {
            compile();
        }
        catch (StoryException fault)
        {
            template.Problems.Add(fault.At(where));
        }
    }
}
