using System.Collections.Concurrent;
using System.Numerics;
using Footlight.Engine;

namespace Footlight.Desktop;

/// <summary>Adds sounds together. It knows no device: whoever owns it asks for frames, on one thread.</summary>
internal sealed class Mixer(Func<string, Stream> open) : IAudioOutput, IDisposable
{
    public const int SampleRate = 48_000;
    private readonly ConcurrentQueue<Voice> starting = [];
    private readonly List<Voice> playing = [];

    public bool IsSilent => playing.Count == 0 && starting.IsEmpty;

    /// <summary>How many frames it has given.</summary>
    public long FramesMixed { get; private set; }

    public ISound Play(SoundRequest request) => Play(request, isOfFilm: false);

    public Voice Play(SoundRequest request, bool isOfFilm)
    {
        var voice = new Voice(request, open) { IsOfFilm = isOfFilm };
        starting.Enqueue(voice);
        return voice;
    }

    /// <summary>Writes the next frames, with the left channel in X and the right in Y.</summary>
    public void Mix(Span<Vector2> output)
    {
        while (starting.TryDequeue(out var voice))
        {
            voice.StartAt(FramesMixed);
            playing.Add(voice);
        }

        FramesMixed += output.Length;
        output.Clear();
        for (var i = playing.Count - 1; i >= 0; i--)
            if (!playing[i].MixInto(output))
                playing.RemoveAt(i);

        foreach (ref var frame in output)
            frame = Vector2.Clamp(frame, -Vector2.One, Vector2.One);
    }

    public void Dispose()
    {
        foreach (var voice in playing.Concat(starting))
            voice.Close();
    }
}
