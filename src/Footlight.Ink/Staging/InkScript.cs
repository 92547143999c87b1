namespace Footlight.Ink;

/// <summary>
/// The steps that every line of an ink story has. Where the story really is lies in its <see cref="InkState"/>; the track
/// only stands on the line that is showing, so that read marks, saves and diagnostics know it. The order matters: a pause, a
/// pick, a return from a call and a fault all go on with the step after.
/// </summary>
internal enum InkStep
{
    /// <summary>Play arrives from outside the story.</summary>
    Start,

    /// <summary>Shows the first waiting text, or runs the first waiting tag.</summary>
    Act,

    /// <summary>That is over.</summary>
    Done,

    /// <summary>Goes on with whatever comes next.</summary>
    Resume,

    /// <summary>Stands for this line's choice in a menu.</summary>
    Offer,

    /// <summary>That choice was picked.</summary>
    Picked,

    /// <summary>Works the open menu out again, after an edit.</summary>
    Reoffer,

    /// <summary>Where the track of a lasting action waits.</summary>
    Rest,

    /// <summary>That action's tick.</summary>
    Tick,
}

/// <summary>One ink story, with all that it includes, as a source of steps. It compiles when it is first used.</summary>
internal sealed class InkScript(string name, string file, Func<InkStory> compile) : Script(name, file)
{
    private const int StepsPerLine = (int)InkStep.Tick + 1;

    private readonly Lazy<InkStory> story = new(compile);

    public InkStory Story => story.Value;

    public override ulong SourceHash => Story.SourceHash;

    public override int StepCount => Story.Lines.Count * StepsPerLine;

    public override IReadOnlyList<Diagnostic> Diagnostics => Story.Diagnostics;

    public override IReadOnlyDictionary<string, int> Labels => field ??= FindLabels();

    public override IReadOnlyList<ScriptLine> Lines => field ??=
    [
        .. Story.Lines.Contents.Select((content, line) =>
            new ScriptLine(line * StepsPerLine, content.AsMemory(), Story.Lines[line] is [Container { IsScene: true }, ..])),
    ];

    internal override IEnumerable<Spot> Spots => Ink.Spots.Of(this);

    /// <summary>What each line can say.</summary>
    public ILookup<int, Wording> Wordings =>
        field ??= Ink.Wordings.Of(Story.Program).ToLookup(wording => Story.Lines.LineAt(wording.Address));

    internal override bool JoinsTexts => true;

    public static int LineOf(Place place) => place.Step / StepsPerLine;

    public static Place Beside(Place place, InkStep step) => place with { Step = LineOf(place) * StepsPerLine + (int)step };

    public Place PlaceOf(int line, InkStep step = InkStep.Start) => new(this, line * StepsPerLine + (int)step);

    public Place PlaceAt(int address, InkStep step) => PlaceOf(Story.Lines.LineAt(address), step);

    public override SourceSpan SourceOf(int step) =>
        Story.Lines.SourceOf(Math.Max(0, step) / StepsPerLine) with { Column = 1, Length = 0 };

    internal override string ToMarkup(string text) => HtmlText.ToMarkup(text, File);

    public override void Run(int step, StoryContext story) => new InkStepRunner(this, story).Run((InkStep)(step % StepsPerLine));

    public override void Check(int step, CheckContext check) =>
        new LineChecker(this, check).Check((InkStep)(step % StepsPerLine));

    public override int? MenuStart(int optionStep) => PlaceOf(0, InkStep.Reoffer).Step;

    public override StoryText? Reword(int step, StoryText saved) =>
        FixedText.Of(Story, step / StepsPerLine) is { } today ? Speech.Reword(saved, today) : null;

    internal override string? CommandAt(int step) =>
        step % StepsPerLine == (int)InkStep.Act && Story.Lines.TagsOf(step / StepsPerLine).Find(TagRunner.FollowsText) is { } tag
            ? tag.Split(' ')[0].ToLowerInvariant()
            : null;

    private Dictionary<string, int> FindLabels()
    {
        Dictionary<string, int> labels = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (title, container) in Story.Program.Titles)
            labels.TryAdd(title, PlaceAt(container.Address, InkStep.Start).Step);

        return labels;
    }
}
