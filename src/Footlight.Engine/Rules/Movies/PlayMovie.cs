namespace Footlight.Engine;

/// <summary>Plays a video from <c>movies/</c> over the scene, and waits for it.</summary>
[Command("movie")]
internal sealed class PlayMovie : Command
{
    /// <summary>The video.</summary>
    [Nameless, Alias("movieName")] public required string MoviePath { get; init; }

    /// <summary>The seconds of the fades before and after it.</summary>
    [Alias("duration")] public float Time { get; init; } = 1;

    /// <summary>Keeps the player from cutting it short.</summary>
    [Alias("blockInteraction")] public bool Block { get; init; }

    /// <summary>With false, the script goes on while it plays.</summary>
    public bool Wait { get; init; } = true;

    private Asset Asset => new(MoviePath, Media.Video, "movies");

    public override void Run(StoryContext story)
    {
        if (Asset.Require(story) is not { } file)
            return;

        story.Cue(new MovieCue(file, Math.Max(0, Time), Block));
        if (Wait)
            story.WaitForSignal(Signals.MovieEnd);
    }

    public override void Check(CheckContext check) => Asset.Check(check);
}

/// <summary>The cue to play a film over everything. Give <see cref="Signals.MovieEnd"/> when it is over.</summary>
/// <param name="File">Its path in the game's folder.</param>
/// <param name="Fade">The seconds of the fades before and after it.</param>
/// <param name="Blocks">Whether the player may not cut it short.</param>
public sealed record MovieCue(string File, float Fade, bool Blocks);
