using System.Collections;
using System.Runtime.CompilerServices;

namespace Footlight.Story;

/// <summary>The argument of a label that takes none.</summary>
[Data]
public sealed partial record NoArgument;

/// <summary>A <see cref="StoryLabel{T}"/> that takes no argument.</summary>
/// <param name="name">The name that jumps use.</param>
/// <param name="file">Filled in by the compiler.</param>
/// <param name="line">Filled in by the compiler.</param>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710",
    Justification = "It is a collection only to be initialized as one.")]
public sealed class StoryLabel(string name, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    : StoryLabel<NoArgument>(name, file, line);

/// <summary>
/// A piece of story written in C#, as a list of steps. Declare it in a static property, and scripts can jump to it or call it
/// by name. A step is known by its source text, so saves find it again after an edit, as they do a script's line.
/// </summary>
/// <typeparam name="T">Its argument. Reached from a script, it gets one with every member at its default.</typeparam>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710",
    Justification = "It is a collection only to be initialized as one.")]
public class StoryLabel<T> : Script, IEnumerable<Action<LabelStep<T>>> where T : class, IData<T>
{
    private const int Phases = (int)LabelPhase.Picked + 1;

    // The first entry opens the label and the last closes it. The writer's steps lie between.
    private readonly List<(Action<LabelStep<T>> Run, ReadOnlyMemory<char> Code, int Line)> steps;

    /// <summary>Makes a label with no steps yet; give them in braces after it.</summary>
    /// <param name="name">The name that jumps use.</param>
    /// <param name="file">Filled in by the compiler.</param>
    /// <param name="line">Filled in by the compiler.</param>
    public StoryLabel(string name, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
        : base(name, InGame(file)) =>
        steps = [(step => step.Open(), name.AsMemory(), line), (step => step.Close(), "‹end›".AsMemory(), line)];

    /// <inheritdoc/>
    public override ulong SourceHash => HashOf(string.Join('\n', steps.Select(step => step.Code)));

    /// <inheritdoc/>
    public override int StepCount => steps.Count * Phases;

    /// <inheritdoc/>
    public override IReadOnlyDictionary<string, int> Labels { get; } = new Dictionary<string, int>();

    /// <inheritdoc/>
    public override IReadOnlyList<ScriptLine> Lines => field ??=
        [.. steps.Select((step, i) =>
            new ScriptLine(i * Phases, step.Code, StartsScene: i == 0) { IsImplied = i == steps.Count - 1 })];

    /// <summary>Adds a step. Add all of them before the game is loaded.</summary>
    /// <param name="step">What it does. It may wait for one thing: a line, a menu or a call.</param>
    /// <param name="code">Filled in by the compiler.</param>
    /// <param name="line">Filled in by the compiler.</param>
    public void Add(
        Action<LabelStep<T>> step, [CallerArgumentExpression(nameof(step))] string code = "", [CallerLineNumber] int line = 0)
    {
        steps.Insert(steps.Count - 1, (step, code.ReplaceLineEndings("\n").AsMemory(), line));
        steps[^1] = steps[^1] with { Line = line };
    }

    /// <inheritdoc/>
    public override SourceSpan SourceOf(int step) => new(File, steps[Math.Max(0, step) / Phases].Line);

    /// <inheritdoc/>
    public override void Run(int step, StoryContext story)
    {
        var context = new LabelStep<T>(story);
        var phase = (LabelPhase)(step % Phases);
        if (phase == LabelPhase.Run)
            steps[step / Phases].Run(context);
        else if (phase == LabelPhase.Picked)
            context.TakePick();
        else
            story.MoveTo(new(this, (step / Phases * Phases) + (context.RepeatsStep() ? 0 : Phases)));
    }

    /// <inheritdoc/>
    public override void Check(int step, CheckContext check) => check.MayGoAnywhere();

    /// <inheritdoc/>
    public IEnumerator<Action<LabelStep<T>>> GetEnumerator() => steps[1..^1].Select(step => step.Run).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static string InGame(string file) =>
        file.Replace('\\', '/') is var path && path.LastIndexOf("/code/", StringComparison.Ordinal) is >= 0 and var code
            ? path[(code + 1)..]
            : path.StartsWith("code/", StringComparison.Ordinal) ? path : Path.GetFileName(path);
}

/// <summary>
/// The steps of a script that each step of a label is made of. A pause, a call and a pick all go on with <see cref="Over"/>.
/// </summary>
internal enum LabelPhase { Run, Over, Offered, Picked }
