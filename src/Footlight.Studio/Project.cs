namespace Footlight.Studio;

/// <summary>The open game's folder, and all that follows it.</summary>
internal sealed class Project : IDisposable
{
    private readonly FolderWatcher watcher;

    /// <exception cref="UsageException">The folder cannot be watched.</exception>
    public Project(GameRequest request, string draftsFolder, Pages pages)
    {
        Request = request;
        Pages = pages;
        Paths = new(Root);
        Texts = new(Paths, new(draftsFolder, Root));
        Preview = new(request, pages);
        Viewer = new(Paths);
        watcher = new(request.Files(), Follow, FileKinds.IsShown);
        KeepCodeProject();
    }

    /// <summary>Differs each time that a game is opened.</summary>
    public string Id { get; } = Guid.NewGuid().ToString("N");

    public GameRequest Request { get; }

    public string Root => Request.Path;

    public Pages Pages { get; }

    public GamePaths Paths { get; }

    public TextFiles Texts { get; }

    public Preview Preview { get; }

    public BuildViewer Viewer { get; }

    /// <summary>The game as it is on disk now.</summary>
    public Game Open() => Request.Open(Request.Files());

    public void Dispose()
    {
        watcher.Dispose();
        Preview.Dispose();
        Viewer.Dispose();
    }

    private void Follow(IReadOnlySet<string> touched)
    {
        Pages.Tell("changed", touched);
        if (touched.Any(GameCode.IsSource))
            KeepCodeProject();
    }

    private void KeepCodeProject()
    {
        try
        {
            if (!Request.SkipsCode && Request.Files() is var files && files.Paths.Any(GameCode.IsSource))
                CodeProject.Write(files);
        }
        catch (Exception fault) when (fault is UsageException or IOException or UnauthorizedAccessException)
        {
            // Only an IDE needs it, and 'footlight code' says why it cannot be written.
        }
    }
}
