using Footlight.Engine;

namespace Footlight.Web;

/// <summary>Sounds that the page decodes and mixes.</summary>
internal sealed class WebAudio : IAudioOutput
{
    private int _lastId;

    public ISound Play(SoundRequest request) => new Sound(++_lastId, request);

    private sealed class Sound : ISound
    {
        private readonly int _id;
        private (float Volume, float Pitch, float Pan, bool Loop) _settings;

        public Sound(int id, SoundRequest request)
        {
            (_id, _settings) = (id, (request.Volume, 1, 0, request.Loop));
            Js.PlaySound(id, request.File, request.Intro, request.Loop, request.Volume,
                failure => (HasEnded, Failure) = (true, failure));
        }

        public float Volume { get => _settings.Volume; set => Adjust(_settings with { Volume = value }); }

        public float Pitch { get => _settings.Pitch; set => Adjust(_settings with { Pitch = value }); }

        public float Pan { get => _settings.Pan; set => Adjust(_settings with { Pan = value }); }

        public bool Loop { get => _settings.Loop; set => Adjust(_settings with { Loop = value }); }

        public bool HasEnded { get; private set; }

        public string? Failure { get; private set; }

        public void Dispose() => Js.StopSound(_id);

        private void Adjust((float, float, float, bool) settings)
        {
            if (_settings == settings) return;
            _settings = settings;
            Js.AdjustSound(_id, Volume, Pitch, Pan, Loop);
        }
    }
}
