namespace Footlight.Engine;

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
                .. game.Config.Tips.Names.Select(Tips.UnlockableOf), .. Extras.Unlockables(game)]
            : [Id];
        if (unlocks && !known[Id])
            Extras.Announce(Id, story);

        story.Progress = story.Progress with { Unlockables = ids.Aggregate(known, (all, id) => all.With(id, unlocks)) };
    }
}

/// <summary>Unlocks a gallery picture, a tip or any other id, for all playthroughs.</summary>
/// <example>@unlock CG/Lighthouse</example>
internal sealed class Unlock() : LockCommand(unlocks: true);

/// <summary>Locks an unlockable again.</summary>
[Command("lock")]
internal sealed class LockItem() : LockCommand(unlocks: false);
