namespace Footlight.Scene;

/// <summary>The text, caret and selection of a field. Places are counted in graphemes.</summary>
internal sealed class LineEditor
{
    private int maxLength;

    public string Text { get; private set; } = "";

    public string Composition { get; private set; } = "";

    public int Caret { get; private set; }

    /// <summary>The other end of the selection.</summary>
    public int Mark { get; private set; }

    public int Length => TextSpan.CountGraphemes(Text);

    public string BeforeSelection => Text[..TextSpan.LengthOf(Text, Math.Min(Caret, Mark))];

    public string AfterSelection => Text[TextSpan.LengthOf(Text, Math.Max(Caret, Mark))..];

    public void Reset(string text, int maxLength)
    {
        this.maxLength = maxLength;
        if (text == Text)
            return;

        var wasAtEnd = Caret == Length;
        Text = text;
        MoveTo(wasAtEnd ? Length : Caret);
    }

    public void MoveTo(int place, bool selecting = false)
    {
        Caret = Math.Clamp(place, 0, Length);
        if (!selecting)
            Mark = Caret;
    }

    /// <summary>Returns whether the input belongs to the field. Typing keys do, so that they are not also shortcuts.</summary>
    public bool Handle(InputEvent input)
    {
        switch (input)
        {
            case TextInput typed:
                Composition = "";
                Replace(typed.Text);
                return true;
            case CompositionInput composing:
                Composition = composing.Text;
                return true;
            case KeyInput { IsDown: true } key when Composition.Length > 0
                || key.Key is not (Key.Tab or Key.Enter or Key.Escape or Key.Up or Key.Down or >= Key.F1):
                if (Composition.Length == 0)
                    Press(key);
                return true;
            default:
                return false;
        }
    }

    private void Press(KeyInput key)
    {
        var selecting = (key.Modifiers & Modifiers.Shift) != 0;
        var collapses = Caret != Mark && !selecting;
        switch (key.Key)
        {
            case Key.Left:
                MoveTo(collapses ? Math.Min(Caret, Mark) : Caret - 1, selecting);
                break;
            case Key.Right:
                MoveTo(collapses ? Math.Max(Caret, Mark) : Caret + 1, selecting);
                break;
            case Key.Home:
                MoveTo(0, selecting);
                break;
            case Key.End:
                MoveTo(Length, selecting);
                break;
            case Key.A when key.Modifiers == Modifiers.Control:
                Mark = 0;
                Caret = Length;
                break;
            case Key.Backspace or Key.Delete:
                if (Caret == Mark)
                    MoveTo(Caret + (key.Key == Key.Delete ? 1 : -1), selecting: true);
                Replace("");
                break;
        }
    }

    private void Replace(string typed)
    {
        typed = new(Array.FindAll(typed.ReplaceLineEndings(" ").ToCharArray(), c => !char.IsControl(c)));
        var before = BeforeSelection;
        var after = AfterSelection;
        before += typed[..TextSpan.LengthOf(typed, maxLength - TextSpan.CountGraphemes(before + after))];
        Text = before + after;
        MoveTo(TextSpan.CountGraphemes(before));
    }
}
