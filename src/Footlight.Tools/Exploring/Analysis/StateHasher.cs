namespace Footlight.Tools;

/// <summary>
/// Hashes all that can still decide what happens in a state, and nothing else, so that states from which play goes on alike
/// are one. With 128 bits, two others never meet by chance. One hasher serves one thread.
/// </summary>
internal sealed class StateHasher(StorySurvey survey, Liveness liveness)
{
    private readonly List<int> ahead = [];
    private ulong low, high;
    private bool isAllLive;

    public UInt128 Of(Position position)
    {
        Begin();
        if (position is { IsLingering: true, State: { } lingering })
            AddScenery(lingering);
        else
        {
            AddPlaythrough(position);
            AddLegacy(position.Legacy);
        }

        return new(high, low);
    }

    /// <summary>The hash of a position apart from what outlasts its playthrough.</summary>
    public UInt128 OfPlaythrough(Position position)
    {
        Begin();
        AddPlaythrough(position);
        return new(high, low);
    }

    public UInt128 Of(Legacy legacy)
    {
        Begin();
        AddLegacy(legacy);
        return new(high, low);
    }

    private void Begin()
    {
        low = 1;
        high = 2;
        isAllLive = false;
        ahead.Clear();
    }

    private void AddLegacy(Legacy legacy)
    {
        Add("legacy");
        foreach (var (name, value) in legacy.Progress.Globals)
            Add(name, value, isGlobal: true);

        foreach (var (name, isOn) in survey.ReadsUnlockables ? legacy.Progress.Unlockables : default)
        {
            if (isOn)
                Add(name);
        }

        Mix(legacy.Played.Aggregate(0UL, (sum, place) => sum + Hashing.Mix((ulong)survey.Steps[place] + 1)));
    }

    // Scenery plays out the same whatever else is so.
    private void AddScenery(StoryState state)
    {
        Add("lingering");
        foreach (var track in state.SideTracks)
            Add(track.At);
    }

    private void AddPlaythrough(Position position)
    {
        // The very start is a position of its own, because a route needs no 0 to leave it.
        Add(position.HasPlayed ? 1 : 0);
        if (position.State is not { } state)
            return;

        foreach (var track in state.SideTracks)
            Add(track, position);

        Add(state.Main, position);
        Add(ReferenceEquals(position.Bookmark.OfferedAt, state.Main) ? 1 : 0);
        Add(state.Get(SceneState.Key).IsFrozen ? 1 : 0);
        foreach (var option in state.Options)
        {
            Add(option.At, option.IsLocked);
            Add($"{option.Handler}:{option.Id}");
        }

        Add(state.Question is { } question ? $"{question.Variable}:{(int)question.Kind}" : "");
        Add(state.Get(ActorSort.ChoiceHandlers.State).DefaultId ?? "");
        foreach (var name in state.Constants.Names.Concat(state.Get(InterfaceState.Key).Screens))
            Add(name);

        // An event tag runs later than the step that the survey puts it down to.
        isAllLive = !state.Get(EventTags.Key).IsEmpty;
        foreach (var (name, value) in state.Variables)
            Add(name, value, isGlobal: false);

        // Pieces lie in the order in which they were first set, which must not count.
        var pieces = 0UL;
        foreach (var (key, value) in state.Parts.All)
        {
            if (!key.IsPresentation)
                pieces += Hashing.Mix(Hashing.Of(key.Name) ^ HashOf(key.EssenceOf(value)));
        }

        Mix(pieces);
    }

    private void Add(Track track, Position position)
    {
        var now = position.State!.Time;
        Add(track.Name);
        Add(track.At, track.IsMidLine);
        Add(track.Pause.Name ?? "");
        Add((int)track.Pause.Kind + (track.IsRushed ? 0.5 : 0));
        foreach (var frame in track.Frames)
            Add(frame.From, frame.IsPick);

        if (track.Pause.Kind == PauseKind.Time && (position.IsTimed || track.Name.Length == 0))
            Add(Math.Round(track.Pause.Until - now, 4));
        if (track.GathersUntil is { } until && position.IsTimed)
            Add(Math.Round(Math.Max(0, until - now), 4));
        if (position.IsTimed)
            Add(position.Eras.Count(timer => timer.Value < position.Eras[track.Name]));
    }

    private void Add(string name, Value value, bool isGlobal)
    {
        var ceiling = double.PositiveInfinity;
        if (!survey.ReadsAnywhere)
        {
            if (survey.Find(name) is not { } use)
                return;

            if (use.Bit is not { } bit || !(isGlobal || isAllLive || IsLive(bit)))
            {
                AddKind(name, value, use);
                return;
            }

            ceiling = use.Ceiling;
        }

        Add(name);
        Add((int)value.Kind);
        if (value.Kind == ValueKind.Text)
            Add(value.ToString());
        else
            Add(Math.Min(value.ToNumber(), ceiling));
    }

    // The value decides nothing. But text may still make a sum fail, and a prompt asks for the kind that is there.
    private void AddKind(string name, Value value, VariableUse use)
    {
        if (use.GoesIntoSums && value.Kind == ValueKind.Text)
            Add($"{name}:{(value.AsNumber is null ? "word" : "digits")}");
        if (use.IsAsked && value.Kind != ValueKind.Text)
            Add($"{name}:{(int)value.Kind}");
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
