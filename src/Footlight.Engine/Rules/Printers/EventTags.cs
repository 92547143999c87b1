namespace Footlight.Engine;

/// <summary>
/// The <c>&lt;@command&gt;</c> tags of printed text that have yet to run. The commands are taken from the script's own wording,
/// and a translation decides only how far into the text each is. So each runs once, in order, in any language and whatever
/// is saved, loaded or laid out anew in between.
/// </summary>
[Data]
internal sealed partial record EventTags
{
    // A host that drives the player itself never runs them, and its state must not grow for that.
    private const int MostOverdue = 256;

    public static StateKey<EventTags> Key { get; } = new("event_tags", new()) { BelongsToPlayer = true };

    /// <summary>The commands of text that shows in full, or has been replaced. They run before anything else happens.</summary>
    public ImmutableArray<string> Overdue { get; init; } = [];

    /// <summary>The commands of the text that is being revealed.</summary>
    public ImmutableArray<string> Ahead { get; init; } = [];

    /// <summary>How many of that text's have run.</summary>
    public int Passed { get; init; }

    /// <summary>The printer that has that text.</summary>
    public string? Printer { get; init; }

    public int Count => Overdue.Length + Ahead.Length;

    public bool IsEmpty => Count == 0;

    /// <summary>Takes the tags of text that is added to a printer.</summary>
    /// <param name="printer">The printer.</param>
    /// <param name="text">The text.</param>
    /// <param name="template">What wraps it, if anything.</param>
    /// <param name="story">The story.</param>
    public static void Add(string printer, StoryText text, string? template, StoryContext story)
    {
        var earlier = story.Get(Key);
        if (earlier.IsEmpty && template is null && text.Values.Count == 0 && !text.Wording.Contains('<'))
            return;

        var wrapped = template?.Replace("%TEXT%", text.ToString()) ?? text.ToString();
        Put(story, new()
        {
            Overdue = [.. earlier.Overdue.Concat(earlier.Ahead).TakeLast(MostOverdue)],
            Ahead = CommandsIn(wrapped, story),
            Printer = printer,
        });
    }

    /// <summary>The latest text shows at once, so its tags wait for no reveal.</summary>
    public static void MakeOverdue(StoryContext story)
    {
        if (story.Get(Key) is { Ahead.IsEmpty: false } tags)
            Put(story, new() { Overdue = tags.Overdue.AddRange(tags.Ahead) });
    }

    /// <summary>The next command, and the state without it.</summary>
    public static (string Command, StoryState Remaining) TakeNext(StoryState state)
    {
        var tags = state.Get(Key);
        return tags.Overdue is [var overdue, .. var later]
            ? (overdue, With(state, tags with { Overdue = later }))
            : (tags.Ahead[0], With(state, tags with { Ahead = tags.Ahead[1..], Passed = tags.Passed + 1 }));
    }

    public static StoryState WithoutAny(StoryState state) => state.Parts[Key] is null ? state : state.Reset(key => key == Key);

    /// <summary>Whether a printer is revealing text with tags ahead.</summary>
    public bool AreIn(string printer) => !Ahead.IsEmpty && printer.Equals(Printer, StringComparison.OrdinalIgnoreCase);

    private static void Put(StoryContext story, EventTags tags) => story.State = With(story.State, tags);

    private static StoryState With(StoryState state, EventTags tags) => tags.IsEmpty ? WithoutAny(state) : state.With(Key, tags);

    private static ImmutableArray<string> CommandsIn(string text, StoryContext story)
    {
        if (text.Contains("<:", StringComparison.Ordinal) && story.Runtime.Options.Services?.GetService(typeof(GameSession))
            is GameSession session)
            text = session.ResolveTags(text, story.State.LastLine?.Number ?? 0);

        return text.Contains("<@", StringComparison.Ordinal) ? [.. Markup.EventsIn(text)] : [];
    }
}
