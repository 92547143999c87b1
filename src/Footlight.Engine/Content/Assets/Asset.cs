namespace Footlight.Engine;

/// <summary>A file that a script names, and the folders where it may be.</summary>
/// <param name="Name">The name as the script gives it.</param>
/// <param name="Media">What it holds.</param>
/// <param name="Folders">Where to look, in order. An empty string is the game's folder itself.</param>
public readonly record struct Asset(string Name, Media Media, params IReadOnlyList<string> Folders)
{
    /// <summary>What follows a button's name in that of the picture which shows under the pointer.</summary>
    internal const string HoverSuffix = ".hover";

    private static readonly string[] SoundFolders = ["audio", "audio/bgm", "audio/sfx", "bgm", "sfx", "music", ""];

    /// <summary>Music or a sound effect.</summary>
    public static Asset Sound(string name) => new(name, Media.Sound, SoundFolders);

    /// <summary>A voice clip.</summary>
    public static Asset Voice(string name) => new(name, Media.Sound, "voice", "audio");

    /// <summary>A picture anywhere in the game, by its path.</summary>
    public static Asset Picture(string name) => new(name, Media.Picture, "", "pictures");

    /// <summary>The picture of an option's button.</summary>
    internal static Asset Button(string name) => new(name, Media.Picture, "buttons", "");

    /// <summary>The file, or null.</summary>
    public string? In(AssetIndex index)
    {
        foreach (var folder in Folders)
            if (index.Find(folder.Length == 0 ? Name : $"{folder}/{Name}", Media) is { } file)
                return file;

        return null;
    }

    /// <summary>Has the file preloaded and counted as used, or reports that it is missing.</summary>
    public void Check(CheckContext check)
    {
        var index = check.Service<Game>().Assets;
        if (In(index) is { } file)
            check.Needs(file);
        else
            check.Report(Missing(index).At(check.Where));
    }

    /// <summary>Gives the file, or reports that it is missing and gives null.</summary>
    public string? Require(StoryContext story)
    {
        var index = story.Service<Game>().Assets;
        if (In(index) is { } file)
            return file;

        story.Report(Missing(index));
        return null;
    }

    private StoryException Missing(AssetIndex index)
    {
        var media = Media;
        var noun = Media switch { Media.Sound => "sound", Media.Video => "video", _ => "picture" };
        var fix = Spelling.Suggest(Name, Folders.SelectMany(folder => index.In(folder, media)).Select(asset => asset.Name));
        var extension = media switch { Media.Sound => "ogg", Media.Video => "mp4", _ => "png" };
        return new(Problems.MissingAsset, $"There is no {noun} called '{Name}'.",
            fix ?? $"Add {$"{Folders[0]}/{Name}".TrimStart('/')}.{extension}.");
    }
}
