namespace Footlight.Engine;

/// <summary>One thing that can happen to a story that stands still.</summary>
internal abstract record Move
{
    /// <summary>The player's click or key: it ends a line or a wait within one, or cuts an animation short.</summary>
    public static Move ReadOn { get; } = new Plain(nameof(ReadOn));

    /// <summary>The reveal gets to the next event tag.</summary>
    public static Move RunTag { get; } = new Plain(nameof(RunTag));

    /// <summary>Time passes, up to the next thing that is due.</summary>
    public static Move Wait { get; } = new Plain(nameof(Wait));

    /// <summary>What a game's commands are awaiting comes to pass, for a reader that has no clock to wait on.</summary>
    public static Move FinishCommands { get; } = new Plain(nameof(FinishCommands));

    /// <summary>The presentation is done with something, such as a reveal or a film.</summary>
    public sealed record Signal(string Name) : Move;

    /// <summary>The player picks an option, counted from 0.</summary>
    public sealed record Pick(int Index) : Move;

    /// <summary>The player answers the open question.</summary>
    public sealed record Answer(string Text) : Move;

    /// <summary>The player presses one of the <see cref="Driver.Buttons"/>, counted from 0.</summary>
    public sealed record Press(int Index) : Move;

    private sealed record Plain(string Name) : Move;
}
