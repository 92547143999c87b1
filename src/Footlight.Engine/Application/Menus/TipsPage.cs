namespace Footlight.Engine;

/// <summary>The glossary: a list of tips, of which those that are unlocked can be read.</summary>
internal sealed class TipsPage
{
    /// <summary>The id of the tip that is open.</summary>
    public string? Selected { get; set; }

    public Element Render(MenuContext menu)
    {
        var theme = menu.Theme;
        var tips = menu.Session.Game.Config.Tips;
        bool IsUnlocked(string id) => menu.Session.Player.Progress.Unlockables[Tips.UnlockableOf(id)];

        var open = Selected is not null && tips.Has(Selected) && IsUnlocked(Selected)
            ? Selected
            : tips.Names.FirstOrDefault(IsUnlocked);
        Element Entry(string id, string title)
        {
            var isOpen = id.Equals(open, StringComparison.OrdinalIgnoreCase);
            var button = theme.Button(IsUnlocked(id) ? Markup.Plain(menu[title]) : "???", () => Selected = id, isOpen);
            return button with { Key = id, Disabled = !IsUnlocked(id) };
        }

        var list = new Scroll
        {
            Gap = 8,
            Padding = new(0, 0, 14, 0),
            Children = [.. tips.Select(tip => Entry(tip.Key, tip.Value.Title))],
        };
        var body = theme.Body with { Size = theme.Body.Size * 0.86f };
        Element?[] page = open is not null && tips[open] is { } shown
            ? [
                shown.Category.Length > 0 ? menu.Note(menu[shown.Category]) : null,
                menu.Heading(Markup.Plain(menu[shown.Title]), 48),
                new Label(menu.Spans(menu[shown.Text], body)) { LineHeight = 1.5f },
            ]
            : [menu.Note(menu["Tips appear here as you come across them."])];
        var text = new Scroll { Grow = 1, Gap = 14, Children = page };
        return menu.IsNarrow
            ? new Column { Gap = 32, Children = [list with { MaxHeight = 420 }, text] }
            : new Row { Gap = 48, ContentY = Align.Stretch, Children = [list with { Width = 420 }, text] };
    }
}
