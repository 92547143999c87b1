namespace Footlight.Engine;

/// <summary>The glossary: a list of tips, of which those that are unlocked can be read.</summary>
internal sealed class TipsPage
{
    /// <summary>The id of the tip that is open.</summary>
    public string? Selected { get; set; }

    public Element Render(MenuContext menu)
    {
        var (theme, tips) = (menu.Theme, menu.Session.Game.Config.Tips);
        bool IsUnlocked(string id) => menu.Session.Player.Progress.Unlockables[Tips.UnlockableOf(id)];

        var open = Selected is not null && tips.Has(Selected) && IsUnlocked(Selected) ? Selected : tips.Names.FirstOrDefault(IsUnlocked);
        var list = new Scroll
        {
            Gap = 8,
            Padding = new(0, 0, 14, 0),
            Children = [.. tips.Select(tip => theme.Button(IsUnlocked(tip.Key) ? Markup.Plain(menu[tip.Value.Title]) : "???", () => Selected = tip.Key,
                tip.Key.Equals(open, StringComparison.OrdinalIgnoreCase)) with { Key = tip.Key, Disabled = !IsUnlocked(tip.Key) })],
        };
        var text = new Scroll
        {
            Grow = 1,
            Gap = 14,
            Children = open is null || tips[open] is not { } shown ? [menu.Note(menu["Tips appear here as you come across them."])] :
            [
                shown.Category.Length > 0 ? menu.Note(menu[shown.Category]) : null,
                menu.Heading(Markup.Plain(menu[shown.Title]), 48),
                new Label(menu.Spans(menu[shown.Text], theme.Body with { Size = theme.Body.Size * 0.86f })) { LineHeight = 1.5f },
            ],
        };
        return menu.IsNarrow
            ? new Column { Gap = 32, Children = [list with { MaxHeight = 420 }, text] }
            : new Row { Gap = 48, ContentY = Align.Stretch, Children = [list with { Width = 420 }, text] };
    }
}
