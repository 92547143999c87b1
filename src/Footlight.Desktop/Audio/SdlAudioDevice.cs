using System.Numerics;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>The system's default device. SDL moves it along when the player chooses or plugs in another.</summary>
/// <remarks>With <c>SDL_AUDIO_DRIVER=disk</c>, SDL writes what it would play to <c>SDL_AUDIO_DISK_OUTPUT_FILE</c>.</remarks>
internal sealed unsafe class SdlAudioDevice(SDL_AudioStream* stream) : IAudioDevice
{
    public int FramesQueued => Math.Max(0, SDL_GetAudioStreamQueued(stream)) / sizeof(Vector2);

    public int Latency
    {
        get
        {
            SDL_AudioSpec format;
            int frames;
            var isKnown = SDL_GetAudioDeviceFormat(SDL_GetAudioStreamDevice(stream), &format, &frames) && format.freq > 0;
            return isKnown ? (int)((long)frames * Mixer.SampleRate / format.freq) : 0;
        }
    }

    /// <summary>Null where there is no device.</summary>
    public static SdlAudioDevice? Open()
    {
        // Asked for a device that is not there, ALSA fills the terminal with complaints.
        int count;
        SDL_free(SDL_GetAudioPlaybackDevices(&count));
        var format = new SDL_AudioSpec { format = SDL_AudioFormat.SDL_AUDIO_F32LE, channels = 2, freq = Mixer.SampleRate };
        var stream = count > 0 ? SDL_OpenAudioDeviceStream(SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK, &format, null, 0) : null;
        if (stream is null)
            return null;

        SDL_ResumeAudioStreamDevice(stream);
        return new(stream);
    }

    public void Queue(ReadOnlySpan<Vector2> frames)
    {
        fixed (Vector2* first = frames)
            SDL_PutAudioStreamData(stream, (nint)first, frames.Length * sizeof(Vector2));
    }

    public void Dispose() => SDL_DestroyAudioStream(stream);
}
