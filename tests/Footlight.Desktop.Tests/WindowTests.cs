using System.Diagnostics;

namespace Footlight.Desktop.Tests;

public sealed class WindowTests
{
    private const int Gold = 0xf2b84b, Slate = 0x1d2233;

    private static ProcessStartInfo Playground => new("dotnet", [Path.Combine(AppContext.BaseDirectory, "Playground.dll")]);

    [Theory, InlineData("gl"), InlineData("cpu")]
    public void The_window_paints_hears_real_input_plays_sound_and_resizes(string painter)
    {
        using var desktop = new VirtualDesktop();
        var program = Playground;
        program.Environment["FOOTLIGHT_PAINTER"] = painter;
        desktop.Start(program, "Footlight playground");
        desktop.WaitUntil(() => desktop.PixelAt(300, 80) == Slate, "the first frame");

        desktop.Do("key", "6");
        desktop.WaitFor("Page Input");
        desktop.WaitUntil(() => desktop.PixelAt(400, 610) == Gold, "the bell to be painted");
        desktop.Do("mousemove", "169", "610", "click", "5");
        desktop.WaitFor("Wheel down");
        Assert.Equal(0, desktop.Loudest);
        desktop.Do("mousemove", "400", "610", "click", "1");
        desktop.WaitFor("Bell 1 rang");
        desktop.WaitUntil(() => desktop.Loudest > 0.01, "the chime to be heard");

        desktop.Do("key", "7");
        desktop.WaitFor("Page Views");
        desktop.WaitUntil(() => desktop.PixelAt(400, 610) != Gold, "the page to change");
        desktop.Do("mousemove", "200", "120", "click", "1", "sleep", "0.3", "type", "Odilex");
        desktop.Do("key", "BackSpace", "Return");
        desktop.WaitFor("Hello, Odile");

        desktop.Do("mousemove", "900", "600", "click", "1", "key", "6", "search", "--name",
            "Footlight playground", "windowsize", "640", "360");
        desktop.WaitUntil(() => desktop.PixelAt(200, 305) == Gold, "the smaller picture");
        desktop.Do("mousemove", "5", "5", "key", "q");
        Assert.Equal(0, desktop.WaitForExit());
    }

    [Fact]
    public void With_no_display_it_says_so()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux can be without a display.");
        var program = Playground;
        program.Environment.Remove("DISPLAY");
        program.Environment["WAYLAND_DISPLAY"] = "none";
        program.RedirectStandardError = true;
        using var process = Process.Start(program);
        Assert.Contains("There is no display", process.StandardError.ReadToEnd());
    }
}
