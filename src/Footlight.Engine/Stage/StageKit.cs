using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>What every part of the presentation works with.</summary>
internal sealed class StageKit : IDisposable
{
    private readonly HashSet<string> reported = [];

    public StageKit(GameSession session, IHost host, Settings settings)
    {
        Session = session;
        Host = host;
        Settings = settings;
        Pictures = new(host, Game.Config.Stage.PictureBudget * (1L << 20), ReportBadFile);
        Shaders = new(this);
        Theme = new(Game.Config.Theme, settings);
    }

    /// <summary>A file could not be used. Each is reported once.</summary>
    public event Action<Diagnostic>? Problem;

    public GameSession Session { get; }

    public Game Game => Session.Game;

    public IHost Host { get; }

    public Settings Settings { get; private set; }

    public Theme Theme { get; private set; }

    /// <summary>Moves all that is on stage. It stands still while a menu is open or a picture is on its way.</summary>
    public Animator Animator { get; } = new();

    public Pictures Pictures { get; }

    public Shaders Shaders { get; }

    /// <summary>The pictures of the actors that are drawn to textures, by id.</summary>
    public Dictionary<string, Texture> ActorTextures { get; } = new(StringComparer.OrdinalIgnoreCase);

    public void Apply(Settings settings)
    {
        Settings = settings;
        Theme = new(Game.Config.Theme, settings);
    }

    /// <summary>The file of an asset in the player's language, or null.</summary>
    public string? FileOf(Asset asset) => Session.Localizer.Find(asset);

    public void ReportBadFile(string file, string reason)
    {
        if (reported.Add(file))
            Problem?.Invoke(Problems.BadAsset.At(new(file), $"This file cannot be used: {reason.TrimEnd('.')}."));
    }

    /// <summary>A game's code threw while presenting. That is reported, and the rest of the frame goes on.</summary>
    public T? Guard<T>(string what, Func<T> present) where T : class?
    {
        try
        { return present(); }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            var where = fault.StackTrace?.Split('\n')[0].Trim();
            if (reported.Add(what))
                Problem?.Invoke(Problems.GameCode.At(Session.Player.State.Main.At.Source,
                    $"{what} threw {fault.GetType().Name} {where}: {fault.Message}"));

            return null;
        }
    }

    /// <summary>A small text file of the game, or null where it cannot be read.</summary>
    public string? ReadText(string file)
    {
        try
        { return System.Text.Encoding.UTF8.GetString(GameLoader.ReadAll(Game.Files, file)).TrimStart('\uFEFF'); }
        catch (IOException fault)
        {
            ReportBadFile(file, fault.Message);
            return null;
        }
    }

    public void Dispose()
    {
        Animator.Dispose();
        Pictures.Dispose();
    }
}
