/// <summary>The coins and items, in a corner of the screen. <c>@showUI Satchel</c> opens it.</summary>
public sealed class Satchel() : Screen("Satchel")
{
    public override bool IsPassive => true;

    public override Element Render(ScreenContext screen)
    {
        var (theme, items) = (screen.Theme, screen.Session.Game.Section(InventoryConfig.Section).Items);
        Element Entry(string text, Color dot) => new Row
        {
            Key = text,
            Gap = 14,
            Children =
            [
                new Box { Width = 18, Height = 18, Style = new() { Background = dot, Radius = 9 } },
                new Label(text, theme.Caption),
            ],
        };

        return new Column
        {
            AlignX = Align.Start,
            AlignY = Align.Start,
            Margin = 32,
            Padding = new(28, 20),
            Gap = 8,
            Style = theme.Box,
            Children =
            [
                Entry($"{screen.State.Variables["coins"]} coins", theme.Accent),
                .. screen.State.Get(Bag.Key).Counts.Select(held =>
                    Entry($"{items[held.Key]?.Name} × {held.Value}", items[held.Key]?.Color ?? Tint.White)),
            ],
        };
    }
}
