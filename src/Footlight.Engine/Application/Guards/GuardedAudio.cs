namespace Footlight.Engine;

/// <summary>A game's own speakers. A sound for which they throw is reported, and is then over.</summary>
internal sealed class GuardedAudio(IAudioOutput inner, CodeGuard guard) : IAudioOutput
{
    /// <summary>The speakers that a game's setups make of the host's.</summary>
    public static IAudioOutput Around(IAudioOutput usual, Game game, CodeGuard guard)
    {
        var chosen = guard.SetUp(game.Catalog, usual, (setup, audio) => setup.Audio(audio));
        return chosen == usual ? usual : new GuardedAudio(chosen, guard);
    }

    public ISound Play(SoundRequest request) => guard.Call(inner.GetType().Name, () => inner.Play(request)) is { } sound
        ? new GuardedSound(sound, guard)
        : new Silence().Play(request);

    private sealed class GuardedSound(ISound inner, CodeGuard guard) : ISound
    {
        private bool hasThrown;

        public float Volume { get => Get(() => inner.Volume); set => Try(() => inner.Volume = value); }

        public float Pitch { get => Get(() => inner.Pitch); set => Try(() => inner.Pitch = value); }

        public float Pan { get => Get(() => inner.Pan); set => Try(() => inner.Pan = value); }

        public bool Loop { get => Get(() => inner.Loop); set => Try(() => inner.Loop = value); }

        public float? Loudness => Get(() => inner.Loudness);

        public bool HasEnded => Get(() => inner.HasEnded) || hasThrown;

        public string? Failure => Get(() => inner.Failure);

        public void Dispose() => Try(inner.Dispose);

        private T? Get<T>(Func<T> read)
        {
            var value = default(T);
            Try(() => value = read());
            return value;
        }

        private void Try(Action work) => hasThrown |= !guard.Try(inner.GetType().Name, work);
    }
}
