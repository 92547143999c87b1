namespace Footlight.Ink;

/// <summary>
/// Runs one step of an ink story in a game: it takes lines from the story, and hands them to the stage one by one.
/// </summary>
internal sealed class InkStepRunner
{
    // So many of ink's instructions count as one step, toward the bound on a loop that shows nothing.
    private const int InstructionsPerStep = 16;

    // The errand before a tag that clears the page. No tag of a story is written so.
    private const string PageEnd = "#page";

    private readonly InkScript script;
    private readonly StoryContext story;
    private readonly string flow;
    private InkPlay play;

    public InkStepRunner(InkScript script, StoryContext story)
    {
        this.script = script;
        this.story = story;
        // Each track and each depth of @gosub has a flow of its own, so ink can call .nani that calls the same ink again.
        flow = CallDepth is var depth && (depth > 0 || story.Track.Name.Length > 0) ? $"{story.Track.Name}/{depth}" : "";
        play = story.Get(InkPlays.Key)[script] ?? Begin();
    }

    private int CallDepth => story.Track.Frames.Count(frame => !frame.IsPick);

    private InkState State => play.State.Switch(flow);

    private Errand? NextErrand => play.Errands.FirstOrDefault(errand => errand.Flow == flow);

    public void Run(InkStep step)
    {
        switch (step)
        {
            case InkStep.Start:
                Start();
                break;
            case InkStep.Act:
                Act();
                return;
            case InkStep.Tick:
                LastingActions.Tick(story);
                return;
            case InkStep.Done when NextErrand is { } done:
                play = play with { Errands = play.Errands.Remove(done) };
                break;
            case InkStep.Picked when story.EndPick():
                Choose();
                break;
            case InkStep.Reoffer when play.BeforeMenu is { } before && before.Flow.Name == flow:
                SharedVariables.Rewind(play.State, before, story);
                play = play with { State = before };
                break;
        }
        Resume();
        story.Set(InkPlays.Key, story.Get(InkPlays.Key).With(play));
    }

    private InkPlay Begin()
    {
        foreach (var problem in script.Diagnostics.Where(problem => problem.Severity == Severity.Error))
            story.Report(problem);

        return new(script, script.Story.Begin(story.NextRandom(100)), []);
    }

    /// <summary>Play has jumped here, or a save has lost its line and this is the nearest one.</summary>
    private void Start()
    {
        var lines = script.Story.Lines;
        var line = InkScript.LineOf(story.Here);
        var state = State;
        var frame = state.Flow.Choices is [var choice, ..] ? choice.Frame : state.Flow.Thread.Frame;
        state = lines[line][0] is Container { Label: not null } or { Address: 0 }
            ? NewMachine().Enter(state, lines[line][0], [], CallDepth > 0 ? FrameKind.Tunnel : FrameKind.Bottom)
            : state.With(state.Flow with { Thread = new(lines.StartOf(line), frame, false), Choices = [] });
        // Starting from the top is not a turn.
        if (line == 0)
            state = state.With(state.Memory with { Turn = play.State.Memory.Turn });

        play = new(script, state, play.Errands.RemoveAll(errand => errand.Flow == flow));
    }

    private void Act()
    {
        if (NextErrand is not { } errand)
            return;

        if (errand is { IsTag: true, Text: PageEnd })
            LetPageBeRead();
        else if (errand.IsTag)
            TagRunner.Run(errand.Text, story);
        else
            Speech.Show(errand.Text, FixedText.Of(script.Story, InkScript.LineOf(story.Here)), story);

        if (errand.IsTag && story.State.Question is not null)
            story.Stop();
    }

    /// <summary>Lines that came with no click must not be taken away before the player has read them.</summary>
    private void LetPageBeRead()
    {
        var printer = Printing.DefaultId(story);
        if (story.State.LastLine is { IsPick: false } && !story.Get(Pages.Key)[printer].IsEmpty
            && PrinterKinds.Of(printer, story.Service<Game>()).Flows)
            story.WaitForContinue();
    }

    private void Choose()
    {
        var state = State;
        var offered = state.Flow.Menu.FindAll(choice => script.PlaceAt(choice.Point.Address, InkStep.Picked) == story.Here);
        // Threads can offer one line's choice several times over, so each option says which of those it is.
        if (offered.ElementAtOrDefault(Speech.TwinOf(story.State.LastLine?.Parts.FirstOrDefault())) is { } picked)
            play = new(script, NewMachine().Choose(state, picked), play.Errands);
    }

    private void Resume()
    {
        if (NextErrand is null && State.Flow.CanContinue)
            TakeLine();

        if (NextErrand is { } errand)
            story.MoveTo(InkScript.Beside(errand.At, InkStep.Act));
        else if (State.Flow.CanContinue)
            story.MoveTo(InkScript.Beside(story.Here, InkStep.Resume));
        else if (State.Flow.Menu is { Count: > 0 } menu)
            Offer(menu);
        else if (story.Return() is null)
            Halt(story.Here);
    }

    private void TakeLine()
    {
        var before = SharedVariables.Import(State, story);
        var callsHost = false;
        var machine = NewMachine(() => callsHost = true);
        var outcome = machine.Continue(before);
        story.Runtime.StepsRun += machine.Steps / InstructionsPerStep;
        if (outcome.Failure is { } failure)
            throw new StoryException(new(failure.Code, failure.Severity), failure.Message, failure.Fix)
            {
                Where = failure.Where,
                IsFatal = true,
            };

        SharedVariables.Export(outcome.State, story);

        var at = script.PlaceAt(outcome.Origin, InkStep.Act);
        var texts = outcome.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(text => new Errand(flow, text, false, at));
        ImmutableArray<Errand> errands = outcome.Tags.IsEmpty
            ? [.. texts]
            : [.. TagErrands(outcome.Tags, at, followText: false), .. texts, .. TagErrands(outcome.Tags, at, followText: true)];
        var isMenuAlone = errands.IsEmpty && !callsHost && !outcome.State.Flow.Choices.IsEmpty;
        play = new(script, outcome.State, play.Errands.AddRange(errands), isMenuAlone ? before : null);
    }

    private IEnumerable<Errand> TagErrands(ImmutableArray<string> tags, Place at, bool followText)
    {
        var game = story.Service<Game>();
        string[] due = [.. tags.Where(tag => TagRunner.FollowsText(tag, game) == followText)];
        var clears = due.Any(tag => TagMap.Apply(new(tag), game) is { } meant && Convention.For(meant) is { ClearsPage: true });
        return (clears ? due.Prepend(PageEnd) : due).Select(tag => new Errand(flow, tag, true, at));
    }

    private void Offer(List<PendingChoice> menu)
    {
        var handler = story.Get(ActorSort.ChoiceHandlers.State).DefaultId;
        story.State = story.State with { Options = story.State.Options.RemoveAll(option => option.At.Script == script) };
        foreach (var (index, choice) in menu.Index())
        {
            var at = script.PlaceAt(choice.Point.Address, InkStep.Offer);
            var twin = menu.Take(index).Count(other => script.PlaceAt(other.Point.Address, InkStep.Offer) == at);
            var isFixed = choice.Text == FixedText.Of(script.Story, InkScript.LineOf(at))?.Text;
            var option = new Option { At = at, Handler = handler, Text = Speech.Caption(choice.Text, at, isFixed, twin) };
            story.Offer(OptionTags.Apply(option, choice.Tags, story.Service<Game>()));
            foreach (var tag in choice.Tags)
                story.Cue(new InkTag(tag, index));
        }

        Halt(script.PlaceAt(menu[0].Point.Address, InkStep.Resume));
    }

    private void Halt(Place line)
    {
        story.MoveTo(InkScript.Beside(line, InkStep.Resume));
        story.Stop();
    }

    private Machine NewMachine(Action? onHostCall = null) =>
        new(script.Story.Program, call => SharedVariables.FindExternal(call, State, story, onHostCall), story.Report)
        {
            IsStaged = true,
            Wrote = story.Runtime.Probe is { } probe ? words => probe.Reached(script, Spots.IndexOf(script, words)) : null,
            Watch = story.Runtime.Scales is { } scales ? new(scales) : null,
        };
}
