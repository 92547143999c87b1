namespace Footlight.Story;

/// <summary>Offers the menu that was open in a save again, as today's story has it.</summary>
internal sealed class MenuRepair
{
    private const string OptionIsGone = "An option of the open menu could not be found again.";

    private readonly StoryEdit edit;
    private readonly Datum.Position at;
    private readonly bool wasStopped;
    private readonly List<SavedOption> options = [];

    /// <param name="edit">How the story has changed.</param>
    /// <param name="saved">The state as it was read.</param>
    /// <param name="at">Where its main track was.</param>
    /// <param name="datum">The data that its options were read from.</param>
    public MenuRepair(StoryEdit edit, StoryState saved, Datum.Position at, Datum? datum)
    {
        this.edit = edit;
        this.at = at;
        wasStopped = saved.Main.Pause.Kind == PauseKind.Stop && saved.Question is null;
        foreach (var (index, option) in saved.Options.Index())
        {
            var position = TrackRepair.Item(datum, index)?["at"] as Datum.Position;
            options.Add(new(option, position ?? new(default, Match.Approximate), edit.HasNewValues));
        }
    }

    private IEnumerable<Option> Survivors => options.Where(each => each.Survives).Select(each => each.Today);

    /// <summary>Gives the state with today's options, and whether that has settled where its track is.</summary>
    public (StoryState State, bool IsPlaced) Apply(StoryState state)
    {
        if (!edit.HasNewValues && at.Match == Match.Exact && options.TrueForAll(each => each.Position.Match == Match.Exact))
            return (state, false);

        edit.NoteMove();
        return Rebuilt(state) ?? Restarted(state) ?? Kept(state);
    }

    /// <summary>Runs the steps that offer the options, where the script can say which those are.</summary>
    private (StoryState, bool)? Rebuilt(StoryState state)
    {
        if (edit.Options.Rehearsal is not { } rehearsal)
            return null;

        var waitedIn = at is { Match: Match.Moved, Place: var place } ? MenuOf(place) : null;
        List<MenuSpan> votes = [.. options.Select(each => each.Menu).Prepend(waitedIn).OfType<MenuSpan>()];
        if (votes.Count == 0)
            return null;

        // Only one menu can be waited at. Where the options now belong to several, most of them decide.
        var waiting = votes.Where(menu => menu.Waits).GroupBy(menu => menu).MaxBy(group => group.Count())?.Key;
        var movesToEnd = wasStopped && waiting is not null;
        var main = movesToEnd ? state.Main with { At = new(waiting!.Script, waiting.End), Pause = default } : state.Main;
        var built = state with { Options = [] };
        HashSet<MenuSpan> done = [];
        foreach (var option in options)
        {
            if (option.Menu is { } menu && (!menu.Waits || menu == waiting))
                built = done.Add(menu) ? Offer(menu, built, main.At, rehearsal) : built;
            else if (option is { Menu: null, Survives: true })
                built = built with { Options = built.Options.Add(option.Today) };
            else if (option.Menu is not null || option.Position.Gap is null)
                edit.Doubt(OptionIsGone);
        }
        if (waitedIn is not null && (!waitedIn.Waits || waitedIn == waiting) && done.Add(waitedIn))
            built = Offer(waitedIn, built, main.At, rehearsal);

        return built.Options.IsEmpty && wasStopped ? null : (built with { Main = main }, movesToEnd);
    }

    private StoryState Offer(MenuSpan menu, StoryState state, Place main, IRehearsal rehearsal)
    {
        StoryState Run(int step) => rehearsal.Step(state with { Main = new() { At = new(menu.Script, step) } });

        // Options that come after the line which is showing have not been offered yet.
        var end = main.Script == menu.Script && menu.Contains(main.Step) ? main.Step : menu.End;
        if (menu.Builders is { } builders)
        {
            for (var step = menu.Start; step < end;)
            {
                if (builders.Contains(step))
                    state = Run(step);
                step = builders.Contains(step) ? Math.Max(step + 1, state.Main.At.Step) : menu.Script.After(step);
            }
            return state;
        }

        // The conditions may not hold as they did, so what was on offer stays, and only new lines are run.
        var own = options.FindAll(each => each.Menu == menu);
        var earlier = state.Options;
        state = state with { Options = [.. own.Where(each => each.Survives).Select(each => each.Today)] };
        foreach (var step in menu.Options.Where(step => step < end && IsNew(new(menu.Script, step))))
        {
            var count = state.Options.Length;
            state = Run(step);
            if (own.Find(each => each.Step == step) is not { } rewritten)
                edit.Doubt("The open menu has a new option, and it is not known whether that would have been offered.");
            else if (state.Options.Length == count)
                state = state with { Options = state.Options.Add(rewritten.Reworded) };
        }
        var ordered = state.Options.Length == own.Count(each => each.Survives)
            ? state.Options
            : [.. state.Options.OrderBy(option => option.At.Step)];
        return state with { Options = earlier.AddRange(ordered) };
    }

    private bool IsNew(Place place) => !edit.Finder.Knows(place.Script, place.Script.LineOf(place.Step));

    /// <summary>Sends the track back to where the whole menu can be offered again, if the script knows such a step.</summary>
    private (StoryState, bool)? Restarted(StoryState state)
    {
        var known = options.FindAll(each => each.Survives);
        if (known.Count == 0)
            known = options.FindAll(each => each.Position is { Place.Exists: true, Gap.Lines.Count: > 0 });

        var starts = known.Select(each => each.Position.Place)
            .Select(place => (place.Script, Step: place.Script.MenuStart(place.Step)))
            .Distinct()
            .ToList();
        if (!wasStopped || starts is not [(var script, { } step)])
            return null;
        return (state with { Main = state.Main with { At = new(script, step), Pause = default }, Options = [] }, true);
    }

    private (StoryState, bool) Kept(StoryState state)
    {
        state = state with { Options = [.. Survivors] };
        if (state.Options.Length < options.Count)
            edit.Doubt(OptionIsGone);
        if (!state.Options.IsEmpty || !wasStopped)
            return (state, false);

        var first = options[0].Position.Place;
        return (state with { Main = state.Main with { At = first.Exists ? first : state.Main.At, Pause = default } }, false);
    }

    private static MenuSpan? MenuOf(Place place) =>
        place.Script?.Menus?.FirstOrDefault(menu => menu.Contains(place.Step) && !menu.IsInOption(place.Step));

    private sealed class SavedOption
    {
        private readonly Option option;

        public SavedOption(Option option, Datum.Position position, bool hasNewValues)
        {
            this.option = option;
            Position = position;
            if (position.Place is not { Script: { } script } place)
                return;

            int? OfferIn(int line) => script.StepOf(line, command => command is "choice" or "addChoice");
            if (position.Match == Match.Approximate)
                Step = position.Gap?.Heir(line => OfferIn(line) is not null) is { } heir ? OfferIn(heir) : null;
            else
                Step = position.IsRewound ? OfferIn(script.LineOf(place.Step)) : place.Step;
            if (Step is { } step && (hasNewValues || position.Match != Match.Exact))
                Menu = MenuOf(new(script, step));
        }

        public Datum.Position Position { get; }

        /// <summary>The step that offers it today, or that offers what took its place.</summary>
        public int? Step { get; }

        /// <summary>The menu that it is in, unless its script and the variables are as they were.</summary>
        public MenuSpan? Menu { get; }

        public bool Survives => Step is not null && Position.Match != Match.Approximate;

        public Option Today => option with { At = Position.Place with { Step = Step!.Value } };

        public Option Reworded => Today with
        {
            Text = option.Text is { } text
                ? (Today.At.Script.Reword(Today.At.Step, text) ?? text) with { Origin = Today.At }
                : null,
        };
    }
}
