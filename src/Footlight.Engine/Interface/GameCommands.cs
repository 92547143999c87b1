namespace Footlight.Engine;

/// <summary>Saves to an autosave slot, without asking.</summary>
[Command("save")]
internal sealed class AutoSave : Command
{
    /// <summary>Where play goes on when this save is loaded; here unless given.</summary>
    public Endpoint? At { get; init; }

    public override void Run(StoryContext story) =>
        story.Cue(new InterfaceCue.Save(At is null ? null : story.Scenario.Resolve(At, story.Here.Script)));
}

/// <summary>Ends the story and goes back to the title.</summary>
[Command("title")]
internal sealed class ExitToTitle : Command
{
    public override void Run(StoryContext story)
    {
        story.EndStory();
        story.Cue(new InterfaceCue.ExitToTitle());
    }

    public override void Check(CheckContext check) => check.Leaves();
}

internal abstract class LockCommand(bool unlocks) : Command
{
    /// <summary>The unlockable, or <c>*</c> for all that are known.</summary>
    [Nameless] public required string Id { get; init; }

    public override void Run(StoryContext story)
    {
        var known = story.Progress.Unlockables;
        var game = story.Service<Game>();
        string[] ids = Id is "*" or "all"
            ? [.. known.Names, .. Gallery.Items(game).Select(item => item.Id),
                .. game.Config.Tips.Names.Select(Tips.UnlockableOf)]
            : [Id];
        story.Progress = story.Progress with { Unlockables = ids.Aggregate(known, (all, id) => all.With(id, unlocks)) };
    }
}

/// <summary>Unlocks a gallery picture, a tip or any other id, for all playthroughs.</summary>
/// <example>@unlock CG/Lighthouse</example>
internal sealed class Unlock() : LockCommand(unlocks: true);

/// <summary>Locks an unlockable again.</summary>
[Command("lock")]
internal sealed class LockItem() : LockCommand(unlocks: false);

/// <summary>The pictures of the gallery: the unlockables and main backgrounds whose names start with <c>CG</c>.</summary>
internal static class Gallery
{
    public static IEnumerable<(string Id, string File)> Items(Game game) => game.Assets.In("unlockables", Media.Picture)
        .Concat(game.Assets.In("backgrounds/CG", Media.Picture).Select(item => (Name: $"CG/{item.Name}", item.File)))
        .Concat(game.Assets.In($"backgrounds/{Appearances.MainBackground}", Media.Picture))
        .Where(item => item.Name.StartsWith("CG/", StringComparison.OrdinalIgnoreCase));
}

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
