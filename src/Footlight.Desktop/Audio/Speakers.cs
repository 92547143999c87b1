using System.Diagnostics;
using System.Numerics;
using Footlight.Engine;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>Feeds the mixer's output to the default audio device. With no device, sounds still take their time and end.</summary>
/// <remarks>With <c>SDL_AUDIO_DRIVER=disk</c>, SDL writes what it would play to <c>SDL_AUDIO_DISK_OUTPUT_FILE</c>.</remarks>
internal sealed unsafe class Speakers : IAudioOutput, IDisposable
{
    public const int BlocksAhead = 4;

    private const int BlockFrames = Mixer.SampleRate / 50;
    private readonly Mixer mixer;
    private readonly Thread thread;
    private readonly AutoResetEvent wake = new(false);
    private readonly Stopwatch silentClock = new();
    private readonly bool hasAudio = SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
    private SDL_AudioStream* device;
    private long framesMixed;
    private volatile bool isClosing;

    public Speakers(Func<string, Stream> open)
    {
        mixer = new(open);
        thread = new(Feed) { Name = "Footlight audio", IsBackground = true, Priority = ThreadPriority.AboveNormal };
        thread.Start();
    }

    private long FramesQueued => device is null
        ? framesMixed - (long)(silentClock.Elapsed.TotalSeconds * Mixer.SampleRate)
        : SDL_GetAudioStreamQueued(device) / sizeof(Vector2);

    public ISound Play(SoundRequest request)
    {
        var sound = mixer.Play(request);
        wake.Set();
        return sound;
    }

    public void Dispose()
    {
        isClosing = true;
        wake.Set();
        thread.Join();
        wake.Dispose();
        mixer.Dispose();
        if (device is not null)
            SDL_DestroyAudioStream(device);
        if (hasAudio)
            SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
    }

    private void Feed()
    {
        var block = stackalloc Vector2[BlockFrames];
        while (!isClosing)
        {
            if (mixer.IsSilent)
            {
                silentClock.Stop();
                wake.WaitOne();
                continue;
            }

            if (framesMixed == 0)
                OpenDevice();

            silentClock.Start();
            if (FramesQueued >= BlocksAhead * BlockFrames)
            {
                Thread.Sleep(1000 * BlockFrames / Mixer.SampleRate);
                continue;
            }

            mixer.Mix(new(block, BlockFrames));
            framesMixed += BlockFrames;
            if (device is not null)
                SDL_PutAudioStreamData(device, (nint)block, BlockFrames * sizeof(Vector2));
        }
    }

    private void OpenDevice()
    {
        var format = new SDL_AudioSpec { format = SDL_AudioFormat.SDL_AUDIO_F32LE, channels = 2, freq = Mixer.SampleRate };
        device = hasAudio ? SDL_OpenAudioDeviceStream(SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK, &format, null, 0) : null;
        if (device is not null)
            SDL_ResumeAudioStreamDevice(device);
    }
}
