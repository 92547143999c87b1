using Footlight.Tools;
using Microsoft.Playwright;

namespace Footlight.Web.Tests;

/// <summary>The text and the game beside it.</summary>
public sealed class WritingTests(Chromium chromium) : IAsyncDisposable
{
    private const string Entry = Writer.Entry;

    private readonly Writer writer = new();

    public ValueTask DisposeAsync() => writer.DisposeAsync();

    [Fact]
    public async Task The_game_follows_words_commands_variables_and_the_mouse()
    {
        NewGame.Create(writer.Around["game"]);
        writer.Write(Entry, """
            @char Wren
            @set coins=3
            @choice "Stay"
            @choice "Spend"
                @set coins--
            You have {coins}.
            Now {coins}.
            # Later
            Later.
            """);

        await writer.Arrive(chromium);
        await writer.AwaitGame();
        var game = writer.Page.FrameLocator("iframe");
        await Writer.See(game.Locator("#controls"), "Spend");
        await game.GetByRole(AriaRole.Button, new() { Name = "Spend" }).PressAsync("Enter");
        await Writer.See(writer.Played, "You have 2.");
        await ExpectMarkAt(6);

        await writer.GoToLine(6);
        await writer.Page.Keyboard.TypeAsync(" Enough.");
        await Writer.See(writer.Played, "You have 2. Enough.");
        await writer.GoToLine(2);
        await writer.Page.Keyboard.TypeAsync("0");
        await Writer.See(writer.Played, "You have 29. Enough.");

        writer.Write("screens/ToolbarUI.html", "<div><button onclick=\"@showUI PauseUI\">Mine</button></div>");
        await Writer.See(game.Locator("#controls"), "Mine");

        await Drag(0.5f, 0.25f);
        await writer.AwaitFile(Entry, "@char Wren pos:25,0\n");
        await writer.Fill(writer.Field("coins"), "100\n");
        await writer.See("changed by hand");
        await writer.Tab.Until(async () =>
        {
            await game.Locator("canvas").PressAsync("Enter");
            await writer.Tab.Frames(10);
            return (await writer.Played.TextContentAsync()).Contains("Now 100.");
        }, () => "the value that was set");

        await writer.GoToLine(9);
        await writer.Page.Keyboard.InsertTextAsync("\n@goto #Unwritten");
        await writer.See("1 error");
        await writer.GoToLine(9);
        await writer.Keys("Control+Enter");
        await ExpectMarkAt(9);
        await Drag(0.25f, 0.7f);
        await writer.AwaitFile(Entry, "# Later\n@char Wren pos:70,0\nLater.");
        await writer.Keys("Control+z");
        await writer.AwaitFile(Entry, "# Later\nLater.");
        Assert.Empty(writer.Tab.Errors);
    }

    [Theory]
    [InlineData("* Tea.\n* Coffee.\n- You drink.", "- You drink. # char Wren pos:25,0\n")]
    [InlineData("* Tea. -> END\n* [Coffee]\n* [Haggle] No luck. -> END", "No luck. # char Wren pos:25,0 -> END\n")]
    [InlineData("One.\nTwo.\nThree. # char Wren # wait 0", "Three. # char Wren pos:25,0 # wait 0\n")]
    public async Task A_drag_in_ink_moves_the_character_in_the_branch_that_is_played(string lines, string written)
    {
        NewGame.Create(writer.Around["game"]);
        File.Delete(writer.Around[$"game/{Entry}"]);
        writer.Write("scripts/Entry.ink", $"# char Wren\nPick.\n{lines}\n-> END\n");
        await writer.Arrive(chromium);
        await Writer.See(writer.Page.Locator(".where"), ".ink:", Writer.LongWait);
        await writer.GoToLine(5);
        await writer.Keys("Control+Enter");
        await Writer.See(writer.Page.Locator(".where"), ".ink:5");
        await writer.Tab.Frames(10);
        await Drag(0.5f, 0.25f);
        await writer.AwaitFile("scripts/Entry.ink", written);
    }

    [Fact]
    public async Task An_included_file_is_found_by_its_line_and_followed_to_a_new_name()
    {
        writer.Write("game.toml", "");
        writer.Write("scripts/Entry.ink", "INCLUDE parts/market.ink // The stalls\n-> market\n");
        writer.Write("scripts/parts/market.ink", "== market\nSalt for sale.\n-> END\n");
        await writer.Arrive(chromium, hasPreview: false);
        await writer.GoToLine(1);
        await writer.Keys("Home", "Control+ArrowRight", "Control+ArrowRight", "F12");
        await Writer.See(writer.Text, "Salt");
        await writer.Press("Rename");
        await writer.Fill(writer.Field("Path in the game"), "scripts/town/bazaar.ink\n");
        await writer.AwaitFile("scripts/Entry.ink", "INCLUDE town/bazaar.ink // The stalls\n");
    }

    [Fact]
    public async Task The_language_server_gives_help_definitions_and_renames_across_files()
    {
        writer.Write("game.toml", "dialect = '1.21'");
        writer.Write(Entry, "@goto 港#Jetty\n");
        writer.Write("scripts/港.nani", "Before.\n# Jetty\nThe boards creak.\n");
        await writer.Arrive(chromium, hasPreview: false);
        await writer.GoToLine(1);
        await writer.Keys("Control+k", "Control+i");
        await Writer.See(writer.Page.Locator(".monaco-hover:visible"), "The boards creak.");
        await writer.Keys("Escape", "F2");
        await writer.Page.Locator(".rename-input:focus").FillAsync("Pier");
        await writer.Keys("Enter");
        await writer.AwaitFile("scripts/港.nani", "# Pier\n");
        await writer.AwaitFile(Entry, "@goto 港#Pier\n");
        await writer.Keys("Control+z");
        await writer.AwaitFile("scripts/港.nani", "# Jetty\n");
        await writer.Keys("F12");
        await Writer.See(writer.Text, "Before.");
        await writer.Press("Rename this file");
        await writer.Fill(writer.Field("Path in the game"), "scripts/Act1/Port.nani\n");
        await writer.AwaitFile(Entry, "@goto Act1/Port#Jetty\n");
        await Assertions.Expect(writer.Editor).ToBeFocusedAsync();

        await writer.Press("New file");
        await writer.Page.Keyboard.TypeAsync("Act 2\n");
        await Writer.See(writer.Page.GetByRole(AriaRole.Heading, new() { Level = 1 }), "Act 2.nani");
        await writer.Page.Keyboard.TypeAsync("@goto Nowhere");
        await writer.See("1 error");
        Assert.Empty(writer.Tab.Errors);
    }

    /// <summary>The README's picture is taken here.</summary>
    [Fact]
    public async Task The_sample_plays_from_a_line_in_a_later_script()
    {
        var sample = Repository.PathOf("samples/tidewaiter");
        foreach (var file in Directory.GetFiles(sample, "*", SearchOption.AllDirectories))
            writer.Around.Write($"game/{Path.GetRelativePath(sample, file)}", File.ReadAllBytes(file));

        await writer.Arrive(chromium);
        await writer.AwaitGame();
        await writer.Find(AriaRole.Button, "Crossing.nani").ClickAsync();
        await Writer.See(writer.Text, "Custom House");
        await writer.GoToLine(30);
        await writer.Keys("Control+Enter");
        await Writer.See(writer.Played, "She runs the bakery.");
        await Assertions.Expect(writer.Field("knowsAda")).ToHaveValueAsync("true");
        await Writer.See(writer.Page.Locator(".picked"), "Ask Wren what she thinks");
        await writer.Audit("sample");
    }

    private async Task ExpectMarkAt(int line)
    {
        await writer.Find(AriaRole.Button, $"{Entry}:{line}").WaitForAsync();
        await Assertions.Expect(writer.Page.Locator(".margin-view-overlays > :has(.playing-mark)")).ToHaveTextAsync($"{line}");
    }

    /// <summary>Drags across the game, between two shares of its width.</summary>
    private async Task Drag(float from, float to)
    {
        var frame = await writer.Page.Locator("iframe").BoundingBoxAsync();
        var y = frame.Y + (frame.Height * 0.4f);
        await writer.Page.Mouse.MoveAsync(frame.X + (frame.Width * from), y);
        await writer.Page.Mouse.DownAsync();
        await writer.Page.Mouse.MoveAsync(frame.X + (frame.Width * to), y, new() { Steps = 3 });
        await writer.Page.Mouse.UpAsync();
    }
}
