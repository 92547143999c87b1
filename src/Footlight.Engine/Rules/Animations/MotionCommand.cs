namespace Footlight.Engine;

/// <summary>Starts motion that takes as long as its speed needs, or adds a step to an actor's latest.</summary>
internal abstract class MotionCommand : Command
{
    private const int MostSteps = 64, MostRounds = 1000;

    /// <summary>The actors, of any sort.</summary>
    [Nameless] public required IReadOnlyList<string?> ActorIds { get; init; }

    /// <summary>Makes it the next step of the actor's latest motion.</summary>
    public bool Then { get; init; }

    /// <summary>Repeats all the steps until they are stopped. A lone straight move or zoom goes there and back.</summary>
    public bool Loop { get; init; }

    /// <summary>Repeats all the steps so many times, up to 1000.</summary>
    public int Rounds { get; init; } = 1;

    /// <summary>The seconds of rest before this step.</summary>
    public float Delay { get; init; }

    /// <summary>Whether the script waits for it. It never waits for what has no end.</summary>
    public bool? Wait { get; init; }

    public override void Run(StoryContext story)
    {
        Validate(story.Service<Game>());
        AnyActor.ReportAbsent(ActorIds, story);
        var length = 0.0;
        AnyActor.Change(ActorIds, story, (_, actor) =>
        {
            var started = Start(actor, story);
            length = Math.Max(length, started.Seconds);
            return started.Actor;
        });
        story.Cue(AnimationLayers.Cue);
        story.Takes(length, Wait);
    }

    public override void Check(CheckContext check)
    {
        ActorNames.Check(ActorIds, check, isMotion: true);
        try
        {
            Validate(check.Service<Game>());
        }
        catch (StoryException fault)
        {
            check.Report(fault.At(check.Where));
        }
    }

    /// <exception cref="StoryException">A value is out of its range.</exception>
    protected virtual void Validate(Game game)
    {
        Require(Rounds is >= 1 and <= MostRounds, $"'rounds' must be from 1 to {MostRounds}.");
        Require(Delay >= 0, "'delay' must not be below 0.");
    }

    /// <summary>The step, for an actor as it will stand when the step begins.</summary>
    protected abstract MotionStep StepFrom(ActorState actor, StageSpace space);

    protected static void Require(bool holds, string message)
    {
        if (!holds)
            throw new StoryException(Problems.WrongType, message);
    }

    private (ActorState Actor, double Seconds) Start(ActorState actor, StoryContext story)
    {
        var game = story.Service<Game>();
        var space = StageSpace.Of(game);
        var earlier = Then ? AnimationLayers.Of(actor).FindLast(each => each.IsMotion) : null;
        if (earlier is { Loops: true } or { Steps.Length: >= MostSteps })
        {
            throw new StoryException(Problems.LikelyMistake,
                $"Nothing can follow the motion of {actor.Id}, which never ends or is too long.",
                "Give 'loop!' only to the last step, or leave out 'then!'.");
        }

        KeyAnimation layer;
        if (earlier is null)
        {
            actor = AnimationLayers.Stop(actor, RivalsOf(StepFrom(actor, space)), story);
            layer = new() { StartedAt = story.Time, Keys = [new(actor with { Animation = null }, 0)], Steps = [Step(actor)] };
        }
        else
        {
            // The actor goes back to the start of the steps, which are then run again with one more.
            var elapsed = AnimationLayers.IsOver(earlier, story)
                ? earlier.Length / earlier.Rounds
                : earlier.ElapsedAt(story.Time);
            actor = AnimationLayers.With(actor, AnimationLayers.Of(actor).Where(each => each.Keys != earlier.Keys));
            actor = ActorPose.Of(actor).Under(ActorPose.Of(earlier.Keys[0].Actor), ActorPose.Of(earlier.Rest)).Put(actor);
            layer = new()
            {
                StartedAt = story.Time - elapsed,
                Keys = [earlier.Keys[0]],
                Steps = earlier.Steps.Add(Step(earlier.Rest)),
            };
        }

        layer = WithEnd(layer with { Rounds = Rounds, Loops = Loop }, story);
        actor = ActorPose.Of(actor).Under(ActorPose.Of(layer.Rest), ActorPose.Of(layer.Keys[0].Actor)).Put(actor);
        return AnimationLayers.Start(actor with { IsPlaced = actor.IsPlaced || layer.Drives.HasFlag(Driven.X) },
            layer, Wait, story);

        MotionStep Step(ActorState from) => StepFrom(from, space) with { Delay = Delay };
    }

    private static Predicate<KeyAnimation> RivalsOf(MotionStep step) => other => step.Kind == MotionStep.Own
        ? other.Steps.Any(each => each.Kind == MotionStep.Own
            && string.Equals(each.Target, step.Target, StringComparison.OrdinalIgnoreCase))
        : other.IsMotion && (other.Drives & step.Drives) != 0;

    /// <summary>Runs the steps, to give the layer its last key or to find that it has none.</summary>
    private static KeyAnimation WithEnd(KeyAnimation layer, StoryContext story)
    {
        var locate = Whereabouts.In(story);
        var run = new MotionRun(layer, story.Service<Game>(), (id, seconds) => locate(id, layer.StartedAt + seconds));
        return !layer.Loops && run.RunOut() is { } length
            ? layer with { Keys = layer.Keys.Add(new(run.Pose.Put(layer.Keys[0].Actor), (float)length)) }
            : layer with { Loops = true, IsRelative = true };
    }
}
