using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>The typeface of prose. The tool has its files, so that only games which use it grow by them.</summary>
internal static class ProseFont
{
    /// <summary>Lends the files to a game that is set in it and lacks them. Says whether it did.</summary>
    public static bool LendTo(GameFolder folder, Game game)
    {
        if (game.Config.Theme.Font != InkDefaults.ProseFont
            || game.Assets.Find($"fonts/{InkDefaults.ProseFont}", Media.Font) is not null)
            return false;

        foreach (var (path, open) in Looks.FilesStartingWith($"fonts/{InkDefaults.ProseFont}"))
            folder.Lend(path, open);

        return true;
    }
}
