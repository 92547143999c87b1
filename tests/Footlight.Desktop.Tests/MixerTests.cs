using System.Diagnostics;
using System.Numerics;

namespace Footlight.Desktop.Tests;

public sealed class MixerTests : IDisposable
{
    private const int Rate = Mixer.SampleRate;
    private readonly TempFolder files = new();
    private readonly Mixer mixer;

    public MixerTests() => mixer = new(path => File.OpenRead(files[path]));

    public void Dispose()
    {
        mixer.Dispose();
        files.Dispose();
    }

    [Theory]
    [InlineData("a.ogg", 44100), InlineData("a.opus", 48000), InlineData("a.mp3", 44100), InlineData("a.wav", 22050), InlineData("a.flac", 48000)]
    public void Every_format_plays_at_its_pitch_and_loops_with_no_gap(string name, int rate)
    {
        var sound = mixer.Play(new(Tone(name, 200, rate, seconds: 1.5)) { Loop = true });
        var frames = Mix(5);
        Assert.Null(sound.Failure);

        // The tone is a whole number of waves, so a gapless loop is one unbroken sine.
        var worst = frames.Select((frame, i) => Math.Abs(frame.X - 0.5 * Math.Sin(Math.Tau * 200 * i / Rate))).Max();
        Assert.InRange(worst, 0, 0.1);
    }

    [Fact]
    public void An_intro_leads_into_the_loop_which_ends_when_told_to()
    {
        var sound = mixer.Play(new(Tone("loop.wav", 400)) { Intro = Tone("intro.wav", 100), Loop = true });
        Assert.Equal(50, Waves(Mix(0.5)), 1.0);
        Assert.Equal(300, Waves(Mix(0.75)), 1.0);
        sound.Loop = false;
        Assert.Equal(100, Waves(Mix(1)), 2.0);
        Assert.True(sound.HasEnded && mixer.IsSilent);
    }

    [Fact]
    public void Volume_pan_and_pitch_apply_and_stopping_does_not_click()
    {
        var sound = mixer.Play(new(Tone("a.wav", 200)) { Loop = true, Volume = 0.5f });
        (sound.Pan, sound.Pitch) = (-1, 2);
        var frames = Mix(0.5006);
        Assert.Equal(200, Waves(frames), 1.0);
        Assert.Equal((0.25, 0), (Math.Round(frames.Max(frame => frame.X), 2), frames.Max(frame => frame.Y)));

        sound.Dispose();
        Vector2[] ending = [frames[^1], .. Mix(0.2)];
        Assert.InRange(ending.Zip(ending[1..], Vector2.Distance).Max(), 0, 0.02);
        Assert.True(sound.HasEnded);
    }

    [Theory, InlineData("missing.ogg", "missing.ogg"), InlineData("text.ogg", "not an Ogg Vorbis")]
    public void A_bad_sound_fails_with_a_reason_and_the_rest_play_on(string name, string reason)
    {
        files.Write("text.ogg", "This is no sound.");
        var bad = mixer.Play(new(name));
        mixer.Play(new(Tone("a.wav", 200)));
        Assert.Equal(20, Waves(Mix(0.1)), 1.0);
        Assert.True(bad.HasEnded);
        Assert.Contains(reason, bad.Failure);
    }

    private static int Waves(Vector2[] frames) =>
        frames.Zip(frames[1..]).Count(pair => pair.First.X <= 0.1 && pair.Second.X > 0.1);

    private Vector2[] Mix(double seconds)
    {
        var frames = new Vector2[(int)(seconds * Rate)];
        for (var at = 0; at < frames.Length; at += 960) mixer.Mix(frames.AsSpan(at, Math.Min(960, frames.Length - at)));
        return frames;
    }

    private string Tone(string name, int hertz, int rate = Rate, double seconds = 0.5)
    {
        var source = FormattableString.Invariant($"aevalsrc=0.5*sin(2*PI*{hertz}*t):s={rate}:d={seconds}");
        Process.Start(Needs.Program("ffmpeg"), ["-loglevel", "error", "-f", "lavfi", "-i", source, files[name]]).WaitForExit();
        return name;
    }
}
