using System.Diagnostics;

namespace Footlight.Engine.Tests;

public sealed class MediaTests
{
    private const uint Red = 0xFF0000, Green = 0x00FF00, Blue = 0x0000FF, Opaque = 0xFF000000;

    [Theory]
    [InlineData(160, 120, false)]
    [InlineData(160, 100, false)]
    [InlineData(215, 90, false)]
    [InlineData(160, 120, true)]
    [InlineData(215, 90, true)]
    public void A_background_fills_the_window_with_actors_in_view_unless_the_game_asks_for_bars(int width, int height, bool bars)
    {
        var files = MemoryFiles.Of("@hideUI time:0\n@back Red\n@char A pos:3\n@char B pos:97\n@i", config: $"[stage]\nbars = {(bars ? "true" : "false")}")
            .WithPicture("backgrounds/Red", Opaque | Red).WithPicture("characters/A", Opaque | Green, 100, 400).WithPicture("characters/B", Opaque | Blue, 100, 400);
        using var play = new Screenplay(files.Load(), width: width, height: height);
        using var frame = play.Wait(1).Host.Capture();
        var colours = frame.Pixels.Select(pixel => (uint)pixel & 0xFFFFFF).ToList();
        Assert.Equal(bars, colours.Contains(0));
        Assert.True(colours.Count(colour => colour == Green) > 200 && colours.Count(colour => colour == Blue) > 200);
        Assert.True(bars || colours.TakeLast(width).Contains(Green), "A character stands on the window's edge.");
    }

    [Theory]
    [InlineData("Body/Base Face/Calm Face/Glad", "", "+Body/Base,+Face/Calm")]
    [InlineData("Body Face/Calm Face/Default", "", "+Body,+Face/Default")]
    [InlineData("Coat/Calm Coat/Glad Gown/Calm", "", "Coat/Calm")]
    [InlineData("Default Extra/Glad", "", "Default")]
    [InlineData("Body/Base Face/Calm", "[characters.Nel]\nkind = \"sprite\"", "Body/Base")]
    public void A_layered_actor_enters_whole_and_a_sprite_in_folders_stays_one(string pictures, string config, string appearance)
    {
        var files = MemoryFiles.Of("@char Nel", config: config);
        Array.ForEach(pictures.Split(' '), name => files.With($"characters/Nel/{name}.png", ""));
        Assert.Equal(appearance, Playthrough.Of(files.Load()).Reads("").State.Get(ActorSort.Characters.State)["Nel"].Appearance);
    }

    [Theory]
    [InlineData("Glad", new[] { Green })]
    [InlineData("Walk", new[] { Blue, Red })]
    public void The_frames_of_an_atlas_are_appearances(string appearance, uint[] seen)
    {
        string[] frames = [.. "Walk_02 Glad Walk_01".Split(' ').Select((name, i) => $$$"""
            "{{{name}}}.png": {"frame": {"x": {{{i * 4}}}, "y": 0, "w": 4, "h": 4}}
            """)];
        var files = MemoryFiles.Of($"@hideUI time:0\n@char Pack.{appearance} scale:200 time:0\n@i\n@char Pack.Sad")
            .With("characters/Pack.json", $"{{\"frames\": {{{string.Join(',', frames)}}}}}")
            .With("characters/Pack.png", Encode("a.png", "color=black:s=12x4,format=rgb24,geq=r=255*lt(X\\,4):g=255*between(X\\,4\\,7):b=255*gt(X\\,7)", "-frames:v", "1"));
        using var play = new Screenplay(files.Load(), width: 160, height: 90);
        Assert.Equal(seen, Enumerable.Range(0, 6).Select(_ => play.Wait(0.05).ColorAt(50, 30)).Distinct().Order());
        Assert.Equal("missing-asset", Assert.Single(play.Next().Problems).Code);
    }

    [Theory]
    [InlineData("a.gif", "gif", "0", Red)]
    [InlineData("a.gif", "gif", "-1", Green)]
    [InlineData("a.webp", "libwebp_anim", "0", Red)]
    public void An_animated_picture_plays_from_when_it_is_shown(string name, string codec, string loops, uint third)
    {
        var film = Encode(name, "color=black:s=64x36:r=1:d=2,format=rgb24,geq=r=255*eq(N\\,0):g=255*eq(N\\,1):b=0", "-c:v", codec, "-loop", loops);
        using var play = new Screenplay(MemoryFiles.Of("@hideUI time:0\n@wait 1\n@back a time:0\n@i").With("backgrounds/" + name, film).Load());
        play.Wait(0.4);
        Assert.Equal([Red, Green, third], Enumerable.Range(0, 3).Select(_ => Pure(play.Wait(1).ColorAt(50, 50))));
    }

    [Theory, InlineData("Sea", Red), InlineData("SeaNoLoop", Green)]
    public void A_video_repeats_unless_its_name_says_not_to_and_then_keeps_its_last_frame(string name, uint third)
    {
        const string RedThenGreen = "color=black:s=64x36:r=1:d=2,format=rgb24,geq=r=255*eq(N\\,0):g=255*eq(N\\,1):b=0";
        var files = MemoryFiles.Of($"@hideUI time:0\n@back {name} time:0\n@i")
            .With($"backgrounds/{name}.webm", Encode("a.webm", RedThenGreen, "-c:v", "libvpx", "-pix_fmt", "yuv420p"));
        using var play = new Screenplay(files.Load());
        Assert.Equal([Red, Green, third], new[] { 0.4, 1, 1 }.Select(seconds => Pure(play.Wait(seconds).ColorAt(50, 50))));
    }

    [Theory, InlineData("libvpx-vp9"), InlineData("libvpx")]
    public void A_transparent_video_shows_what_is_behind_it(string codec)
    {
        var film = Encode("a.webm", "color=lime:s=64x36:d=1,format=rgba,geq=r=0:g=255:b=0:a=255*lt(X\\,32)",
            "-c:v", codec, "-pix_fmt", "yuva420p", "-auto-alt-ref", "0");
        using var play = new Screenplay(MemoryFiles.Of("@hideUI time:0\n@back Red time:0\n@back a id:Over time:0\n@i")
            .WithPicture("backgrounds/Red", Opaque | Red).With("backgrounds/a.webm", film).Load());
        Assert.Equal((Green, Red), (Pure(play.ColorAt(20, 50)), Pure(play.ColorAt(80, 50))));
    }

    [Theory, InlineData("1.13", 0), InlineData("1.21", 1.5f)]
    public void An_old_dialect_takes_a_missing_item_of_the_cameras_offset_for_zero(string dialect, float y) =>
        Assert.Equal(y, Playthrough.In(dialect, "@camera offset:-3,1.5\n@camera offset:0\n@camera zoom:0.1").State.Get(SceneState.Key).Offset.Y);

    [Fact]
    public void A_games_own_effect_gets_words()
    {
        var game = MemoryFiles.Of("@spawn Sparks params:Nel,3,true").Load(Game.CreateCatalog().Add(new Sparks()));
        var effect = Playthrough.Of(game).Reads("").State.Get(RunningEffects.Key).Effects["Sparks"];
        Assert.Equal(("Nel,3,true", "Nel", 3, 1), (string.Join(',', effect.Params), effect.Target, effect[1], effect[2]));
    }

    /// <summary>A colour without what compression does to it.</summary>
    private static uint Pure(uint colour) => ((colour & 0x808080) >> 7) * 255;

    private static byte[] Encode(string name, string source, params string[] options)
    {
        using var folder = new TempFolder();
        Process.Start(Needs.Program("ffmpeg"), ["-loglevel", "error", "-f", "lavfi", "-i", source, .. options, folder[name]]).WaitForExit();
        return File.ReadAllBytes(folder[name]);
    }

    private sealed class Sparks() : DrawnEffect("Sparks")
    {
        public override void Draw(DrawList list, in EffectFrame frame) { }
    }
}
