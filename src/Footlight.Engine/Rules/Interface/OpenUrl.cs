namespace Footlight.Engine;

/// <summary>Opens a web or mail address in the player's browser. No other kind of address is opened.</summary>
/// <example>@openURL "https://example.org/credits"</example>
internal sealed class OpenURL : Command
{
    /// <summary>The address.</summary>
    [Nameless] public required string Url { get; init; }

    /// <summary>It has no effect: the address always opens in a new tab, so that the game is not lost.</summary>
    public string? Target { get; init; }

    private StoryException? Refusal => Links.IsWebOrMail(Url)
        ? null
        : new(Problems.LikelyMistake, $"'{Url}' is not opened, because it is not a web or mail address.",
            "Start it with https:// or mailto:.");

    public override void Run(StoryContext story) => story.Cue(Refusal is { } fault ? throw fault : new InterfaceCue.OpenUrl(Url));

    public override void Check(CheckContext check)
    {
        if (Refusal is { } fault)
            check.Report(fault.At(check.Where));
    }
}
