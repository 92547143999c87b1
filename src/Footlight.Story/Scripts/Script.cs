namespace Footlight.Story;

/// <summary>
/// A source of steps: a <c>.nani</c> file, an ink story, or labels written in C#. All that plays, saves, checks and
/// explores a story sees only this. A script is immutable, is shared between threads, and may compile itself on first use.
/// </summary>
/// <param name="name">The name that jumps use, such as <c>Act1/Docks</c>.</param>
/// <param name="file">The path within the game folder.</param>
public abstract class Script(string name, string file) : IExtension
{
    private ScriptOutline? outline;

    /// <summary>The name that jumps use, such as <c>Act1/Docks</c>.</summary>
    public string Name { get; } = name;

    /// <summary>The path within the game folder.</summary>
    public string File { get; } = file;

    /// <summary>A hash that changes whenever the source does, as from <see cref="HashOf"/>.</summary>
    public abstract ulong SourceHash { get; }

    /// <summary>How many steps there are; at least one. A track that runs past the last one ends.</summary>
    public abstract int StepCount { get; }

    /// <summary>The first step of each label. Lookups ignore case.</summary>
    public abstract IReadOnlyDictionary<string, int> Labels { get; }

    /// <summary>
    /// The steps grouped into lines, in order and from step 0. A line is what a save finds again after an edit.
    /// </summary>
    public abstract IReadOnlyList<ScriptLine> Lines { get; }

    /// <summary>The faults found in compiling.</summary>
    public virtual IReadOnlyList<Diagnostic> Diagnostics => [];

    /// <summary>Whether it puts lines together in play, from several of the texts that its steps say they show.</summary>
    internal virtual bool JoinsTexts => false;

    /// <summary>How many characters its source has, or 0 where that is not known.</summary>
    internal virtual int SourceLength => 0;

    /// <summary>Its menus, an outer one before those under its options. Null in a language that cannot say.</summary>
    internal virtual IReadOnlyList<MenuSpan>? Menus => null;

    /// <summary>One of its texts with the tags that the engine knows, where its language has others.</summary>
    internal virtual string ToMarkup(string text) => text;

    internal ScriptOutline Outline => outline ??= new(this);

    /// <summary>
    /// What counts toward coverage: by default the first step of each line that is neither a label nor implied.
    /// </summary>
    internal virtual IEnumerable<Spot> Spots => Lines.Where(line => line is { StartsScene: false, IsImplied: false })
        .Select(line => new Spot(line.FirstStep, line.FirstStep, SourceOf(line.FirstStep)));

    /// <summary>A quick hash of text that is the same on every machine and in every version.</summary>
    public static ulong HashOf(ReadOnlySpan<char> text) => Hashing.Of(text);

    /// <summary>Where a step was written.</summary>
    public abstract SourceSpan SourceOf(int step);

    /// <summary>Runs a step. Play goes on with the next one, unless the step jumps or pauses.</summary>
    public abstract void Run(int step, StoryContext story);

    /// <summary>Tells <paramref name="check"/> all that can be known of a step without running it.</summary>
    public abstract void Check(int step, CheckContext check);

    /// <summary>
    /// The step at which play goes on when this one fails or is passed over: the next, or the one after its block.
    /// </summary>
    public virtual int After(int step) => step + 1;

    /// <summary>Today's wording of a text that this step showed before an edit, or null to keep the saved wording.</summary>
    public virtual StoryText? Reword(int step, StoryText saved) => null;

    /// <summary>
    /// The step from which the whole menu of the option at <paramref name="optionStep"/> can be offered again with no
    /// other effect, or null. With it, a save made at a menu gains the options that were added since.
    /// </summary>
    public virtual int? MenuStart(int optionStep) => null;

    /// <summary>The index in <see cref="Lines"/> of the line that a step belongs to.</summary>
    public int LineOf(int step)
    {
        var lines = Lines;
        var low = 0;
        var high = lines.Count - 1;
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            if (lines[middle].FirstStep <= step)
                low = middle;
            else
                high = middle - 1;
        }

        return low;
    }

    /// <summary>The innermost block that has this step as its command or among its own, if any.</summary>
    internal virtual Block? BlockAround(int step) => null;

    /// <summary>The name of the command that a step runs, where that is known.</summary>
    internal virtual string? CommandAt(int step) => null;

    /// <summary>The first step of a line that runs one of some commands.</summary>
    internal int? StepOf(int line, Func<string?, bool> isWanted) =>
        Enumerable.Range(Lines[line].FirstStep, StepsIn(line)).Cast<int?>().FirstOrDefault(
            step => isWanted(CommandAt(step!.Value)));

    /// <summary>The line that starts the scene which a line is in; 0 above the first.</summary>
    internal int SceneOf(int line)
    {
        while (line > 0 && !Lines[line].StartsScene)
            line--;
        return line;
    }

    internal int StepsIn(int line) => (line + 1 < Lines.Count ? Lines[line + 1].FirstStep : StepCount) - Lines[line].FirstStep;

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}

/// <summary>A run of steps with one identity.</summary>
/// <param name="FirstStep">Its first step. It lasts until the first step of the next line.</param>
/// <param name="Content">What the writer wrote, without the indentation.</param>
/// <param name="StartsScene">Whether it is a label, knot or the like.</param>
/// <param name="Id">An id that the writer gave it, which then identifies it whatever its content.</param>
public readonly record struct ScriptLine(int FirstStep, ReadOnlyMemory<char> Content, bool StartsScene = false, string? Id = null)
{
    /// <summary>Whether the writer did not write it, as with the end of a block.</summary>
    public bool IsImplied { get; init; }
}
