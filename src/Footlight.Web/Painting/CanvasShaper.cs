using Footlight.Scene;

namespace Footlight.Web;

/// <summary>Has the browser shape text, and find fonts for whatever the game's own lack.</summary>
internal sealed class CanvasShaper(Handles handles) : TextShaper
{
    public void Load(FontFile font, Action<string?>? done) =>
        Js.LoadFont(font.Family, font.Path, font.IsBold, font.IsItalic, failure =>
        {
            if (failure is null)
                OnFontsChanged();

            done?.Invoke(failure);
        });

    protected override TextRun CreateRun(string text, Font font, bool isRightToLeft)
    {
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
