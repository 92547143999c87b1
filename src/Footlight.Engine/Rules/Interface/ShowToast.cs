namespace Footlight.Engine;

/// <summary>Shows a short notice that goes away by itself.</summary>
[Command("toast")]
internal sealed class ShowToastUI : Command
{
    /// <summary>The notice.</summary>
    [Nameless] public StoryText? Text { get; init; }

    /// <summary><c>warning</c> or <c>error</c> colours it so; any other appearance looks plain.</summary>
    public string? Appearance { get; init; }

    /// <summary>How many seconds it stays.</summary>
    [Alias("duration")] public float? Time { get; init; }

    public override void Run(StoryContext story)
    {
        if (Text is not null)
            story.Cue(new InterfaceCue.Toast(Text, Appearance, Time));
    }
}
