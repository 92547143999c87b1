using Footlight.Engine.Tests;
using SkiaSharp;
using Toward = Footlight.Scene.Navigation;

namespace Footlight.Tools.Tests;

public sealed class LookTests : IDisposable
{
    private const int Columns = 6, Shrink = 4, Patch = 10;

    // What lossy compression changes in a patch stays below this, and a moved or missing control does not.
    private const int Tolerance = 12;

    private const string Extras = """

        [tips.Ferry]
        title = "The night ferry"
        category = "Harbour"
        text = "Nobody has met its pilot, and nobody has <i>missed</i> it either."

        [extras]
        about = "Written by Somebody.\nMusic by <b>Somebody Else</b>."
        credits = "<b>Story</b>\nSomebody"
        music.Tune = { title = "A Tune", text = "On the hill" }
        scenes.Hill = { title = "The hill", start = "Entry", picture = "backgrounds/Meadow", text = "Where it began" }
        endings.Home = { title = "Home by dawn", text = "You kept your word." }
        endings.Sea = { title = "Lost at sea" }
        achievements.Early = { title = "Early riser", text = "See the dawn." }
        """;

    private static readonly (int Width, int Height)[] Sizes = [(1280, 720), (960, 720), (390, 844)];

    private static readonly Toward[] Arrows = [Toward.Up, Toward.Down, Toward.Left, Toward.Right];

    private readonly TempFolder folder = new();

    public static TheoryData<string> Names => ["default", .. Looks.Names];

    public static TheoryData<string, int, int> NamesAndSizes =>
        [.. Looks.Names.Prepend("default").SelectMany(look => Sizes.Select(size => (look, size.Width, size.Height)))];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(NamesAndSizes))]
    public void Every_screen_is_as_its_reference_picture_and_fit_for_a_finger(string look, int width, int height)
    {
        var game = GameIn(look);
        var keys = ScreenShots.KeysOf(game);
        using var shots =
            new ScreenShots(game, ScreenShots.HostFor(game, width, height), problem => Assert.Fail($"{problem}"));
        var tile = new SKSizeI(width / Shrink / Patch * Patch, height / Shrink / Patch * Patch);
        using var sheet = new SKBitmap(tile.Width * Columns, tile.Height * ((keys.Count + Columns - 1) / Columns));
        using var canvas = new SKCanvas(sheet);
        canvas.Clear(SKColors.Black);
        SKRectI PlaceOf(int index) => SKRectI.Create(new(index % Columns * tile.Width, index / Columns * tile.Height), tile);

        List<string> tooSmall = [];
        foreach (var (index, key) in keys.Index())
        {
            using var shot = shots.Show(key).Capture();
            using var image = SKImage.FromBitmap(shot);
            canvas.DrawImage(image, PlaceOf(index), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
            if (shots.Host.HasTouchScreen)
                tooSmall.AddRange(SmallControls(shots.Scene).Concat(SmallTexts(shots.Scene)).Select(name => $"{key}: {name}"));
        }

        var path = Repository.PathOf($"tests/Footlight.Tools.Tests/Screens/Pictures/{look}-{width}x{height}.webp");
        var file = sheet.Encode(SKEncodedImageFormat.Webp, 80).ToArray();
        if (Environment.GetEnvironmentVariable("FOOTLIGHT_UPDATE") == "1")
            AtomicFile.Write(path, file);

        using var reference = SKBitmap.Decode(path);
        using var actual = SKBitmap.Decode(file);
        Assert.Equal(reference.Info.Size, actual.Info.Size);
        Assert.Equal("", string.Join(", ", keys.Where((_, index) => Differ(actual, reference, PlaceOf(index)))));
        Assert.Equal("", string.Join(", ", tooSmall));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_look_has_no_problems_and_plays_by_keyboard_and_by_gamepad(string look)
    {
        var game = GameIn(look);
        Assert.Equal("[]", Tool.Run("check", folder["The Long Road"], "--json").Json["problems"].ToJsonString());

        using var play = new Screenplay(game, skipsTitle: false, width: 1280, height: 720);
        Assert.StartsWith("The road ends", play.Wait(1).Press(Key.Enter).Wait(2).Line);
        Assert.Equal("Good, isn't it?", play.Next(2).Wait(1).Press(Key.Down, Key.Down, Key.Enter).Line[..15]);

        // The bumpers turn the pages, and on each the D-pad reaches every control that Tab does.
        play.Press(GamepadButton.RightShoulder);
        HashSet<string> pages = [];
        while (pages.Add(play.Wait(0.5).View.Flow.Page))
        {
            Assert.Equal($"{play.View.Flow.Page}: ",
                $"{play.View.Flow.Page}: {string.Join(", ", OutOfReach(play.Application.Scene))}");
            play.Press(GamepadButton.RightShoulder);
        }

        Assert.Equal(9, pages.Count);
        Assert.Null(play.Press(GamepadButton.East).View.Flow.Page);
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void A_look_that_does_not_exist_makes_no_game()
    {
        Assert.Equal(2, Tool.Run("new", folder["Game"], "--look", "gothik").Status);
        Assert.False(Directory.Exists(folder["Game"]));
    }

    private static IEnumerable<string> SmallControls(SceneRoot scene) => scene.Focus.Controls()
        .Where(node => node.FocusMode != FocusMode.None && BoxOf(node) is { Width: < 43.99f } or { Height: < 43.99f })
        .Select(node => node.Accessible.Label);

    private static IEnumerable<string> SmallTexts(Node node) => !node.Visible ? [] : node.Children.SelectMany(SmallTexts).Concat(
        from span in (node as TextNode)?.Spans ?? []
        let size = (node.ToGlobal(new(0, span.Style.Size)) - node.ToGlobal(default)).Length()
        where size < 13.99f && !string.IsNullOrWhiteSpace(span.Text)
        select $"'{span.Text}' of size {size}");

    // The text of a field is a node within its element.
    private static Rect BoxOf(Node node) => node is TagNode ? node.WorldBounds : BoxOf(node.Parent);

    private static IEnumerable<string> OutOfReach(SceneRoot scene)
    {
        List<Node> reached = [scene.Focus.Current];
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var toward in Arrows)
            {
                scene.Focus.Current = reached[i];
                if (scene.Focus.Move(toward) && !reached.Contains(scene.Focus.Current))
                    reached.Add(scene.Focus.Current);
            }
        }

        scene.Focus.Current = reached[0];
        return scene.Focus.Controls().Where(node => node.FocusMode == FocusMode.Full)
            .Except(reached).Select(node => node.Accessible.Label);
    }

    private static bool Differ(SKBitmap first, SKBitmap second, SKRectI area)
    {
        for (var top = area.Top; top < area.Bottom; top += Patch)
        {
            for (var left = area.Left; left < area.Right; left += Patch)
            {
                var sum = 0;
                for (var i = 0; i < Patch * Patch; i++)
                {
                    var (x, y) = (left + (i % Patch), top + (i / Patch));
                    sum += Math.Abs(first.GetPixel(x, y).Green - second.GetPixel(x, y).Green);
                }

                if (sum > Tolerance * Patch * Patch)
                    return true;
            }
        }

        return false;
    }

    private Game GameIn(string look)
    {
        var path = folder["The Long Road"];
        Assert.Equal(0, Tool.Run("new", path, "--look", look).Status);
        File.AppendAllText(Path.Combine(path, "game.toml"), Extras);
        File.AppendAllText(Path.Combine(path, "scripts/Entry.nani"), "@unlock CG/Meadow\n");
        folder.Write("The Long Road/unlockables/CG/Meadow.webp",
            File.ReadAllBytes(Path.Combine(path, "backgrounds/Meadow.webp")));
        return GameFolder.Load(path);
    }
}
