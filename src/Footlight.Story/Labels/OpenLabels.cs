using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>What belongs to one call of a <see cref="StoryLabel{T}"/>, and ends with it.</summary>
[Data]
internal sealed partial record OpenLabel
{
    public string Track { get; init; } = "";

    /// <summary>How many calls deep it runs on that track.</summary>
    public int Depth { get; init; }

    public Datum? Argument { get; init; }

    public NameMap<Value> Temporaries { get; init; }

    /// <summary>In a computed list of steps, the one that is running.</summary>
    public int Cursor { get; init; }

    public bool HasMoreSteps { get; init; }
}

/// <summary>The labels written in C# that have not been closed, and what is being handed from one to the next.</summary>
[Data]
internal sealed partial record OpenLabels
{
    public static StateKey<OpenLabels> Key { get; } = new("labels", new());

    public ImmutableArray<OpenLabel> Labels { get; init; } = [];

    /// <summary>The argument of the label that is about to open.</summary>
    public Datum? Argument { get; init; }

    public Datum? Result { get; init; }
}
