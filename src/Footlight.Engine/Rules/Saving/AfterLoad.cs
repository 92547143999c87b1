namespace Footlight.Engine;

/// <summary>The frame of the latest call of <c>after_load</c> that was made in play.</summary>
/// <param name="From">The step that it returns after.</param>
/// <param name="Index">Its place among the frames of the main track.</param>
[Data]
internal sealed partial record AfterLoadCall(Place From = default, int Index = 0)
{
    public static StateKey<AfterLoadCall> Key { get; } = new("after_load", new()) { BelongsToPlayer = true };

    public bool IsOpenIn(StoryState state) => From.Exists && state.Main.Frames.ElementAtOrDefault(Index).From == From;
}

/// <summary>
/// Runs the subroutine that <c>after_load</c> names on an older save. One that shows nothing is run
/// unseen on each moment, so that rollback does not undo it. One that shows something is called in
/// play, and the player cannot roll back past it.
/// </summary>
/// <param name="session">The open game.</param>
/// <param name="savedVersion">The version that the save was made with.</param>
internal sealed class AfterLoad(GameSession session, int savedVersion)
{
    public const string VersionVariable = "savedVersion";

    private readonly Place? label = session.Game.Scenario.Find(new(session.Game.Config.Saves.AfterLoad!));
    private Progress? gained;
    private bool showsSomething;

    public StoryState Apply(StoryState state, StoryEdit edit)
    {
        var isPresent = edit.IsPresent;
        if (label is not { } start || showsSomething)
            return state;
        if (state.Get(AfterLoadCall.Key).IsOpenIn(state))
        {
            edit.Doubt("The save was made while after_load was showing a line, so only the rest of that runs.");
            return state;
        }

        // The return leads past the end of the script, where the track stops.
        var player = Rehearsal.UnseenPlayer(session, keepsVariables: isPresent);
        var end = new Frame(new(start.Script, start.Script.StepCount - 1), IsPick: false);
        var called = WithVersion(Rehearsal.Alone(state)) with { Options = [], Question = null };
        player.Load(called with { Main = new() { At = start, Frames = [end], IsRushed = true } }, []);
        if (!player.HasEnded || player.State.LastLine != state.LastLine)
        {
            showsSomething = isPresent;
            return state with { Chapter = state.Chapter - (isPresent ? 0 : 1) };
        }

        var variables = player.State.Variables.Without(VersionVariable);
        variables.Differences(state.Variables.Without(VersionVariable), (_, _) => edit.HasNewValues = true);
        if (isPresent)
            gained = Gains(session.Player.Progress, player.Progress);
        return Rehearsal.Rejoined(player.State, state) with
        {
            Main = state.Main,
            Options = state.Options,
            Question = state.Question,
            Variables = variables,
        };
    }

    public LoadedGame Finish(LoadedGame loaded)
    {
        var state = loaded.Snapshot.State;
        if (!showsSomething || !state.Main.At.Exists)
            return loaded with { Gained = gained };

        // A return goes on after its step.
        var back = ReturnPoint(state);
        var call = new Frame(back with { Step = back.Step - 1 }, IsPick: false);
        var called = WithVersion(state).With(AfterLoadCall.Key, new(call.From, state.Main.Frames.Length)) with
        {
            Main = new() { At = label!.Value, Frames = state.Main.Frames.Add(call) },
            Options = [],
            Question = null,
            Chapter = state.Chapter + 1,
        };
        return loaded with { Snapshot = loaded.Snapshot with { State = called } };
    }

    /// <summary>The step that shows again what the save was showing.</summary>
    private static Place ReturnPoint(StoryState state)
    {
        var (script, step) = state.Main.At;
        if (state.Options is [{ At: var option }, ..])
        {
            var menu = option.Script.Menus?.FirstOrDefault(each => each.Options.Contains(option.Step));
            if ((menu?.Start ?? option.Script.MenuStart(option.Step)) is { } start)
                return option with { Step = start };
        }

        var isInLine = script.Menus is not null && state.Main.Pause.Kind != PauseKind.None;
        return new(script, isInLine ? script.Lines[script.LineOf(step)].FirstStep : step);
    }

    private static Progress Gains(Progress before, Progress after)
    {
        var gains = new Progress();
        after.Globals.Differences(before.Globals,
            (name, value) => gains = gains with { Globals = gains.Globals.With(name, value) });
        after.Unlockables.Differences(before.Unlockables,
            (id, isUnlocked) => gains = gains with { Unlockables = gains.Unlockables.With(id, isUnlocked) });
        return gains;
    }

    private StoryState WithVersion(StoryState state) =>
        state with { Variables = state.Variables.With(VersionVariable, savedVersion) };
}
