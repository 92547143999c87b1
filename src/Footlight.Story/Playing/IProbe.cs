namespace Footlight.Story;

/// <summary>How the explorer watches a story from inside, and decides what chance would decide.</summary>
internal interface IProbe
{
    /// <summary>Play has got to a step, or to another of a script's <see cref="Script.Spots"/>.</summary>
    void Reached(Script script, int spot);

    /// <summary>A step has read or changed what all playthroughs share.</summary>
    void UsedProgress();

    /// <summary>A command has begun to await, and so cannot be forked.</summary>
    void Awaited();

    /// <summary>Gives the random number to use in place of one that was rolled.</summary>
    /// <param name="number">What was rolled, from 0 up to 1.</param>
    /// <param name="outcomes">How many results the story can make of it; 0 where every number is another.</param>
    /// <param name="weights">How likely each result is, where they differ.</param>
    double Rolled(double number, int outcomes, double[]? weights);
}

/// <summary>A piece of the source that play either gets to or does not.</summary>
/// <param name="Index">What <see cref="IProbe.Reached"/> is given for it. Those below the script's step count are steps.</param>
/// <param name="Step">The step that it belongs to.</param>
/// <param name="Where">Where it was written.</param>
internal readonly record struct Spot(int Index, int Step, SourceSpan Where);
