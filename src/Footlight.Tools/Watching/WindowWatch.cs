using System.Collections.Concurrent;
using Footlight.Desktop;
using Footlight.Watch;

namespace Footlight.Tools;

/// <summary><c>play --watch</c> in a window.</summary>
internal static class WindowWatch
{
    /// <summary>Plays until the window is closed.</summary>
    /// <exception cref="NoDisplayException">There is no screen.</exception>
    public static void Play(GameRequest request, Game game, Terminal terminal)
    {
        var revisions = new Revisions(request, game, terminal.Report);
        revisions.Rehearse();
        var waiting = new ConcurrentQueue<Revision>();
        using var window = DesktopGame.OpenWindow(game, path => revisions.Good.Files.Open(path));
        using var watcher = new FolderWatcher(request.Files(), touched => waiting.Enqueue(revisions.Next(touched)));
        foreach (var problem in game.Diagnostics)
            terminal.Report(problem);

        var options = new PlayOptions
        {
            Audio = window.Audio,
            Storage = FolderStorage.ForGame(game.Id),
            SkipsTitle = request.Start is not null,
            Report = terminal.Report,
        };
        var watched = new WatchedGame(window, game, options, () => waiting.TryDequeue(out var next) ? next : null);
        watched.Reloaded += () => terminal.Error.WriteLine("Reloaded.");
        terminal.Error.WriteLine("Watching for changes. F2 opens the inspector.");
        window.Run(watched);
    }
}
