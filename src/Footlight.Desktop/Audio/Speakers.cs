using System.Diagnostics;
using Footlight.Engine;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>Mixes the game's sounds and plays them, on a thread of its own that sleeps while all is silent.</summary>
internal sealed class Speakers : IAudioOutput, IDisposable
{
    private readonly Mixer mixer;
    private readonly Thread thread;
    private readonly AutoResetEvent wake = new(false);
    private readonly bool hasAudio = SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
    private long framesHeard;
    private volatile bool isClosing;

    public Speakers(Func<string, Stream> open)
    {
        mixer = new(open);
        thread = new(Feed) { Name = "Footlight audio", IsBackground = true, Priority = ThreadPriority.AboveNormal };
        thread.Start();
    }

    /// <summary>How many of the mixer's frames have been heard.</summary>
    public long FramesHeard => Volatile.Read(ref framesHeard);

    public ISound Play(SoundRequest request) => Play(request, isOfFilm: false);

    public Voice Play(SoundRequest request, bool isOfFilm)
    {
        var voice = mixer.Play(request, isOfFilm);
        wake.Set();
        return voice;
    }

    public void Dispose()
    {
        isClosing = true;
        wake.Set();
        thread.Join();
        wake.Dispose();
        mixer.Dispose();
        if (hasAudio)
            SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
    }

    private void Feed()
    {
        using var feed = new AudioFeed(mixer, () => hasAudio ? SdlAudioDevice.Open() : null);
        var clock = Stopwatch.StartNew();
        var halfABlock = TimeSpan.FromSeconds(0.5 * AudioFeed.BlockFrames / Mixer.SampleRate);
        while (!isClosing)
        {
            if (!mixer.IsSilent)
            {
                feed.Fill(clock.Elapsed);
                Volatile.Write(ref framesHeard, feed.FramesHeard);
            }

            wake.WaitOne(mixer.IsSilent ? Timeout.InfiniteTimeSpan : halfABlock);
        }
    }
}
