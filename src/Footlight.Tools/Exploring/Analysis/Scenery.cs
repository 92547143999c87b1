using System.Collections.Concurrent;

namespace Footlight.Tools;

/// <summary>
/// Knows the side tracks that only move things on stage, such as a lantern that sways. When they do so decides nothing, so the
/// explorer need not try them against every line.
/// </summary>
internal sealed class Scenery(StepGraph steps)
{
    private static readonly Type[] Harmless =
    [
        typeof(TimedCommand), typeof(AnimateActor), typeof(RemoveActors), typeof(LipSync), typeof(CameraLook),
        typeof(PlayCommand), typeof(StopCommand), typeof(EffectCommand), typeof(DestroySpawned), typeof(DestroyAllSpawned),
        typeof(Wait), typeof(Branch), typeof(Else), typeof(EndIf), typeof(Group), typeof(PickRandom), typeof(ShowToastUI),
    ];

    private readonly bool[] mayDecide = new bool[steps.Count];
    private readonly HashSet<string> awaited = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<Place, bool> known = [];
    private bool awaitsAny;

    /// <summary>Notes a step that reads, changes or shows something of the story.</summary>
    public void Exclude(int step) => mayDecide[step] = true;

    /// <summary>Notes a command of a step.</summary>
    public void Note(int step, CommandCall call, Place here)
    {
        var command = call.Create(here, null);
        if (command is Await wait)
        {
            awaitsAny |= call.Computes(nameof(Await.TrackId));
            if (wait.TrackId is { } name)
                awaited.Add(name);
        }

        var isHarmless = command switch
        {
            Await block => block.TrackId is null && !call.Computes(nameof(Await.TrackId)),
            Wait { WaitMode.Seconds: null } or PanelCommand => false,
            _ => IsBuiltIn(command) && Array.Exists(Harmless, type => type.IsInstanceOfType(command)),
        };
        mayDecide[step] |= !isHarmless;
    }

    public bool IsAwaited(string track) => awaitsAny || awaited.Contains(track);

    /// <summary>Whether all that a side track has left to do is scenery.</summary>
    public bool Plays(Track track) =>
        track is { Frames.IsEmpty: true, Pause: { Kind: PauseKind.Time } or { Kind: PauseKind.Signal, Name: Signals.SoundEnd } }
        && known.GetOrAdd(track.At, IsInHarmlessBlock);

    private static bool IsBuiltIn(Command command) =>
        command.GetType().Assembly == typeof(Wait).Assembly || command.GetType().Assembly == typeof(Game).Assembly;

    private bool IsInHarmlessBlock(Place place)
    {
        var block = place.Script.BlockAround(place.Step);
        while (block is { Forks: false })
            block = block.Outer;

        return block is { Call.Original: null }
            && !mayDecide.AsSpan(steps[place with { Step = block.Host + 1 }], block.End - block.Host - 1).Contains(true);
    }
}
