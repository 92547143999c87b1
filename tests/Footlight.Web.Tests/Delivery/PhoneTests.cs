using SkiaSharp;

namespace Footlight.Web.Tests;

/// <summary>Chromium, made to behave as phones do.</summary>
public sealed class PhoneTests(Chromium chromium)
{
    private const string SmallTextures = """
        const gl = WebGL2RenderingContext.prototype, { getParameter, texStorage2D } = gl;
        gl.getParameter = function (name) { return name === this.MAX_TEXTURE_SIZE ? 2048 : getParameter.call(this, name); };
        gl.texStorage2D = function (...values) {
          if (Math.max(values[3], values[4]) > 2048) throw new Error('The texture is too large.');
          texStorage2D.apply(this, values);
        };
        """;

    private const string FilmsNeedGesture = """
        const { play } = HTMLMediaElement.prototype;
        window.refusals = 0;
        HTMLMediaElement.prototype.play = function () {
          if (window.event?.isTrusted && /pointerup|keydown|click/.test(window.event.type)) return play.call(this);
          refusals++;
          return Promise.reject(new DOMException('Not allowed.', 'NotAllowedError'));
        };
        """;

    /// <summary>It measures what reaches the speakers on the left.</summary>
    private const string Meter = """
        navigator.audioSession = { type: 'auto' };
        const { connect } = AudioNode.prototype;
        AudioNode.prototype.connect = function (target) {
          if (target instanceof AudioDestinationNode) connect.call(this, window.meter = new AnalyserNode(this.context));
          return connect.call(this, target);
        };
        window.peak = () => {
          const samples = new Float32Array(2048);
          window.meter?.getFloatTimeDomainData(samples);
          return Math.max(...samples);
        };
        """;

    [Fact]
    public async Task A_picture_beyond_the_largest_texture_shows_and_a_refused_film_starts_with_the_next_tap()
    {
        using var game = new HostedGame("@back Red\n@char Tall\nTall.\n@movie Film block!\nAfter.")
            .WithPicture("backgrounds/Red", SKColors.Red)
            .WithPicture("characters/Tall", SKColors.Lime, 600, 3000)
            .WithMedia("movies/Film.ogv", "color=blue:s=64x36:d=0.5");
        await using var tab = await game.Start(chromium, SmallTextures + FilmsNeedGesture);
        var reader = new Reader(tab);
        await tab.See(SKColors.Lime);
        await tab.Until(async () =>
        {
            await tab.Page.EvaluateAsync(
                "for (const type of ['keydown', 'keyup']) dispatchEvent(new KeyboardEvent(type, { key: ' ' }))");
            return await tab.Page.EvaluateAsync<bool>("refusals > 0");
        }, () => "the film to be refused");

        await tab.Page.Mouse.ClickAsync(10, 10);
        await reader.Expect("After.");
        Assert.Empty(tab.Errors);
        Assert.Contains(game.Host.Sent, file => file.Name.EndsWith(".mp4", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Mono_is_as_loud_as_stereo_and_all_sound_obeys_the_silent_switch()
    {
        using var game = new HostedGame("@bgm Mono\nOne.\n@stopBgm fade:0\n@bgm Stereo\nTwo.\nThree.")
            .WithMedia("audio/Mono.wav", "aevalsrc=0.5*sin(2*PI*441*t):d=1")
            .WithMedia("audio/Stereo.wav", "aevalsrc=0.5*sin(2*PI*441*t)|0.5*sin(2*PI*441*t):d=1");
        await using var tab = await game.Start(chromium, Meter + BigGameTests.Listen);
        await tab.Page.WaitForFunctionAsync("peak() > 0.1");
        var mono = await Peak(tab);
        await new Reader(tab).ReadTo("Two.");
        await tab.Page.WaitForFunctionAsync("heard.length === 2 && peak() > 0.1");

        Assert.Equal(await Peak(tab), mono, 0.02);
        Assert.Equal("ambient", await tab.Page.EvaluateAsync<string>("navigator.audioSession.type"));
    }

    [Fact]
    public async Task The_game_keeps_to_the_safe_area_and_is_pressed_where_it_shows()
    {
        using var game = new HostedGame("@choice Left\n@choice Right goto:#Right\n# Right\nTo the right.");
        await using var tab = await game.Start(chromium);
        var session = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await session.SendAsync("Emulation.setSafeAreaInsetsOverride", new() { ["insets"] = new { top = 60, left = 40 } });
        await tab.Page.WaitForFunctionAsync("document.querySelector('canvas').height === 210");
        var canvas = await tab.Page.Locator("canvas").BoundingBoxAsync();
        Assert.Equal((40, 60), (canvas.X, canvas.Y));

        await tab.Frames(30);
        await new Reader(tab).Press("Right");
        await new Reader(tab).Expect("To the right.");
    }

    private static async Task<double> Peak(Tab tab)
    {
        await tab.Frames(30);
        return await tab.Page.EvaluateAsync<double>("peak()");
    }
}
