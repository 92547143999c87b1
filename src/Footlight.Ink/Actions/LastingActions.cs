namespace Footlight.Ink;

/// <summary>
/// The runs of lasting actions. Each is a running effect, which holds its tag and values and gets it drawn, and a side track of
/// the same name, which ticks it. Its values are those of the tick before, followed by as many of the latest one.
/// </summary>
internal static class LastingActions
{
    private const string Prefix = ActionEffect.EffectName + "#";
    private const double TickSeconds = 1.0 / LastingAction.TicksPerSecond;

    public static IEnumerable<(string Slot, string Tag)> In(StoryState state) =>
        from effect in state.Get(RunningEffects.Key).Effects
        where effect.Key.StartsWith(Prefix, StringComparison.Ordinal)
        select (effect.Key[Prefix.Length..], effect.Value.Target ?? "");

    public static void Start(string slot, string tag, ImmutableArray<float> values, bool blocks, StoryContext story)
    {
        Put(Prefix + slot,
            new()
            {
                Name = ActionEffect.EffectName,
                Power = 1,
                Target = tag,
                Values = values.AddRange(values),
                StartedAt = story.Time,
            }, story);
        story.Fork(Prefix + slot, InkScript.Beside(story.Here, InkStep.Rest), TickSeconds);
        if (blocks)
            story.WaitForTrack(Prefix + slot);
    }

    public static void Tick(StoryContext story)
    {
        var name = story.Track.Name;
        if (Open(name, story) is var (action, context, run) && (action.Side == ActionSide.Story || ActionRunner.HasStage(story)))
        {
            var before = context.Values;
            try
            {
                action.Tick(context);
                if (context.HasEnded)
                    action.Ended(context);
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                story.Report(CodeFaults.Describe(fault, story.Here.Source));
                context.End();
            }
            if (!context.HasEnded)
            {
                Put(name,
                    run with
                    {
                        Values = (before.Length == context.Values.Length ? before : context.Values).AddRange(context.Values),
                    }, story);
                story.MoveTo(InkScript.Beside(story.Here, InkStep.Rest));
                story.WaitFor(TickSeconds);
                return;
            }
        }

        Put(name, null, story);
        story.Stop();
    }

    public static void Stop(string slot, StoryContext story)
    {
        if (Open(Prefix + slot, story) is not var (action, context, _))
            return;

        Put(Prefix + slot, null, story);
        story.Runtime.Remove(Prefix + slot);
        action.Stopped(context);
        action.Ended(context);
    }

    private static (LastingAction, ActionContext, EffectState)? Open(string name, StoryContext story)
    {
        if (story.Get(RunningEffects.Key).Effects[name] is not { Target: { } tag } run
            || InkAction.For(tag, story.Scenario.Catalog) is not LastingAction action)
            return null;

        var ticks = (int)Math.Round((story.Time - run.StartedAt) / TickSeconds);
        return (action, new(action, action.Grammar.Read(tag).Arguments, story)
        {
            Values = run.Values[(run.Values.Length / 2)..],
            Ticks = ticks,
        }, run);
    }

    private static void Put(string name, EffectState? run, StoryContext story)
    {
        var effects = story.Get(RunningEffects.Key).Effects;
        story.Set(RunningEffects.Key, new() { Effects = run is null ? effects.Without(name) : effects.With(name, run) });
    }
}

/// <summary>Has each lasting action draw itself.</summary>
internal sealed class ActionEffect(Catalog catalog) : DrawnEffect(EffectName)
{
    public const string EffectName = "InkAction";

    public override void Draw(DrawList list, in EffectFrame frame)
    {
        if (frame.State is not { Target: { } tag, Values: var values } || InkAction.For(tag, catalog) is not LastingAction action)
            return;

        var smooth = new float[values.Length / 2];
        var fraction = (float)(frame.Time * LastingAction.TicksPerSecond % 1);
        for (var i = 0; i < smooth.Length; i++)
            smooth[i] = action.Between(i, values[i], values[smooth.Length + i], fraction);

        action.Draw(list, new(action.Grammar.Read(tag).Arguments, frame.Area, frame.Time, smooth));
    }
}

/// <summary>Stops a lasting action, or all of them.</summary>
internal sealed class StopAction() : InkAction("stop action <slot:string>")
{
    public override ActionResult Execute(ActionContext action)
    {
        var slot = action.Arguments["slot"];
        foreach (var each in slot == "all" ? action.Running.Select(run => run.Slot) : [slot])
            action.Stop(each);

        return ActionResult.Ok;
    }
}
