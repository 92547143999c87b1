namespace Footlight.Story;

/// <summary>
/// What one <see cref="AsyncCommand"/> has changed. The story goes on while it awaits, so undoing it must leave all else alone.
/// A value that something else has changed again since is no longer the command's, and stays.
/// </summary>
internal sealed class OwnWork
{
    private readonly Changes<StoryState> ofState = new();
    private readonly Changes<Progress> ofProgress = new();
    private readonly List<string> tracks = [];

    public void Changed(StoryState before, StoryState after)
    {
        after.Variables.Differences(before.Variables, (name, _) => ofState.Note($"variable {name}", before, after,
            state => state.Variables[name], (state, value) => state with { Variables = Put(state.Variables, name, value) }));
        foreach (var (key, _) in after.Parts.All)
        {
            ofState.Note($"part {key.Name}", before, after, state => state.Parts[key], (state, value) =>
                state with { Parts = value is null ? state.Parts.Without(each => each == key) : state.Parts.With(key, value) });
        }

        ofState.Note("constants", before, after, state => state.Constants, (state, value) => state with { Constants = value });
        ofState.Note("options", before, after, state => state.Options, (state, value) => state with { Options = value });
        ofState.Note("question", before, after, state => state.Question, (state, value) => state with { Question = value });
        ofState.Note("lines", before, after, state => state.RecentLines, (state, value) => state with { RecentLines = value });
        ofState.Note("dice", before, after, state => state.Dice, (state, value) => state with { Dice = value });
    }

    public void Changed(Progress before, Progress after)
    {
        after.Globals.Differences(before.Globals, (name, _) => ofProgress.Note($"global {name}", before, after,
            progress => progress.Globals[name],
            (progress, value) => progress with { Globals = Put(progress.Globals, name, value) }));
        after.Unlockables.Differences(before.Unlockables, (name, _) => ofProgress.Note($"unlockable {name}", before, after,
            progress => progress.Unlockables[name],
            (progress, value) => progress with { Unlockables = progress.Unlockables.With(name, value) }));
    }

    public void Forked(string track) => tracks.Add(track);

    /// <summary>A state as it would be without this work.</summary>
    public StoryState TakenFrom(StoryState state)
    {
        state = ofState.TakenFrom(state);
        return tracks.Count == 0
            ? state
            : state with { SideTracks = state.SideTracks.RemoveAll(track => tracks.Contains(track.Name)) };
    }

    /// <summary>The progress as it would be without this work.</summary>
    public Progress TakenFrom(Progress progress) => ofProgress.TakenFrom(progress);

    private static NameMap<Value> Put(NameMap<Value> values, string name, Value value) =>
        value.Kind == ValueKind.Unset ? values.Without(name) : values.With(name, value);

    /// <summary>The changes to the members of an immutable whole.</summary>
    private sealed class Changes<TWhole>
    {
        private readonly Dictionary<string, Change> byMember = new(StringComparer.OrdinalIgnoreCase);

        public void Note<T>(string member, TWhole before, TWhole after, Func<TWhole, T> read, Func<TWhole, T, TWhole> write)
        {
            var oldValue = read(before);
            var newValue = read(after);
            if (Equals(oldValue, newValue))
                return;

            var undo = byMember.GetValueOrDefault(member) is { } earlier && earlier.StillHolds(before)
                ? earlier.Undo
                : whole => write(whole, oldValue);
            byMember[member] = new(whole => Equals(read(whole), newValue), undo);
        }

        public TWhole TakenFrom(TWhole whole) =>
            byMember.Values.Aggregate(whole, (each, change) => change.StillHolds(each) ? change.Undo(each) : each);

        private sealed record Change(Func<TWhole, bool> StillHolds, Func<TWhole, TWhole> Undo);
    }
}
