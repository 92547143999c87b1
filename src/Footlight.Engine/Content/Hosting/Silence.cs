namespace Footlight.Engine;

/// <summary>An audio output with no speakers, in which every sound is over at once.</summary>
public sealed class Silence : IAudioOutput
{
    /// <inheritdoc/>
    public ISound Play(SoundRequest request) => new Nothing();

    private sealed class Nothing : ISound
    {
        public float Volume { get; set; }

        public float Pitch { get; set; }

        public float Pan { get; set; }

        public bool Loop { get; set; }

        public bool HasEnded => true;

        public string? Failure => null;

        public void Dispose() { }
    }
}
