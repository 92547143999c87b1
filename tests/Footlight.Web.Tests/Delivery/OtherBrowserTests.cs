using System.Diagnostics;
using System.Text;
using System.Threading.Channels;
using Footlight.Benchmarks;

namespace Footlight.Web.Tests;

/// <summary>The sample in Firefox and WebKit, in a real window and inside a frame.</summary>
public sealed class OtherBrowserTests(SampleSite site) : IClassFixture<SampleSite>
{
    /// <summary>It plays through the controls that a screen reader has, and posts each step and each fault.</summary>
    private const string Driver = """
        <!doctype html><title>Driver</title>
        <iframe src="index.html" style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>
        <script type="module">
          const tell = text => fetch('told', { method: 'POST', body: text });
          const game = () => frames[0].document;
          const until = async find => {
            for (let found; ; await new Promise(resolve => setTimeout(resolve, 100))) {
              const problem = game().querySelector('#problem')?.textContent;
              if (problem) throw new Error(problem);
              if (found = find()) return found;
            }
          };
          const button = name => [...game().querySelectorAll('#controls > button')].find(each => each.textContent.includes(name));
          const press = async name => (await until(() => button(name))).click();
          const said = text => game().querySelector('#lines').textContent.includes(text);
          const readOn = () => ['keydown', 'keyup'].forEach(type => frames[0].dispatchEvent(new KeyboardEvent(type, { key: ' ' })));
          try {
            await until(() => button('New game'));
            frames[0].console.log = text => tell(`fault: ${text}`);
            frames[0].onerror = text => tell(`fault: ${text}`);
            if (location.search === '?first') {
              await press('New game');
              await until(() => said('to bank the stove') || readOn());
              await press('Save');
              await press('Slot 1');
              await until(() => said('Saved'));
              await tell('saved');
            } else {
              await press('Load');
              await press('Slot 1');
              await until(() => said('to bank the stove'));
              await tell('loaded');
            }
          } catch (error) {
            await tell(`fault: ${error}`);
          }
        </script>
        """;

    private const string FirefoxSettings = """
        user_pref("webgl.force-enabled", true);
        user_pref("browser.aboutwelcome.enabled", false);
        user_pref("browser.preonboarding.enabled", false);
        user_pref("browser.sessionstore.resume_from_crash", false);
        user_pref("datareporting.policy.dataSubmissionEnabled", false);
        user_pref("network.dns.disabled", true);
        """;

    [Theory, InlineData("Firefox"), InlineData("WebKit")]
    public async Task A_save_outlives_a_restart_of_the_browser(string browser)
    {
        using var home = new TempFolder();
        using var desktop = new VirtualDesktop(800, 600);
        var program = browser == "Firefox" ? Needs.Program("firefox-esr") : MiniBrowser();
        home.Write("profile/user.js", FirefoxSettings);
        _ = site.Address;
        using var host = new GameHost(site.Folder);
        var told = Channel.CreateUnbounded<string>();
        host.Intercept = async (name, context) =>
        {
            if (name == "told")
                await told.Writer.WriteAsync(await new StreamReader(context.Request.InputStream).ReadToEndAsync());
            else if (name == "driver.html")
                await context.Response.OutputStream.WriteAsync(Encoding.UTF8.GetBytes(Driver));
            return name is "told" or "driver.html";
        };

        foreach (var (visit, expected) in new[] { ("first", "saved"), ("second", "loaded") })
        {
            string[] options = browser == "Firefox" ? ["--profile", home["profile"], "--kiosk"] : ["--geometry=800x600"];
            var start = new ProcessStartInfo(program, [.. options, $"{host.Address}driver.html?{visit}"]);
            foreach (var name in new[] { "HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME" })
                start.Environment[name] = home.Path;
            desktop.Launch(start);
            desktop.WaitUntil(() => told.Reader.Count > 0, $"the {visit} visit", Tab.Patience);
            Assert.Equal(expected, await told.Reader.ReadAsync(TestContext.Current.CancellationToken));
            if (visit == "second")
                desktop.WaitUntil(() => ShowsSunset(desktop, 300) || ShowsSunset(desktop, 400), "the window of the post office");
            desktop.Kill();
        }
    }

    /// <summary>With no window manager, each browser picks its own size, which moves the picture.</summary>
    private static bool ShowsSunset(VirtualDesktop desktop, int x) =>
        Enumerable.Range(20, 30).Select(row => desktop.PixelAt(x, 10 * row)).Any(color => color >> 16 > (color & 0xFF) + 50);

    private static string MiniBrowser()
    {
        var found = Directory.Exists("/usr/lib")
            ? Directory.GetDirectories("/usr/lib", "*-linux-gnu").Select(each => Path.Combine(each, "webkit2gtk-4.1/MiniBrowser"))
                .FirstOrDefault(File.Exists)
            : null;
        Needs.That(found is not null, "This test needs the MiniBrowser of WebKitGTK.");
        return found;
    }
}
