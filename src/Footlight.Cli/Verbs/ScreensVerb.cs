using System.Globalization;

namespace Footlight.Cli;

internal static class ScreensVerb
{
    private const int LargestSide = 8192;

    public static Command Create(Terminal terminal)
    {
        var copy = new Option<string>("--copy")
        {
            Description = "Write a built-in screen into screens/, to edit",
            HelpName = "TitleUI"
        };
        var shots = new Option<string>("--shots")
        {
            Description = "Write a picture of each screen into a folder",
            HelpName = "DIR"
        };
        var size = new Option<string>("--size") { Description = "The size of those pictures", HelpName = "1280x720" };
        return new GameVerb("screens", "List the game's screens, copy a built-in one, or take pictures of them",
            copy, shots, size)
            .Does((request, parsed) =>
            {
                var window = ReadSize(parsed.GetValue(size));
                var folder = parsed.GetValue(shots);
                if (window is not null && folder is null)
                    throw new UsageException("--size goes with --shots.");

                if (parsed.GetValue(copy) is { } name)
                    ScreensRun.Copy(request.Open(), name, terminal);
                else if (folder is null)
                    ScreensRun.List(request.Open(), terminal);

                return CommandLine.StatusOf(folder is null || ScreenShots.Run(request.Open(), folder, window, terminal));
            });
    }

    private static (int Width, int Height)? ReadSize(string? text)
    {
        static int? Side(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var side)
                && side is > 0 and <= LargestSide ? side : null;

        if (text is null)
            return null;

        return text.Split('x', 'X') is [var across, var down] && Side(across) is { } width && Side(down) is { } height
            ? (width, height)
            : throw new UsageException($"--size: '{text}' is not a size such as 1280x720, with sides of up to {LargestSide}.");
    }
}
