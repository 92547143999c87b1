using System.Globalization;

namespace Footlight.Tools;

/// <summary>What a system shows of a program.</summary>
/// <param name="Title">Its name.</param>
/// <param name="Author">Who made it, or nothing.</param>
/// <param name="Version">Its release, as the maker writes it.</param>
/// <param name="Icon">Gives its icon as a PNG of a size.</param>
internal sealed record ProgramLabel(string Title, string Author, string Version, Func<int, byte[]> Icon)
{
    /// <summary>The first four numbers in the version, as systems want it: 1.2.0.0 for <c>v1.2 beta</c>.</summary>
    public Version Numbers
    {
        get
        {
            var numeric = Version.SkipWhile(c => !char.IsAsciiDigit(c)).TakeWhile(c => char.IsAsciiDigit(c) || c == '.');
            var parts = string.Concat(numeric).Split('.');
            int Number(int index) =>
                ushort.TryParse(parts.ElementAtOrDefault(index), CultureInfo.InvariantCulture, out var number) ? number : 0;

            return new(Number(0), Number(1), Number(2), Number(3));
        }
    }

    public static ProgramLabel Of(Game game) => new(
        OneLine(game.Title),
        OneLine(game.Config.Author),
        OneLine(game.Config.Version?.ToString() ?? "1.0"),
        size => GameIcon.Png(game, size));

    private static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
