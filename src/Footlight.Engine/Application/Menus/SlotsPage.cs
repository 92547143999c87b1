using System.Globalization;

namespace Footlight.Engine;

/// <summary>The saves, six to a page. Page 0, which only loading has, holds the quick save and the autosaves.</summary>
internal sealed class SlotsPage
{
    private const int PerPage = 6;
    private const float Gap = 22;

    private int? chosenPage;

    public Element Render(MenuContext menu, bool saves)
    {
        var desk = menu.Flow.Saves;
        var first = saves ? 1 : 0;
        var last = SaveSlots.Count / PerPage;
        var hasNumbered = Enumerable.Range(1, PerPage).Any(number => !desk.Slots[SaveSlots.Numbered(number)].IsEmpty);
        var page = Math.Max(first, chosenPage ?? (hasNumbered ? 1 : 0));
        var slots = page == 0
            ? desk.Slots.QuickAndAutomatic
            : Enumerable.Range(((page - 1) * PerPage) + 1, PerPage).Select(number => desk.Slots[SaveSlots.Numbered(number)]);
        var columns = menu.IsNarrow ? 2 : 3;
        var width = MathF.Floor((MenuSheet.InnerWidth(menu) - 14 - ((columns - 1) * Gap)) / columns);
        return new Column
        {
            Gap = 14,
            Children =
            [
                new Scroll
                {
                    Grow = 1,
                    Children = [new Row
                    {
                        Wrap = true,
                        Gap = Gap,
                        ContentY = Align.Start,
                        Children = [.. slots.Select(slot => Card(menu, slot, width, saves))],
                    }],
                },
                new Row
                {
                    Gap = 12,
                    Children =
                    [
                        menu.IconButton(Icons.Previous, "Previous page", () => chosenPage = page == first ? last : page - 1),
                        new Label(page == 0 ? menu["Quick and automatic"] : $"{page} / {last}",
                            menu.Theme.Caption) { MinWidth = 120, TextAlign = TextAlign.Center },
                        menu.IconButton(Icons.Next, "Next page", () => chosenPage = page == last ? first : page + 1),
                        new Box { Grow = 1 },
                        saves
                            ? menu.Button("To a file", desk.ExportGameInHand)
                            : menu.Button("Import", () => desk.Import(number => chosenPage = ((number - 1) / PerPage) + 1)),
                    ],
                },
            ],
        };
    }

    private static Box Card(MenuContext menu, Slot slot, float width, bool saves)
    {
        var theme = menu.Theme;
        var desk = menu.Flow.Saves;
        var name = slot.Name == SaveSlots.Quick ? menu["Quick save"]
            : slot.Name.StartsWith("auto", StringComparison.Ordinal) ? menu["Autosave"] : $"{menu["Slot"]} {slot.Name[5..]}";
        void Use()
        {
            if (!saves)
                menu.Flow.Load(slot.Name);
            else if (slot.IsEmpty)
                desk.Save(slot.Name);
            else
                menu.Confirm("Replace this save?", "Replace", () => desk.Save(slot.Name));
        }

        var card = new Column
        {
            OnClick = Use,
            Disabled = !saves && slot.IsEmpty,
            Clip = true,
            Padding = 4,
            Style = new()
            {
                Background = theme.Text.Fade(slot.IsEmpty ? 0.03f : 0.07f),
                Radius = theme.Radius * 0.7f,
                Border = theme.Edge,
                BorderWidth = 2,
            },
            Hover = new() { Border = theme.Accent, BorderWidth = 4, Background = theme.Text.Fade(0.12f) },
            Children =
            [
                new Picture(slot.Thumbnail is { } picture ? menu.View.UseTexture(picture) : null)
                {
                    Height = width * 0.5f,
                    Fit = Fit.Cover,
                    Clip = true,
                    Style = new() { Radius = new Corners(theme.Radius * 0.55f, theme.Radius * 0.55f, 0, 0) },
                },
                new Column
                {
                    Padding = new(18, 10, 18, 12),
                    Children =
                    [
                        new Row
                        {
                            ContentX = Align.Stretch,
                            Children =
                            [
                                new Label(name, theme.Caption with { Bold = true, Size = theme.Caption.Size * 0.9f }),
                                menu.Note(slot.Summary is { SavedAt: > 0 } summary ? Age(menu, summary.SavedAt) : "", 0.8f),
                            ],
                        },
                        menu.Note(
                            slot.Fault is { } fault ? menu[fault] : slot.Summary?.Line.ReplaceLineEndings(" ") ?? menu["Empty"],
                            0.82f) with { MaxLines = 1, MinHeight = theme.Caption.Size * 1.1f },
                    ],
                },
            ],
        };
        var tools = new Row
        {
            AlignX = Align.End,
            AlignY = Align.Start,
            Margin = 12,
            Style = new() { Background = Color.Black.Fade(0.6f), Radius = 30 },
            Children =
            [
                menu.IconButton(Icons.Export, "Export", () => desk.Export(slot.Name), size: 52),
                menu.IconButton(Icons.Delete, "Delete",
                    () => menu.Confirm("Delete this save?", "Delete", () => desk.Delete(slot.Name)), size: 52),
            ],
        };
        return new() { Key = slot.Name, Width = width, Children = [card, slot.IsEmpty ? null : tools] };
    }

    // An age needs no time zone, which a web build does not carry.
    private static string Age(MenuContext menu, double savedAt)
    {
        var minutes = Math.Max(0, menu.Flow.Saves.Now - savedAt) / 60;
        string Ago(string wording, double count) =>
            menu[wording].Replace("{n}", ((int)count).ToString(CultureInfo.InvariantCulture));
        return minutes < 1 ? menu["just now"]
            : minutes < 60 ? Ago("{n} min ago", minutes)
            : minutes < 48 * 60 ? Ago("{n} h ago", minutes / 60)
            : Ago("{n} days ago", minutes / 60 / 24);
    }
}
