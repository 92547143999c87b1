namespace Footlight.Story;

/// <summary>The steps of a script from a menu's first option to where it waits for a pick.</summary>
/// <param name="Script">The script.</param>
/// <param name="Start">The first option, or the condition that it stands under.</param>
/// <param name="End">The step that waits or, where the waiting is done elsewhere, that leads there.</param>
/// <param name="Waits">Whether <paramref name="End"/> itself waits.</param>
/// <param name="Options">The steps that offer an option.</param>
/// <param name="Builders">
/// The steps which, run by themselves, offer the menu again with no other effect. Null where that
/// cannot be done, as when a variable is set among the options.
/// </param>
internal sealed record MenuSpan(
    Script Script, int Start, int End, bool Waits, IReadOnlyList<int> Options, IReadOnlySet<int>? Builders)
{
    public bool Contains(int step) => step >= Start && step <= End;

    /// <summary>Whether a step is among those that a pick runs.</summary>
    public bool IsInOption(int step) =>
        Contains(step) && Options.Any(option => step > option && step < Script.After(option));
}
