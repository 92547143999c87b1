namespace Footlight.Scene;

/// <summary>The room that a span takes on a line, where CSS decides that.</summary>
internal abstract record InlineMetrics
{
    /// <summary>How far it reaches above the baseline.</summary>
    public abstract float Above { get; }

    public abstract float Below { get; }

    /// <summary>The room that it keeps free in place of its text, or NaN to show the text.</summary>
    public virtual float Width => float.NaN;

    /// <summary><c>top</c> or <c>bottom</c> where it hangs from that edge of the line and not from the baseline.</summary>
    public virtual string? Edge => null;
}

/// <summary>Has text set in lines as CSS does.</summary>
/// <param name="Above">The least that a line reaches above its baseline.</param>
/// <param name="Below">The least that it reaches below.</param>
/// <param name="Wraps">Whether lines end where they are full.</param>
/// <param name="SplitsWords">Whether a word that is wider than a line is cut, rather than left to overflow.</param>
internal sealed record LineRules(float Above, float Below, bool Wraps, bool SplitsWords)
{
    /// <summary>How far a line of some pieces reaches above its baseline and below it.</summary>
    public (float Above, float Below) ReachOf(ReadOnlySpan<Piece> line)
    {
        var above = Above;
        var below = Below;
        foreach (ref readonly var piece in line)
        {
            if (piece.Ruby is not null)
                above = Math.Max(above, 1.5f * piece.Style.Size);
            if (piece.Span.Metrics is not { Edge: null } metrics)
                continue;

            above = Math.Max(above, metrics.Above);
            below = Math.Max(below, metrics.Below);
        }

        foreach (ref readonly var piece in line)
        {
            if (piece.Span.Metrics is not { Edge: { } edge } metrics)
                continue;

            var missing = Math.Max(0, metrics.Above + metrics.Below - above - below);
            if (edge == "top")
                below += missing;
            else
                above += missing;
        }

        return (above, below);
    }
}
