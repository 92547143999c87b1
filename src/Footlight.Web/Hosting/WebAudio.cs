using Footlight.Engine;

namespace Footlight.Web;

/// <summary>Sounds that the page decodes and mixes.</summary>
internal sealed class WebAudio : IAudioOutput
{
    private int lastId;

    public ISound Play(SoundRequest request) => new Sound(++lastId, request);

    private sealed class Sound : ISound
    {
        private readonly int id;
        private (float Volume, float Pitch, float Pan, bool Loop) settings;

        public Sound(int id, SoundRequest request)
        {
            this.id = id;
            settings = (request.Volume, 1, 0, request.Loop);
            Js.PlaySound(id, request.File, request.Intro, request.Loop, request.Volume,
                failure => (HasEnded, Failure) = (true, failure));
        }

        public float Volume { get => settings.Volume; set => Adjust(settings with { Volume = value }); }

        public float Pitch { get => settings.Pitch; set => Adjust(settings with { Pitch = value }); }

        public float Pan { get => settings.Pan; set => Adjust(settings with { Pan = value }); }

        public bool Loop { get => settings.Loop; set => Adjust(settings with { Loop = value }); }

        public float? Loudness => Js.LoudnessOf(id) is >= 0 and var level ? (float)level : null;

        public bool HasEnded { get; private set; }

        public string? Failure { get; private set; }

        public void Dispose() => Js.StopSound(id);

        private void Adjust((float, float, float, bool) settings)
        {
            if (this.settings == settings)
                return;

            this.settings = settings;
            Js.AdjustSound(id, Volume, Pitch, Pan, Loop);
        }
    }
}
