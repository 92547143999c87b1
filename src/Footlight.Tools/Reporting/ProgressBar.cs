namespace Footlight.Tools;

/// <summary>
/// One line of progress on standard error, drawn only where that is a terminal. Disposing of it wipes the line.
/// </summary>
internal sealed class ProgressBar(Terminal? terminal) : IDisposable
{
    private const int Width = 24;

    /// <param name="share">From 0 to 1.</param>
    /// <param name="caption">What stands beside the bar.</param>
    public void Show(double share, string caption)
    {
        terminal?.Progress?.Invoke(share, caption);
        var filled = (int)Math.Clamp(share * Width, 0, Width);
        Draw($"{new string('█', filled)}{new string('░', Width - filled)} {Terminal.Safe(caption)}");
    }

    public void Dispose() => Draw("");

    private void Draw(string line)
    {
        if (terminal is not { ErrorIsLive: true })
            return;

        terminal.Error.Write($"\r\e[K{line}");
        terminal.Error.Flush();
    }
}
