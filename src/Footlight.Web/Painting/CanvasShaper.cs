using Footlight.Scene;

namespace Footlight.Web;

/// <summary>Has the browser shape text, and find fonts for whatever the game's own lack.</summary>
internal sealed class CanvasShaper(Handles handles) : TextShaper
{
    private readonly List<FontFile> fonts = [];
    private int toldVersion = -1;

    public void Load(FontFile font, Action<string?>? done) =>
        Js.LoadFont(font.Family, font.Path, font.IsBold, font.IsItalic, failure =>
        {
            if (failure is null)
            {
                fonts.Add(font);
                OnFontsChanged();
            }

            done?.Invoke(failure);
        });

    protected override IReadOnlyList<int> FindWords(string text) => Js.FindWords(text);

    protected override TextRun CreateRun(string text, Font font, bool isRightToLeft)
    {
        if (toldVersion != Version)
        {
            // Fonts arrive in any order, so those of one rank go by their paths, as they do on the desktop.
            var ranked = fonts.OrderBy(each => Languages.RankOf(each, Language))
                .ThenBy(each => each.Path, StringComparer.OrdinalIgnoreCase);
            Js.SetLanguage(Language, Languages.HanStyleOf(Language), [.. ranked.Select(each => each.Family).Distinct()]);
            toldVersion = Version;
        }

        var handle = handles.Create();
        var width = Js.Shape(handle.Id, text, font.Family, font.Size, font.IsBold, font.IsItalic, isRightToLeft);
        return new Run(handle.Id, (float)width, text.Length) { Backing = handle };
    }

    private sealed class Run(int id, float width, int length) : TextRun(width)
    {
        private float[]? advances;

        public override float AdvanceTo(int index)
        {
            if (index <= 0 || index >= length)
                return index <= 0 ? 0 : Width;

            advances ??= new float[length];
            return advances[index] > 0 ? advances[index] : advances[index] = Math.Min(Width, (float)Js.AdvanceTo(id, index));
        }
    }
}
