namespace Footlight.Tools;

/// <summary>How a story uses one variable.</summary>
internal sealed class VariableUse
{
    /// <summary>The steps at which its value can decide something.</summary>
    public List<int> DecidesAt { get; } = [];

    /// <summary>The variables that its new values are worked out from, each with the step that does so.</summary>
    public List<(int Step, VariableUse Source)> Sources { get; } = [];

    /// <summary>The constants that it is compared with.</summary>
    public HashSet<Value> Constants { get; } = [];

    /// <summary>Whether it is used in any other way than by comparing it with a constant.</summary>
    public bool IsOpaque { get; set; }

    /// <summary>Whether it is asked if it is above or below a constant.</summary>
    public bool IsOrdered { get; set; }

    /// <summary>Whether a new value is worked out from its old one.</summary>
    public bool IsCombined { get; set; }

    /// <summary>Whether that is by anything but adding a constant.</summary>
    public bool MayFall { get; set; }

    /// <summary>Whether it goes into an assignment, which may fail if it holds text that is no number.</summary>
    public bool GoesIntoSums { get; set; }

    /// <summary>Whether the player is asked for it, which makes the kind of its value decide what can be typed.</summary>
    public bool IsAsked { get; set; }

    /// <summary>Whether all playthroughs share it.</summary>
    public bool IsShared { get; set; }

    /// <summary>Whether the title script sets it.</summary>
    public bool IsSetByTitle { get; set; }

    /// <summary>Its place in the sets of <see cref="Liveness"/>; null for a variable that never decides anything.</summary>
    public int? Bit { get; set; }

    /// <summary>The number above which the story cannot tell its values apart, as with a counter that only ever rises.</summary>
    public double Ceiling { get; set; } = double.PositiveInfinity;
}
