namespace Footlight.Engine;

/// <summary>The settings in force. All that follows them shares one of these, and reads it whenever it needs a value.</summary>
internal sealed class CurrentSettings(Settings initial)
{
    public Settings Value { get; set; } = initial;
}
