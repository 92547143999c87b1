namespace Footlight.Motion;

/// <summary>Lets a ticker of your own be saved. <see cref="MotionNames.AddTicker"/> says how it is made again.</summary>
public interface ISavedTicker
{
    /// <summary>The name under which the way to make it is known.</summary>
    string Kind { get; }

    /// <summary>What it needs to carry on, apart from its target, its options and the time that it has run.</summary>
    string Save();
}
