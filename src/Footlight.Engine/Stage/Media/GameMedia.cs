using System.Text;

namespace Footlight.Engine;

/// <summary>The game's pictures, sounds and other files, as a host loads them for one player.</summary>
internal sealed class GameMedia : IDisposable
{
    private readonly HashSet<string> badFiles = [];
    private readonly CurrentSettings settings;

    public GameMedia(GameSession session, IHost host, CurrentSettings settings)
    {
        this.settings = settings;
        Session = session;
        Host = host;
        Pictures = new(host, (long)(Game.Config.Stage.PictureBudget * host.MemoryShare * (1L << 20)), ReportBadFile);
    }

    public GameSession Session { get; }

    public Game Game => Session.Game;

    public IHost Host { get; }

    public Pictures Pictures { get; }

    /// <summary>The game's files, where they have to be downloaded.</summary>
    public IRemoteFiles? Remote => Game.Files as IRemoteFiles;

    /// <summary>The pictures of the actors that are drawn to textures, by id.</summary>
    public Dictionary<string, Texture> ActorTextures { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The file of an asset in the player's language, or null.</summary>
    public string? FileOf(Asset asset) => Session.Localizer.Find(asset);

    /// <summary>How loud the player wants the sounds and videos of a channel.</summary>
    public float VolumeOf(Channel channel) => settings.Value.VolumeOf(channel);

    /// <summary>How loud the player wants a sound's speaker and its group.</summary>
    public float LevelOf(Sound sound) =>
        Settings.LevelOf(settings.Value.SpeakerVolumes, sound.Speaker)
            * Settings.LevelOf(settings.Value.GroupVolumes, sound.Group);

    /// <summary>A small text file of the game, or null where it cannot be read.</summary>
    public string? ReadText(string file)
    {
        try
        {
            return Encoding.UTF8.GetString(GameLoader.ReadAll(Game.Files, file)).TrimStart('\uFEFF');
        }
        catch (IOException fault)
        {
            ReportBadFile(file, fault.Message);
            return null;
        }
    }

    /// <summary>Reports that a file cannot be used, once.</summary>
    public void ReportBadFile(string file, string reason)
    {
        if (badFiles.Add(file))
            Session.Report(Problems.BadAsset.At(new(file), $"This file cannot be used: {reason.TrimEnd('.')}."));
    }

    public void Dispose() => Pictures.Dispose();
}
