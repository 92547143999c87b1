namespace Footlight.Tools;

/// <summary>
/// Hashes all that can still decide what happens in a state, and nothing else, so that states from which play goes on alike
/// are one. With 128 bits, two others never meet by chance. One hasher serves one thread.
/// </summary>
internal sealed class StateHasher(StorySurvey survey, Liveness liveness)
{
    private readonly List<int> ahead = [];
    private ulong low, high;

    public UInt128 Of(Position position)
    {
        low = 1;
        high = 2;
        ahead.Clear();
        if (position.State is { } state)
            Add(state);

        foreach (var (name, value) in position.Progress.Globals)
            Add(name, value, isGlobal: true);

        foreach (var (name, isOn) in survey.ReadsUnlockables ? position.Progress.Unlockables : default)
            Add(isOn ? name : "");

        Mix(position.Played.Aggregate(0UL, (sum, place) => sum + Hashing.Mix((ulong)survey.Steps[place] + 1)));
        return new(high, low);
    }

    private void Add(StoryState state)
    {
        foreach (var track in state.SideTracks.Add(state.Main))
        {
            Add(track.Name);
            Add(track.At);
            Add(track.Pause.Name ?? "");
            Add(track.Pause.Kind == PauseKind.Time ? Math.Round(track.Pause.Until - state.Time, 4) : -1 - (int)track.Pause.Kind);
            foreach (var frame in track.Frames)
                Add(frame.From, frame.IsPick);
        }

        foreach (var option in state.Options)
            Add(option.At, option.IsLocked);

        Add(state.Question?.Variable ?? "");
        Add(state.Constants.Count);
        foreach (var (name, value) in state.Variables)
            Add(name, value, isGlobal: false);

        // Pieces lie in the order in which they were first set, which must not count.
        var pieces = 0UL;
        foreach (var (key, value) in state.Parts.All)
            if (!key.IsPresentation)
                pieces += Hashing.Mix(Hashing.Of(key.Name) ^ HashOf(key.EssenceOf(value)));

        Mix(pieces);
    }

    private void Add(string name, Value value, bool isGlobal)
    {
        var ceiling = double.PositiveInfinity;
        if (!survey.ReadsAnything)
        {
            if (survey[name] is not { Bit: { } bit } use || !(isGlobal || IsLive(bit)))
                return;

            ceiling = use.Ceiling;
        }

        Add(name);
        Add((int)value.Kind);
        if (value.Kind == ValueKind.Text)
            Add(value.ToString());
        else
            Add(Math.Min(value.ToNumber(), ceiling));
    }

    private bool IsLive(int bit)
    {
        foreach (var step in ahead)
            if (liveness.IsLive(step, bit))
                return true;

        return false;
    }

    // A track goes on after the step that it stands on, even where that step never goes on by itself.
    private void Add(Place place, bool flag = false)
    {
        if (!place.Exists)
            return;

        ahead.Add(survey.Steps[place.Next]);
        Mix(((ulong)survey.Steps[place] << 1) | (flag ? 1UL : 0));
    }

    private ulong HashOf(Datum datum) => datum switch
    {
        Datum.Text text => Hashing.Of(text.Value),
        Datum.Number number => BitConverter.DoubleToUInt64Bits(number.Value),
        Datum.Flag flag => flag.Value ? 1UL : 2,
        Datum.Position { Place.Exists: true } at => (ulong)survey.Steps[at.Place] + 3,
        Datum.Sequence list => list.Items.Aggregate(4UL, (hash, item) => Hashing.Mix(Hashing.Mix(hash) ^ HashOf(item))),
        Datum.Table table => table.Members.Aggregate(5UL,
            (hash, member) => Hashing.Mix(Hashing.Mix(hash ^ Hashing.Of(member.Key)) ^ HashOf(member.Value))),
        _ => 0,
    };

    private void Add(string text) => Mix(Hashing.Of(text));

    private void Add(double number) => Mix(BitConverter.DoubleToUInt64Bits(number));

    private void Mix(ulong word) => (low, high) = (Hashing.Mix(low ^ word), Hashing.Mix(high + word) ^ low);
}
