using Microsoft.Playwright;

namespace Footlight.Web.Tests;

/// <summary>The page's side of losing nothing, and of letting no one else in.</summary>
public sealed class SafetyTests(Chromium chromium) : IAsyncDisposable
{
    private const string Entry = Writer.Entry;

    private readonly Writer writer = new();

    public ValueTask DisposeAsync() => writer.DisposeAsync();

    [Fact]
    public async Task An_edit_made_elsewhere_is_taken_up_and_a_clash_is_shown()
    {
        writer.Write(Entry, "One.\r\n");
        await writer.Arrive(chromium, hasPreview: false);
        await Writer.See(writer.Text, "One.");
        writer.Write(Entry, "One.\r\nTwo.\r\n");
        await Writer.See(writer.Text, "Two.");
        writer.Write("scripts/Other.nani", "Other.");
        await writer.See("Other.nani");

        // The other program gets there while this page's save is on its way.
        await writer.Page.RouteAsync("**/calls/save*", route =>
        {
            writer.Write(Entry, "Theirs.\r\n");
            return route.ContinueAsync();
        }, new() { Times = 1 });

        await writer.GoToLine(2);
        await writer.Page.Keyboard.InsertTextAsync(" Mine.");
        await writer.See("Nothing has been overwritten.");
        Assert.Equal("Theirs.\r\n", writer.Read(Entry));
        await writer.Audit("clash");

        await writer.Press("Compare");
        await Writer.See(writer.Page.GetByRole(AriaRole.Dialog), "Theirs.");
        await writer.Find(AriaRole.Button, "Decide later").ClickAsync();
        await writer.Press("Take theirs");
        await Writer.See(writer.Text, "Theirs.");
        await writer.TabTo(writer.Editor);
        await writer.Keys("Control+z");
        await writer.AwaitFile(Entry, "One.\r\nTwo. Mine.\r\n");
    }

    [Fact]
    public async Task Unsaved_text_survives_a_stopped_server_and_a_closed_tab()
    {
        writer.Write(Entry, "One.\n");
        writer.Write("scripts/Other.nani", "Other.\n");
        await writer.Arrive(chromium, hasPreview: false);
        await writer.Find(AriaRole.Button, "Other.nani").ClickAsync();
        await Writer.See(writer.Text, "Other.");
        await writer.Find(AriaRole.Button, "Entry.nani").ClickAsync();
        await writer.GoToLine(1);
        writer.StopServer();
        await writer.See("The Studio has stopped.");
        await writer.Page.Keyboard.TypeAsync(" Kept.");
        await writer.Find(AriaRole.Button, "Other.nani").ClickAsync();
        await writer.GoToLine(1);
        await writer.Page.Keyboard.TypeAsync(" Mine.");
        await writer.CloseTab();
        Assert.Equal("One.\n", writer.Read(Entry));

        writer.Write("scripts/Other.nani", "Theirs.\n");
        writer.StartServer();
        await writer.Page.GotoAsync(writer.Address);
        await writer.AwaitFile(Entry, "One. Kept.\n");
        await writer.See("Another program has changed scripts/Other.nani");
        Assert.Equal("Theirs.\n", writer.Read("scripts/Other.nani"));
        await writer.Press("Keep mine");
        await writer.AwaitFile("scripts/Other.nani", "Other. Mine.\n");
    }

    [Fact]
    public async Task Story_text_and_file_names_stay_text_in_every_view()
    {
        const string Markup = "<img src=x id=planted>";
        writer.Write("game.toml", $"title = '{Markup}'\n[variables]\nv = '{Markup}'\n[tips.'{Markup}']\n");
        writer.Write(Entry, $"# {Markup}\n@back \"{Markup}x\"\n@choice \"{Markup}\"\n    Ann: {Markup}\n@goto \"{Markup}x\"");
        writer.Write($"scripts/{Markup}.nani", Markup);
        writer.Write($"characters/{Markup}/{Markup}.png", Markup);
        writer.Write("locales/fr.po", $"msgid \"New game\"\nmsgstr \"</textarea>{Markup}\"");
        await writer.Arrive(chromium, hasPreview: false);
        await Writer.See(writer.Find(AriaRole.Region, "Problems"), Markup);
        foreach (var view in new[] { "Assets", "Story", "Translate", "Start", "Settings", "Ship" })
        {
            await writer.Find(AriaRole.Link, view).ClickAsync();
            if (view is "Settings" or "Ship")
                await writer.Find(AriaRole.Button, view == "Ship" ? "Build" : "Characters").ClickAsync();

            await Writer.See(writer.Page.Locator(".view:visible"), Markup);
        }

        Assert.Equal(0, await writer.Page.Locator("#planted").CountAsync());
    }

    [Fact]
    public async Task A_games_own_sections_data_and_editors_appear_once_its_code_is_trusted()
    {
        writer.Write(Entry, "One.\n");
        writer.Write("game.toml", "[characters.Orb]\n");
        writer.Write("code/editors/stars.js",
            File.ReadAllText(Repository.PathOf("docs/extending/configuration.md")).Split("```js")[1].Split("```")[0]);
        writer.Write("code/Shop.cs", """
            [Data]
            public sealed partial record Shop
            {
                public static ConfigSection<Shop> Section { get; } = new("shop");

                /// <summary>How good it is.</summary>
                [Between(1, 5), EditedWith("stars")] public int Rating { get; init; } = 1;

                public ImmutableArray<Ware> Wares { get; init; } = [];
            }

            [Data]
            public sealed partial record Ware(int Price = 1);

            public sealed class Ball() : ActorKind<Ware>("Ball")
            {
                public override ActorBody Create(ActorContext actor, Ware data) => new();
            }
            """);

        // The game beside the text would need a player of its own, which takes a minute to make.
        await writer.Arrive(chromium, hasPreview: false);
        await writer.See("Run this game’s code?");
        await writer.Audit("trust");
        await writer.Keys("Enter");
        await writer.GoTo("Settings");
        await writer.See("Choice handlers");
        Assert.Equal(0, await writer.Find(AriaRole.Button, "Shop").CountAsync());
        await writer.Press("Run its code");
        await writer.Press("Trust and run");

        await writer.Find(AriaRole.Button, "Shop").ClickAsync();
        await writer.See("How good it is.");
        await writer.Field("Rating").SelectOptionAsync(new SelectOptionValue { Label = "★★★" });
        await writer.Press("Add to Wares");
        await writer.Fill(writer.Field("Price"), "7\n");
        await writer.AwaitFile("game.toml", "[shop]\nrating = 3\nwares = [{ price = 7 }]\n");

        await writer.Press("Characters");
        await writer.Page.GetByText("Orb", new() { Exact = true }).Last.ClickAsync();
        await writer.Field("Kind").SelectOptionAsync("Ball");
        await writer.Fill(writer.Field("Price"), "9\n");
        await writer.AwaitFile("game.toml", "[characters.Orb]\nkind = \"Ball\"\n\n[characters.Orb.data]\nprice = 9\n");
        await writer.Audit("actor");

        var before = writer.Read("game.toml");
        await writer.Find(AriaRole.Button, "Remove Orb").ClickAsync();
        await writer.See("Removed Orb");
        Assert.DoesNotContain("Orb", writer.Read("game.toml"));
        await writer.Find(AriaRole.Button, "Undo").ClickAsync();
        await writer.AwaitFile("game.toml", before);
    }
}
