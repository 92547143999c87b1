namespace Footlight.Story;

/// <summary>One step of one script. The default value is nowhere.</summary>
/// <param name="Script">The script.</param>
/// <param name="Step">The index of the step.</param>
public readonly record struct Place(Script Script, int Step) : IData<Place>
{
    static DataShape<Place> IData<Place>.Shape { get; } = DataShapes.Simple<Place>(null, place => new Datum.Position(place),
        datum => datum switch
        {
            Datum.Position position => position.Place,
            Datum.Nothing => default,
            _ => throw DataException.Expected("a place in the story", datum),
        });

    /// <summary>Whether this is somewhere.</summary>
    public bool Exists => Script is not null;

    /// <summary>The file and line that the step came from.</summary>
    public SourceSpan Source => Exists ? Script.SourceOf(Math.Min(Step, Script.StepCount - 1)) : new("");

    /// <summary>The step after this one.</summary>
    public Place Next => new(Script, Step + 1);

    /// <summary>The file and line.</summary>
    public override string ToString() => $"{Source.File}:{Source.Line}";
}

/// <summary>How surely a saved place was found again in today's story. Later members are less sure.</summary>
public enum Match
{
    /// <summary>Its script has not changed.</summary>
    Exact,

    /// <summary>The same line was found again.</summary>
    Moved,

    /// <summary>The line is gone, or cannot be told from its twins. This is the nearest point that survives.</summary>
    Approximate,
}
