namespace Footlight.Ink;

/// <summary>How the ink stories of a game are saved: each moment with only the globals and visits that differ.</summary>
internal sealed class PlayFormat : IPartFormat
{
    private static readonly DataShape<Errand> Errands = DataShapes.Of<Errand>();

    public Datum Write(object value, object? later) =>
        new Datum.Sequence([.. ((InkPlays)value).All.Select(play => Write(play, (later as InkPlays)?[play.Script]))]);

    public IPartReader Reader(StoryEdit edit) => new PlayReader(edit);

    private static Datum.Table Write(InkPlay play, InkPlay? later)
    {
        var writer = new StateWriter(play.Script);
        return Datum.Of(
            ("script", new Datum.Position(play.Script.PlaceOf(0))),
            ("state", writer.Write(play.State, later?.State)),
            ("errands", new Datum.Sequence([.. play.Errands.Select(Errands.Write)])),
            ("before_menu", play.BeforeMenu is { } before ? writer.Write(before, play.State) : null));
    }

    private sealed class PlayReader(StoryEdit edit) : IPartReader
    {
        private readonly Dictionary<InkScript, StateReader> readers = [];
        private readonly HashSet<InkScript> edited = [];

        public object Read(Datum datum, object? later)
        {
            var plays = ((datum as Datum.Sequence)?.Items ?? []).Select(play => Read(play, later as InkPlays));
            return new InkPlays([.. plays.OfType<InkPlay>()]);
        }

        /// <summary>The game has its own copy of each global, which must not undo what was mended in the story's.</summary>
        public StoryState Mend(StoryState state)
        {
            foreach (var play in state.Get(InkPlays.Key).All.Where(play => edited.Contains(play.Script)))
                state = state with { Variables = Shared(play, state.Variables) };
            return state;
        }

        private InkPlay? Read(Datum datum, InkPlays? later)
        {
            if (datum["script"] is not Datum.Position { Place.Script: InkScript script } top || datum["state"] is not { } stored)
            {
                edit.Doubt("An ink story that the player had begun is gone.");
                return null;
            }

            if (top.Match != Match.Exact)
                edited.Add(script);
            if (!readers.TryGetValue(script, out var reader))
                readers[script] = reader = new(script, edit) { UpdatesMenus = true };

            // A menu that can be worked out again is, so what has become of its old choices does not matter.
            var isOfferedAgain = datum["before_menu"] is not null && top.Match != Match.Exact;
            var state = reader.Read(stored, later?[script]?.State, hasChoices: !isOfferedAgain);
            var before = datum["before_menu"] is { } earlier ? reader.Read(earlier, state) : null;
            if (isOfferedAgain && before!.Flow.Name == state.Flow.Name)
                state = state.With(before.Flow);

            var errands = ((datum["errands"] as Datum.Sequence)?.Items ?? []).Select(errand => ReadErrand(errand, script));
            return new(script, state, [.. errands.OfType<Errand>()], before);
        }

        // A jump that waits for its line to be read goes to where the line's tag leads today.
        private static Errand? ReadErrand(Datum datum, InkScript script)
        {
            var errand = Errands.Read(datum);
            if (errand.At.Script != script)
                return null;
            if (!errand.IsTag || !TagRunner.FollowsText(errand.Text) || datum["at"] is not Datum.Position { Match: Match.Moved })
                return errand;

            var verb = errand.Text.Split(' ')[0];
            var tags = script.Story.Lines.TagsOf(InkScript.LineOf(errand.At)).FindAll(tag => tag.Split(' ')[0] == verb);
            return tags is [var today] ? errand with { Text = today } : errand;
        }

        private NameMap<Value> Shared(InkPlay play, NameMap<Value> variables)
        {
            var reader = readers[play.Script];
            var story = play.Script.Story;
            var globals = play.State.Memory.Globals;
            foreach (var (oldName, first) in reader.FirstBefore)
            {
                if (reader.SlotOf(oldName) is not { } slot)
                    continue;

                var name = story.Program.Globals[slot];
                var isRenamedList = name != edit.Options.Variables[oldName];
                var isUntouched = (first is not Datum.Table || first["float"] is not null)
                    && globals[slot].IsIdenticalTo(story.FirstGlobals[slot])
                    && !edit.Options.Declared.Has(name)
                    && reader.ReadValue(first) is { } value && SharedVariables.ToGame(value) == variables[name];
                if (isRenamedList)
                    variables = variables.Without(oldName);
                if (isUntouched)
                    variables = variables.Without(name);
            }

            // The game sees a list or a divert as its text, which has the old names in it.
            foreach (var (name, slot) in story.Program.SharedGlobals)
            {
                var isText = globals[slot].Kind is InkKind.List or InkKind.Target && variables[name].Kind == ValueKind.Text;
                if ((isText || !variables.Has(name)) && !VariableNames.IsGlobal(name, edit.Scenario.Dialect)
                    && globals[slot].Kind != InkKind.Void && edit.Options.Progress?.Globals.Has(name) != true)
                    variables = variables.With(name, SharedVariables.ToGame(globals[slot]));
            }
            return variables;
        }
    }
}
