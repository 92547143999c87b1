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

    [Theory]
    [InlineData("a.ogg", "LOOPLENGTH=22050"), InlineData("a.flac", "LOOP_END=44100"), InlineData("a.mp3", "LOOPLENGTH=22050")]
    public void Loop_tags_repeat_only_their_part(string name, string end)
    {
        // Half a second each of 100, 400 and 1000 hertz.
        const string Source = "aevalsrc=0.5*sin(2*PI*t*if(lt(t\\,0.5)\\,100\\,if(lt(t\\,1)\\,400\\,1000))):s=44100:d=1.5";
        string[] tags = ["-metadata", "LOOPSTART=22050", "-metadata", end];
        Process.Start(Needs.Program("ffmpeg"), ["-loglevel", "error", "-f", "lavfi", "-i", Source, .. tags, files[name]]).WaitForExit();
        var sound = mixer.Play(new(name) { Loop = true });
        Assert.Equal(50, Waves(Mix(0.5)), 1.0);
        Assert.Equal(700, Waves(Mix(1.75)), 2.0);
        Assert.Equal(0.35, sound.Loudness.Value, 0.03);
        sound.Loop = false;
        Assert.Equal(100 + 500, Waves(Mix(1)), 3.0);
    }

    [Fact]
    public void A_damaged_packet_is_skipped_and_the_music_loops()
    {
        var bytes = File.ReadAllBytes(files[Tone("a.mp3", 200, 44100, seconds: 1)]);
        File.WriteAllBytes(files["a.mp3"], [.. bytes[..4000], .. new byte[700], .. bytes[4000..], .. Enumerable.Repeat((byte)'x', 900)]);
        var sound = mixer.Play(new("a.mp3") { Loop = true });
        Assert.InRange(Waves(Mix(4)), 680, 820);
        Assert.Null(sound.Failure);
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
