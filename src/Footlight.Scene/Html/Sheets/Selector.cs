namespace Footlight.Scene;

/// <summary>What the user, or time, does to an element.</summary>
[Flags]
internal enum TagStates
{
    None = 0,
    Hover = 1,
    Active = 2,
    Focus = 4,
    FocusVisible = 8,
    FocusWithin = 16,
    Leaving = 32,
}

/// <summary>The last compound of a selector, such as <c>a.lit:hover</c>, with a link to those before it.</summary>
internal sealed class Selector
{
    public string? Name { get; set; }

    public string? Id { get; set; }

    public List<string> Classes { get; } = [];

    public List<Func<TagNode, bool>> Tests { get; } = [];

    public TagStates States { get; set; }

    /// <summary>The pseudo-element that it selects, such as <c>before</c>.</summary>
    public string? Pseudo { get; set; }

    public Selector? Earlier { get; set; }

    /// <summary>How <see cref="Earlier"/> is joined to it: a space, <c>&gt;</c>, <c>+</c> or <c>~</c>.</summary>
    public char Combinator { get; set; }

    /// <summary>That of the whole selector up to here.</summary>
    public int Specificity { get; set; }

    public bool LooksSideways => Combinator is '+' or '~' || Earlier?.LooksSideways == true;

    /// <summary>One thing that an element must have to match, by which rules are filed.</summary>
    public string Key => Id ?? (Classes.Count > 0 ? Classes[0] : Name ?? "*");

    /// <param name="node">The element.</param>
    /// <param name="inAnyState">Whether to take it that the pointer and the focus are wherever they need to be.</param>
    public bool Matches(TagNode node, bool inAnyState = false)
    {
        if ((Name is not null && Name != node.Tag.Name) || (Id is not null && Id != node.Tag["id"]))
            return false;

        for (var i = 0; i < Classes.Count; i++)
            if (Array.IndexOf(node.Classes, Classes[i]) < 0)
                return false;

        for (var i = 0; i < Tests.Count; i++)
            if (!Tests[i](node))
                return false;

        if (Earlier is not null && !MatchesEarlier(Earlier, node, inAnyState))
            return false;

        node.WatchedStates |= States;
        return inAnyState || (node.States & States) == States;
    }

    private bool MatchesEarlier(Selector earlier, TagNode node, bool inAnyState)
    {
        var isSideways = Combinator is '+' or '~';
        for (var other = isSideways ? node.Previous : node.Owner; other is not null; other = isSideways
            ? other.Previous
            : other.Owner)
        {
            if (earlier.Matches(other, inAnyState))
                return true;
            if (Combinator is '+' or '>')
                break;
        }

        return false;
    }
}
