namespace Footlight.Watch;

/// <summary>Keeps the music playing through a reload, where it would otherwise start again at each save.</summary>
internal sealed class HeldAudio(IAudioOutput speakers) : IAudioOutput
{
    private List<Sound>? held;

    /// <summary>Sounds that are stopped during some work, and asked for again before it ends, never stop.</summary>
    public void Across(Action work)
    {
        held = [];
        work();
        held.ForEach(sound => sound.Output.Dispose());
        held = null;
    }

    public ISound Play(SoundRequest request)
    {
        if (this.held?.Find(sound => sound.File == request.File && !sound.HasEnded) is not { } held)
            return new Sound(this, request.File, speakers.Play(request));

        this.held.Remove(held);
        return held;
    }

    private sealed class Sound(HeldAudio owner, string file, ISound output) : ISound
    {
        public string File => file;

        public ISound Output => output;

        public float Volume { get => output.Volume; set => output.Volume = value; }

        public float Pitch { get => output.Pitch; set => output.Pitch = value; }

        public float Pan { get => output.Pan; set => output.Pan = value; }

        public bool Loop { get => output.Loop; set => output.Loop = value; }

        public float? Loudness => output.Loudness;

        public bool HasEnded => output.HasEnded;

        public string? Failure => output.Failure;

        public void Dispose()
        {
            if (owner.held is { } held)
                held.Add(this);
            else
                output.Dispose();
        }
    }
}
