using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>A game that is one <c>.ink</c> file also has the files that this includes, and no others of its folder.</summary>
internal static class InkIncludes
{
    public static GameFolder AddTo(GameFolder folder)
    {
        if (!folder.IsOneScript || folder.Paths.FirstOrDefault(path => !path.Contains('/')) is not { } main)
            return folder;
        if (main.EndsWith(".ink", StringComparison.OrdinalIgnoreCase) && Read(main) is { } text
            && text.Contains("INCLUDE", StringComparison.Ordinal))
            InkStory.Compile(text, main, path => folder.TryAdd(path) ? Read(path) : null);

        return folder;

        // A file that cannot be read is reported when the game is loaded.
        string? Read(string path)
        {
            try
            { return new WritersText().Decode(GameLoader.ReadAll(folder, path), path, null, _ => { }); }
            catch (Exception fault) when (fault is IOException or StoryException) { return null; }
        }
    }
}
