namespace Footlight.Engine;

/// <summary>The pictures that the player has unlocked. Those that differ only in a <c>_number</c> share a tile.</summary>
internal sealed class GalleryPage
{
    private const int PerPage = 6;
    private const float Gap = 22;

    private int page;
    private List<string> viewing = [];

    public Element Render(MenuContext menu)
    {
        var unlocked = menu.Session.Player.Progress.Unlockables;
        var tiles = Gallery.Items(menu.Session.Game).GroupBy(item => Stem(item.Id), StringComparer.OrdinalIgnoreCase).ToList();
        var pages = Math.Max(1, (tiles.Count + PerPage - 1) / PerPage);
        var columns = menu.IsNarrow ? 2 : 3;
        var width = MathF.Floor((MenuSheet.InnerWidth(menu) - 14 - ((columns - 1) * Gap)) / columns);
        var shown = tiles.Skip(page * PerPage).Take(PerPage)
            .Select(tile => Tile(menu, tile.Key,
                [.. tile.Where(item => unlocked[item.Id]).Select(item => menu.Session.Localizer.FileSafely(item.File))], width));
        return new Column
        {
            Children =
            [
                new Scroll { Grow = 1, Children = [new Row { Wrap = true, Gap = Gap, Children = [.. shown] }] },
                pages == 1 ? null : new Row
                {
                    Gap = 12,
                    Children =
                    [
                        menu.IconButton(Icons.Previous, "Previous page", () => page = (page + pages - 1) % pages),
                        new Label($"{page + 1} / {pages}", menu.Theme.Caption),
                        menu.IconButton(Icons.Next, "Next page", () => page = (page + 1) % pages),
                    ],
                },
            ],
        };
    }

    /// <summary>The picture that is open over the whole screen, if any. A click goes on to the next of its tile.</summary>
    public Element? Viewer(MenuContext menu) => viewing is not [var file, ..] ? null : new Box
    {
        Key = "viewer",
        Modal = true,
        OnCancel = () => viewing = [],
        Style = new() { Background = Color.Black },
        Enter = new() { Opacity = 0 },
        Children = [new Picture(menu.View.UseTexture(file))
        {
            Width = Length.Fill,
            Height = Length.Fill,
            Description = menu["Next"],
            AutoFocus = true,
            OnClick = () => viewing = viewing[1..],
        }],
    };

    private Box Tile(MenuContext menu, string name, List<string> files, float width) => new()
    {
        Key = name,
        Width = width,
        Height = width * 9 / 16,
        Padding = 4,
        Description = files.Count > 0 ? name[3..] : menu["Locked"],
        OnClick = () => viewing = files,
        Disabled = files.Count == 0,
        Style = new()
        {
            Background = menu.Theme.Text.Fade(0.04f),
            Foreground = menu.Theme.Text.Fade(0.3f),
            Radius = menu.Theme.Radius * 0.7f,
            Border = menu.Theme.Edge,
            BorderWidth = 2,
        },
        Hover = new() { Border = menu.Theme.Accent, BorderWidth = 4 },
        Children = [files is [var first, ..]
            ? new Picture(menu.View.UseTexture(first))
            {
                Fit = Fit.Cover,
                Clip = true,
                Style = new() { Radius = menu.Theme.Radius * 0.55f },
            }
            : new Icon(Icons.Padlock, 56)],
    };

    private static string Stem(string id) =>
        id.LastIndexOf('_') is > 3 and var mark && !id.AsSpan(mark + 1).ContainsAnyExceptInRange('0', '9') ? id[..mark] : id;
}
