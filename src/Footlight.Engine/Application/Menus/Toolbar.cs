namespace Footlight.Engine;

/// <summary>The row of small buttons under the dialogue box.</summary>
internal static class Toolbar
{
    private const float Height = Theme.ToolbarHeight;

    public static Element Render(MenuContext menu)
    {
        var controls = menu.Game.Controls;
        var pacing = menu.Flow.Pacing;
        var hasLabels = !menu.IsNarrow;
        Element? Tool(
            Outline icon, string name, PlayerAction action, bool? isOn = null, bool isEnabled = true, Action? click = null) =>
            !controls.Allows(action) ? null : new Row
            {
                Key = name,
                Description = menu[name],
                OnClick = click ?? (() => controls.Do(action)),
                Disabled = !isEnabled,
                FocusMode = FocusMode.TabOnly,
                Role = isOn is null ? Role.Button : Role.Toggle,
                Level = isOn is null ? null : isOn.Value ? 1 : 0,
                Height = Height - 14,
                Padding = new(hasLabels ? 16 : 38, 0),
                Gap = 8,
                Style = new()
                {
                    Foreground = isOn == true
                        ? menu.Theme.Accent
                        : menu.Theme.Text.Fade(!isEnabled ? 0.35f : menu.Theme.IsHighContrast ? 1 : 0.8f),
                    Radius = Height,
                    Border = menu.Theme.Accent.Fade(0),
                    BorderWidth = 2,
                },
                Hover = new() { Foreground = menu.Theme.Accent },
                Focused = new() { Foreground = menu.Theme.Accent, Border = menu.Theme.Accent },
                Children =
                [
                    new Icon(icon, hasLabels ? 22 : 34),
                    hasLabels ? new Label(menu[name], menu.Theme.Caption with { Size = 21 }) : null,
                ],
            };

        return new Row
        {
            Key = "toolbar",
            Height = Height,
            AlignY = Align.End,
            ContentX = Align.Center,
            Style = new()
            {
                Background = menu.Theme.IsHighContrast
                    ? Color.Black
                    : Brush.Vertical(Color.Black.Fade(0), Color.Black.Fade(0.55f), Color.Black.Fade(0.7f)),
            },
            Enter = new() { Opacity = 0 },
            Children =
            [
                Tool(Icons.Back, "Back", PlayerAction.Rollback, isEnabled: menu.Session.Player.CanRollBack),
                Tool(Icons.Backlog, "History", PlayerAction.ShowBacklog),
                Tool(Icons.Auto, "Auto", PlayerAction.AutoPlay, pacing.IsAuto),
                Tool(Icons.Skip, "Skip", PlayerAction.ToggleSkip, pacing.IsSkipToggled || pacing.IsSkipHeld),
                Tool(Icons.Save, "Save", PlayerAction.QuickSave, isEnabled: menu.Flow.CanSave,
                    click: () => menu.Flow.Page = MenuPage.Save),
                Tool(Icons.Menu, "Menu", PlayerAction.Pause),
            ],
        };
    }
}
