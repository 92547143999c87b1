namespace Footlight.Scene;

/// <summary>The sheets of one document, which finds the rules for an element.</summary>
internal sealed class SheetSet(IReadOnlyList<StyleSheet> given)
{
    private readonly StyleSheet[] sheets = [DefaultSheet.Instance, .. given];
    private readonly List<Ranked> found = [];

    public bool LooksSideways => Array.Exists(sheets, static sheet => sheet.LooksSideways);

    public bool Holds(IReadOnlyList<StyleSheet> others)
    {
        if (others.Count != given.Count)
            return false;

        for (var i = 0; i < others.Count; i++)
            if (others[i] != sheets[i + 1])
                return false;

        return true;
    }

    /// <summary>The rules that match an element or its pseudo-elements, the weakest first.</summary>
    public StyleRule[] RulesFor(TagNode node)
    {
        found.Clear();
        var id = node.Tag["id"];
        for (var i = 0; i < sheets.Length; i++)
        {
            Collect(i, "*", node);
            Collect(i, node.Tag.Name, node);
            if (id is not null)
                Collect(i, id, node);

            foreach (var name in node.Classes)
                Collect(i, name, node);
        }

        var rules = new StyleRule[found.Count];
        for (var i = 0; i < rules.Length; i++)
            rules[i] = found[i].Rule;

        return rules;
    }

    public KeyFrames? AnimationNamed(string name, Viewport viewport)
    {
        for (var i = sheets.Length - 1; i >= 0; i--)
            if (sheets[i].Animations.FindLast(each =>
                each.Name == name && each.Media?.Holds(viewport) != false) is { } frames)
                return frames;

        return null;
    }

    /// <summary>
    /// Loads the pictures of a rule before it applies, so that a button does not blink when it is first pointed at.
    /// </summary>
    private static void Preload(StyleRule rule, TagNode node)
    {
        foreach (var declaration in rule.Declarations)
        {
            foreach (var term in Term.Within(declaration.IsVariable ? [] : declaration.Terms))
                if (term.Url is { } address)
                    node.Document.Pictures.Preload(address);
        }
    }

    private void Collect(int sheet, string key, TagNode node)
    {
        if (sheets[sheet].RulesFor(key) is not { } rules)
            return;

        for (var i = 0; i < rules.Count; i++)
        {
            var rule = rules[i];
            if (rule.Media?.Holds(node.Document.Viewport) == false)
                continue;
            if (rule.Selector.Matches(node))
                Insert(rule, sheet);
            else if (rule.Block.NamesFiles && rule.Selector.Matches(node, inAnyState: true))
                Preload(rule, node);
        }
    }

    private void Insert(StyleRule rule, int sheet)
    {
        var rank = ((long)rule.Selector.Specificity << 38) | ((long)sheet << 28) | (uint)rule.Offset;
        var place = found.Count;
        while (place > 0 && found[place - 1].Rank > rank)
            place--;

        found.Insert(place, new(rule, rank));
    }

    private sealed record Ranked(StyleRule Rule, long Rank);
}
