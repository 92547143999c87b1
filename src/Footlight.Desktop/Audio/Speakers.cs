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
    private const int BlockFrames = Mixer.SampleRate / 50, BlocksAhead = 4;
    private readonly Mixer _mixer;
    private readonly Thread _thread;
    private readonly AutoResetEvent _wake = new(false);
    private readonly Stopwatch _silentClock = new();
    private readonly bool _hasAudio = SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
    private SDL_AudioStream* _device;
    private long _framesMixed;
    private volatile bool _isClosing;

    public Speakers(Func<string, Stream> open)
    {
        _mixer = new(open);
        _thread = new(Feed) { Name = "Footlight audio", IsBackground = true, Priority = ThreadPriority.AboveNormal };
        _thread.Start();
    }

    private long FramesQueued => _device is null
        ? _framesMixed - (long)(_silentClock.Elapsed.TotalSeconds * Mixer.SampleRate)
        : SDL_GetAudioStreamQueued(_device) / sizeof(Vector2);

    public ISound Play(SoundRequest request)
    {
        var sound = _mixer.Play(request);
        _wake.Set();
        return sound;
    }

    public void Dispose()
    {
        _isClosing = true;
        _wake.Set();
        _thread.Join();
        _wake.Dispose();
        _mixer.Dispose();
        if (_device is not null) SDL_DestroyAudioStream(_device);
        if (_hasAudio) SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
    }

    private void Feed()
    {
        var block = stackalloc Vector2[BlockFrames];
        while (!_isClosing)
        {
            if (_mixer.IsSilent)
            {
                _silentClock.Stop();
                _wake.WaitOne();
                continue;
            }
            if (_framesMixed == 0) OpenDevice();
            _silentClock.Start();
            if (FramesQueued >= BlocksAhead * BlockFrames)
            {
                Thread.Sleep(1000 * BlockFrames / Mixer.SampleRate);
                continue;
            }
            _mixer.Mix(new(block, BlockFrames));
            _framesMixed += BlockFrames;
            if (_device is not null) SDL_PutAudioStreamData(_device, (nint)block, BlockFrames * sizeof(Vector2));
        }
    }

    private void OpenDevice()
    {
        var format = new SDL_AudioSpec { format = SDL_AudioFormat.SDL_AUDIO_F32LE, channels = 2, freq = Mixer.SampleRate };
        _device = _hasAudio ? SDL_OpenAudioDeviceStream(SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK, &format, null, 0) : null;
        if (_device is not null) SDL_ResumeAudioStreamDevice(_device);
    }
}
