using System.Diagnostics;
using System.Numerics;
using Footlight.Skia;

namespace Footlight.Desktop.Tests;

/// <summary>Sound on its way to a device, on a clock that the test moves.</summary>
public sealed class AudioFeedTests : IDisposable
{
    private const int Rate = Mixer.SampleRate, FramesInTick = Rate / 100;

    private readonly TempFolder files = new();
    private readonly Mixer mixer;
    private readonly AudioFeed feed;
    private Device pluggedIn;
    private TimeSpan now;

    public AudioFeedTests()
    {
        mixer = new(path => File.OpenRead(files[path]));
        feed = new(mixer, () => pluggedIn);
    }

    public void Dispose()
    {
        feed.Dispose();
        mixer.Dispose();
        files.Dispose();
    }

    [Fact]
    public void With_no_device_a_sound_takes_its_time_and_one_that_is_plugged_in_plays_the_rest()
    {
        var sound = mixer.Play(new(Make("a.wav", "sine=d=3")));
        Pass(1.5);
        Assert.Equal(1.5, feed.FramesHeard / (double)Rate, 0.03);

        pluggedIn = new();
        Pass(1.3);
        Assert.False(sound.HasEnded);
        Pass(0.4);
        Assert.True(sound.HasEnded);
        Assert.Equal(1, pluggedIn.Played.Count / (double)Rate, 0.15);
    }

    [Fact]
    public void A_device_that_stops_is_given_up_and_the_next_is_used()
    {
        var first = pluggedIn = new();
        mixer.Play(new(Make("a.wav", "sine=d=1")) { Loop = true });
        Pass(1);
        pluggedIn = new();
        Pass(3);
        Assert.True(first.IsClosed);
        Assert.Contains(pluggedIn.Played, frame => frame.X > 0.1);
    }

    [Fact]
    public void A_device_that_never_plays_does_not_keep_a_voice_from_ending()
    {
        pluggedIn = new() { IsDead = true };
        var sound = mixer.Play(new(Make("a.wav", "sine=d=3")));
        Pass(8);
        Assert.True(sound.HasEnded);
    }

    [Theory, InlineData(0.7), InlineData(1.4)]
    public void A_films_sound_starts_again_with_its_pictures_whatever_its_own_length(double soundSeconds)
    {
        pluggedIn = new();
        var click = FormattableString.Invariant($"aevalsrc=0.5*between(t\\,0.25\\,0.26):s=44100:d={soundSeconds}");
        var voice = mixer.Play(new(Make("a.wav", click)) { Loop = true }, isOfFilm: true);
        voice.PassSeconds = 1.001;
        Pass(20);

        var played = pluggedIn.Played;
        var clicks = Enumerable.Range(1, played.Count - 1).Where(i => played[i].X > 0.25 && played[i - 1].X <= 0.25).ToList();
        Assert.Equal(20, clicks.Count);
        Assert.All(clicks.Index(), each => Assert.Equal(0.25 + 1.001 * each.Index, each.Item / (double)Rate, 0.001));
        Assert.Equal(played.Count / (double)Rate, voice.SecondsWithin(feed.FramesHeard).Value, 0.011);
    }

    [Theory, InlineData(0.9), InlineData(1.1)]
    public void A_film_shows_the_picture_for_what_is_heard_although_the_window_keeps_another_time(double windowSpeed)
    {
        // Each frame is two levels brighter than the last.
        var path = Make("a.webm", "color=s=16x16:r=20:d=5,format=yuv420p,geq=lum=16+2*N:cb=128:cr=128",
            "-f", "lavfi", "-i", "sine=d=5", "-c:v", "libvpx", "-crf", "4", "-qmax", "4");
        pluggedIn = new();
        using var film = new Film(() => File.OpenRead(files[path]), repeats: false);
        film.Advance(TimeSpan.Zero, waits: true);
        var voice = mixer.Play(new(path), isOfFilm: true);
        for (var tick = 1; tick < 480; tick++)
        {
            Pass(0.01);

            // For a second the window is being dragged, and draws nothing.
            if (tick is > 200 and < 300)
                continue;

            film.SecondsHeard = voice.SecondsWithin(feed.FramesHeard);
            film.Advance(TimeSpan.FromSeconds(0.01 * windowSpeed), waits: true);
            var shownSeconds = film.Pixels[0] * 219 / 255.0 / 2 / 20;
            Assert.Equal(pluggedIn.Played.Count / (double)Rate, shownSeconds + 0.025, 0.075);
        }
    }

    private void Pass(double seconds)
    {
        for (var ticks = Math.Round(seconds * 100); ticks > 0; ticks--)
        {
            if (!mixer.IsSilent)
                feed.Fill(now);

            now += TimeSpan.FromMilliseconds(10);
            pluggedIn?.Play(FramesInTick);
        }
    }

    private string Make(string name, string source, params string[] more)
    {
        Process.Start(Needs.Program("ffmpeg"), ["-loglevel", "error", "-f", "lavfi", "-i", source, .. more, files[name]])
            .WaitForExit();
        return name;
    }

    private sealed class Device : IAudioDevice
    {
        private readonly Queue<Vector2> queued = [];

        public List<Vector2> Played { get; } = [];

        public bool IsDead { get; init; }

        public bool IsClosed { get; private set; }

        public int FramesQueued => queued.Count;

        public int Latency => 0;

        public void Queue(ReadOnlySpan<Vector2> frames)
        {
            foreach (var frame in frames)
                queued.Enqueue(frame);
        }

        public void Play(int frames)
        {
            while (!IsDead && frames-- > 0 && queued.TryDequeue(out var frame))
                Played.Add(frame);
        }

        public void Dispose()
        {
            IsClosed = true;
            queued.Clear();
        }
    }
}
