using Footlight.Engine;
using Footlight.Story;

namespace Footlight.Desktop;

/// <summary>Plays a game in a window, with the speakers and the player's save folder.</summary>
public static class DesktopGame
{
    /// <summary>The largest that fits in one request to an X server.</summary>
    private const int IconSize = 192;

    /// <summary>Plays until the window is closed, and says whether the game met no error.</summary>
    /// <param name="game">The game.</param>
    /// <param name="options">How to play it. Its audio and storage are replaced by the desktop's.</param>
    /// <param name="announce">Takes each line and notice as plain text, as a screen reader would.</param>
    /// <exception cref="NoDisplayException">There is no screen.</exception>
    public static bool Play(Game game, PlayOptions? options = null, Action<string>? announce = null)
    {
        var hasErrors = false;
        void Report(Diagnostic problem)
        {
            hasErrors |= problem.Severity == Severity.Error;
            options?.Report?.Invoke(problem);
        }

        using var window = OpenWindow(game);
        window.Announced += announce;
        foreach (var problem in game.Diagnostics)
            Report(problem);

        window.Run(new GameApplication(window, game,
            (options ?? new()) with { Audio = window.Audio, Storage = FolderStorage.ForGame(game.Id), Report = Report }));
        return !hasErrors;
    }

    /// <summary>A window in the shape of the game's scene.</summary>
    /// <param name="game">The game.</param>
    /// <param name="open">Opens pictures and sounds, in place of the game's own files.</param>
    /// <exception cref="NoDisplayException">There is no screen.</exception>
    public static DesktopWindow OpenWindow(Game game, Func<string, Stream>? open = null)
    {
        // Volume controls and task bars go by this name.
        SDL.SDL3.SDL_SetHint(SDL.SDL3.SDL_HINT_APP_NAME, game.Title);

        var size = game.Config.Resolution;
        size *= Math.Min(1280 / size.X, 720 / size.Y);
        var width = Math.Max(320, (int)MathF.Round(size.X));
        var height = Math.Max(240, (int)MathF.Round(size.Y));
        var window = new DesktopWindow(game.Title, width, height, open ?? game.Files.Open);
        var fit = OperatingSystem.IsMacOS() ? IconFit.Inset : IconFit.Plain;
        window.ShowIcon(() => IconPainter.Paint(game, IconSize, fit));
        return window;
    }
}
