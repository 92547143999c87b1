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
    /// <summary>A failure says how far it holds. Trying again within that reach would take exponential time.</summary>
    private enum Outcome
    {
        Matches,
        FailsHere,
        FailsForEarlierSiblings,
        FailsForAncestors,
    }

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
    public bool Matches(TagNode node, bool inAnyState = false) => Try(node, inAnyState) == Outcome.Matches;

    private Outcome Try(TagNode node, bool inAnyState)
    {
        if ((Name is not null && Name != node.Tag.Name) || (Id is not null && Id != node.Tag["id"]))
            return Outcome.FailsHere;

        for (var i = 0; i < Classes.Count; i++)
            if (Array.IndexOf(node.Classes, Classes[i]) < 0)
                return Outcome.FailsHere;

        for (var i = 0; i < Tests.Count; i++)
            if (!Tests[i](node))
                return Outcome.FailsHere;

        if (Earlier is not null && TryEarlier(Earlier, node, inAnyState) is not Outcome.Matches and var failure)
            return failure;

        node.WatchedStates |= States;
        return inAnyState || (node.States & States) == States ? Outcome.Matches : Outcome.FailsHere;
    }

    private Outcome TryEarlier(Selector earlier, TagNode node, bool inAnyState)
    {
        var isSideways = Combinator is '+' or '~';
        var hopeless = isSideways ? Outcome.FailsForEarlierSiblings : Outcome.FailsForAncestors;
        for (var other = isSideways ? node.Previous : node.Owner; other is not null;
            other = isSideways ? other.Previous : other.Owner)
        {
            var outcome = earlier.Try(other, inAnyState);
            if (outcome == Outcome.Matches || outcome >= hopeless || Combinator is '+' or '>')
                return outcome;
        }

        return hopeless;
    }
}
