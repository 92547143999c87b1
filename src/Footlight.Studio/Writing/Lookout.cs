namespace Footlight.Studio;

/// <summary>Stops a run at the first line or menu after it has made all its picks and got to a line of the source.</summary>
internal sealed class Lookout : IProbe
{
    private readonly StoryRun run;
    private readonly Destination? destination;
    private readonly Replays.Line line;
    private bool hasPassed;
    private StoryState? lookedFrom;

    public Lookout(StoryRun run, Destination? destination, Replays.Line line)
    {
        this.run = run;
        this.destination = destination;
        this.line = line;
        run.Session.Player.Runtime.Probe = this;
        run.StopsHere = StopsHere;
    }

    public bool HasArrived => hasPassed || IsOnLine;

    /// <summary>Whether the run has gone one line too far.</summary>
    public bool HasOvershot => lookedFrom is not null && !IsOnLine && !ReferenceEquals(lookedFrom, run.Session.Player.State);

    private bool IsOnLine =>
        run.IsRouteSpent && run.Session.Player.State.Main.At.Source is var at && at.File == line.File && at.Line == line.Number;

    // Ink reads ahead to see whether a line is over, so what it has passed may be the next line to show.
    private bool StopsHere()
    {
        if (!hasPassed || IsOnLine || lookedFrom is not null || !OpenGame.IsInk(line.File))
            return HasArrived;

        lookedFrom = run.Session.Player.State;
        return false;
    }

    void IProbe.Reached(Script script, int spot) => hasPassed |= run.IsRouteSpent && destination?.Is(script, spot) == true;

    void IProbe.UsedProgress() { }

    void IProbe.Awaited() { }

    double IProbe.Rolled(double number, int outcomes, double[]? weights) => number;
}
