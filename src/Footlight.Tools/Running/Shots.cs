using Footlight.Skia;

namespace Footlight.Tools;

/// <summary>Takes a picture of each line and menu of a run, and of each further page that one takes.</summary>
internal sealed class Shots : IDisposable
{
    private const int LongerSide = 1280, MostPages = 1000;

    private readonly GameSession session;
    private readonly string folder;
    private readonly double? secondsIn;
    private readonly OffscreenHost host;
    private readonly StagePreview preview;
    private int taken;

    /// <param name="session">The game that is being run.</param>
    /// <param name="folder">Where the pictures go.</param>
    /// <param name="secondsIn">How long after a line began its picture is taken; null takes it at rest.</param>
    public Shots(GameSession session, string folder, double? secondsIn)
    {
        var size = session.Game.Config.Resolution;
        size *= LongerSide / Math.Max(size.X, size.Y);
        this.session = session;
        this.folder = folder;
        this.secondsIn = secondsIn;
        host = new(Math.Max(1, (int)MathF.Round(size.X)), Math.Max(1, (int)MathF.Round(size.Y)), session.Game.Files.Open);
        preview = host.Start(new StagePreview(host, session));
    }

    public void Elapse(double seconds) => preview.Elapse(seconds);

    public void Take()
    {
        host.Advance(TimeSpan.Zero);
        if (secondsIn is { } seconds)
        {
            if (session.Player.State.Main.Pause.Kind != PauseKind.Time)
                session.Player.Update(seconds);

            host.Advance(TimeSpan.FromSeconds(seconds));
        }
        else
            Rest();

        AtomicFile.Write(Path.Combine(folder, $"{++taken:0000}.png"), host.CapturePng());
        Rest();
        for (var page = 2; page <= MostPages && preview.TurnPage(); page++)
        {
            Rest();
            AtomicFile.Write(Path.Combine(folder, $"{taken:0000}_{page}.png"), host.CapturePng());
        }
    }

    public void Dispose() => host.Dispose();

    // The end of one movement can start another, as when the interface comes back after a change of scene.
    private void Rest()
    {
        for (var round = 0; round < 3; round++)
        {
            preview.Settle(sparesLayers: secondsIn is not null);
            host.Advance(TimeSpan.FromSeconds(0.5));
        }
    }
}
