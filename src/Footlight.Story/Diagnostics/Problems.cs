namespace Footlight.Story;

/// <summary>The kinds of fault that the engine reports. The manual's page on problems has an example of each.</summary>
public static class Problems
{
    /// <summary>A line that cannot be read.</summary>
    public static ProblemKind Syntax { get; } = new("syntax", Severity.Error);

    /// <summary>A jump to a script or label that does not exist.</summary>
    public static ProblemKind MissingTarget { get; } = new("missing-target", Severity.Error);

    /// <summary>A command without a value that it needs.</summary>
    public static ProblemKind MissingParameter { get; } = new("missing-parameter", Severity.Error);

    /// <summary>A value that does not suit its parameter, operator or key.</summary>
    public static ProblemKind WrongType { get; } = new("wrong-type", Severity.Error);

    /// <summary>Something of a save that could not be carried over into the edited game for certain.</summary>
    internal static ProblemKind ApproximateSave { get; } = new("approximate-save", Severity.Warning);

    /// <summary>A loop that never shows anything, or calls that never return.</summary>
    public static ProblemKind EndlessLoop { get; } = new("endless-loop", Severity.Error);

    /// <summary>A menu in which every option is locked, or from which no ending can be reached.</summary>
    public static ProblemKind DeadEnd { get; } = new("dead-end", Severity.Error);

    /// <summary>A file that cannot be read or decoded.</summary>
    public static ProblemKind UnreadableFile { get; } = new("unreadable-file", Severity.Error);

    /// <summary>A game's C# code failed to compile, or threw.</summary>
    public static ProblemKind GameCode { get; } = new("game-code", Severity.Error);

    /// <summary>A game has C#, and was opened without it.</summary>
    internal static ProblemKind CodeNotRun { get; } = new("code-not-run", Severity.Warning);

    /// <summary>A command that neither the engine nor the game defines.</summary>
    public static ProblemKind UnknownCommand { get; } = new("unknown-command", Severity.Warning);

    /// <summary>A parameter that the command does not have.</summary>
    public static ProblemKind UnknownParameter { get; } = new("unknown-parameter", Severity.Warning);

    /// <summary>A function that neither the engine nor the game defines.</summary>
    public static ProblemKind UnknownFunction { get; } = new("unknown-function", Severity.Warning);

    /// <summary>An easing, transition, effect, panel or the like that does not exist.</summary>
    public static ProblemKind UnknownName { get; } = new("unknown-name", Severity.Warning);

    /// <summary>A key in <c>game.toml</c> that means nothing.</summary>
    public static ProblemKind UnknownKey { get; } = new("unknown-key", Severity.Warning);

    /// <summary>A picture, sound or other file that the story names and the game lacks.</summary>
    public static ProblemKind MissingAsset { get; } = new("missing-asset", Severity.Warning);

    /// <summary>A picture, sound, font or shader that cannot be used.</summary>
    public static ProblemKind BadAsset { get; } = new("bad-asset", Severity.Warning);

    /// <summary>A file that nothing in the story names.</summary>
    public static ProblemKind UnusedAsset { get; } = new("unused-asset", Severity.Warning);

    /// <summary>A command or parameter that has meaning only inside Unity.</summary>
    public static ProblemKind UnityOnly { get; } = new("unity-only", Severity.Warning);

    /// <summary>HTML or CSS in a screen that is passed over.</summary>
    public static ProblemKind Unsupported { get; } = new("unsupported", Severity.Warning);

    /// <summary>Two labels of one name in a script, or two scripts of one name.</summary>
    public static ProblemKind DuplicateLabel { get; } = new("duplicate-label", Severity.Warning);

    /// <summary>A variable that is read, but that nothing sets.</summary>
    public static ProblemKind UnsetVariable { get; } = new("unset-variable", Severity.Warning);

    /// <summary>A line that plays, but probably not as its author meant.</summary>
    public static ProblemKind LikelyMistake { get; } = new("likely-mistake", Severity.Warning);

    /// <summary>A line that does not fit its box, and so is shown on several pages.</summary>
    public static ProblemKind TextOverflow { get; } = new("text-overflow", Severity.Warning);

    /// <summary>A translation whose placeholders or tags are not those of its source.</summary>
    public static ProblemKind BadTranslation { get; } = new("bad-translation", Severity.Warning);

    /// <summary>A text file that is not Unicode, whose encoding had to be worked out.</summary>
    public static ProblemKind Encoding { get; } = new("encoding", Severity.Warning);
}
