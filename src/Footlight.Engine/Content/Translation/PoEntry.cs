namespace Footlight.Engine;

/// <summary>One message of a gettext PO file, with all that a translator may have added to it.</summary>
internal sealed record PoEntry
{
    public const string Fuzzy = "fuzzy";

    /// <summary>For a text of the story, <c>Script#Label</c> and whatever else tells it from its twins.</summary>
    public string? Context { get; init; }

    public string Source { get; init; } = "";

    public string Translation { get; init; } = "";

    /// <summary>The source that a fuzzy translation was made from.</summary>
    public string? EarlierSource { get; init; }

    /// <summary>Footlight makes no plural messages, but keeps those that it finds: their source and further forms.</summary>
    public ImmutableArray<string> Plural { get; init; } = [];

    public ImmutableArray<string> TranslatorNotes { get; init; } = [];

    public ImmutableArray<string> Notes { get; init; } = [];

    /// <summary>Where it was written, as <c>file:line</c>.</summary>
    public string Reference { get; init; } = "";

    public ImmutableArray<string> Flags { get; init; } = [];

    public bool IsObsolete { get; init; }

    /// <summary>The line of the PO file at which its translation starts.</summary>
    public int Line { get; init; }

    public bool IsHeader => Context is null && Source.Length == 0;

    public bool IsFuzzy => Flags.Contains(Fuzzy);

    /// <summary>The wording that the translation stands for. Null where its translator has marked it as unfinished.</summary>
    public string? Translated => IsFuzzy ? EarlierSource : Source;

    /// <summary>The name that a file's header gives its language, if any.</summary>
    public static string? LanguageNameIn(List<PoEntry> entries) =>
        entries.Find(entry => entry.IsHeader)?.Field("X-Language-Name");

    /// <summary>A field of the header.</summary>
    public string? Field(string name) =>
        Array.Find(Translation.Split('\n'),
            line => line.StartsWith(name + ":", StringComparison.OrdinalIgnoreCase))?[(name.Length + 1)..].Trim();
}
