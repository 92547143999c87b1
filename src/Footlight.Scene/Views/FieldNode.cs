namespace Footlight.Scene;

/// <summary>The node behind a <see cref="TextField"/>.</summary>
internal sealed class FieldNode : ElementNode
{
    private const double BlinkSeconds = 1.06;
    private readonly Panel selection, caret;
    private readonly TextNode text;
    private double secondsSinceEdit;
    private Rect? inputArea;
    private bool isNew = true;

    public FieldNode(View view, TextField element) : base(view, element, clips: true)
    {
        selection = Body.Add(new Panel());
        text = Body.Add(new TextNode(view.Host.Text));
        caret = Body.Add(new Panel());
    }

    public LineEditor Editor { get; } = new();

    public Rect Inside { get; set; }

    private TextField Field => (TextField)Element;

    public void Take(string value, int maxLength)
    {
        Editor.Reset(value, maxLength);
        if (isNew && Field.Suggests)
        {
            Editor.MoveTo(0);
            Editor.MoveTo(Editor.Length, selecting: true);
        }

        isNew = false;
    }

    protected override void OnUpdate(TimeSpan elapsed)
    {
        base.OnUpdate(elapsed);
        secondsSinceEdit += elapsed.TotalSeconds;
        var style = Field.TextStyle;
        var isComposing = Editor.Composition.Length > 0;
        text.Color = Foreground;
        text.Spans =
            isComposing
                ? [new(Editor.BeforeSelection, style), new(Editor.Composition, style with { Underline = true }),
                    new(Editor.AfterSelection, style)]
            : Editor.Text.Length == 0 ? [new(Field.Placeholder, style with { Alpha = 0.45f })]
            : [new(Editor.Text, style)];

        var caret = text.CaretAt(isComposing
            ? TextSpan.CountGraphemes(Editor.BeforeSelection + Editor.Composition)
            : Editor.Caret);
        var mark = isComposing ? caret : text.CaretAt(Editor.Mark);
        this.caret.Position = caret.Position;
        this.caret.Size = new(Math.Max(1, style.Size / 14), caret.Height);
        this.caret.Fill = Foreground;
        this.caret.Visible = HasFocus && secondsSinceEdit % BlinkSeconds < BlinkSeconds / 2;
        selection.X = Math.Min(caret.X, mark.X);
        selection.Size = new(Math.Abs(caret.X - mark.X), caret.Height);
        selection.Fill = Foreground.Fade(0.25f);
        selection.Visible = HasFocus;

        // The text slides only as far as keeps the caret inside.
        var shift = Math.Max(Body.X - Inside.X, Math.Min(0, Inside.Width - text.Size.X));
        shift = Math.Min(0, Math.Min(Math.Max(shift, -caret.X), Inside.Width - caret.X));
        Body.Position = new(Inside.X + shift, Inside.Center.Y - caret.Height / 2);
        SetInputArea(HasFocus ? FocusBounds : null);
    }

    protected internal override void OnFocusChanged()
    {
        base.OnFocusChanged();
        secondsSinceEdit = 0;
        SetInputArea(HasFocus ? FocusBounds : null);
    }

    protected override void OnRootChanged()
    {
        base.OnRootChanged();
        SetInputArea(null);
    }

    internal override bool Listens(Pointer kind) => kind == Pointer.Drag || base.Listens(kind);

    internal override void Raise(PointerEvent e)
    {
        base.Raise(e);
        if (Element.Disabled || e.Kind is not (Pointer.Down or Pointer.Drag) || Root is null)
            return;

        Root.Focus.Current = this;
        var x = e.Local.X - Body.X;
        var nearest = 0;
        for (var place = 1; place <= Editor.Length; place++)
            if (Math.Abs(text.CaretAt(place).X - x) < Math.Abs(text.CaretAt(nearest).X - x))
                nearest = place;

        Editor.MoveTo(nearest, selecting: e.Kind == Pointer.Drag);
    }

    internal override bool Offer(InputEvent input)
    {
        var before = Editor.Text;
        if (!Editor.Handle(input))
            return input.AsNavigation() == Navigation.Confirm && Submit(input) || base.Offer(input);

        secondsSinceEdit = 0;
        if (Editor.Text != before)
            Run(() => Field.OnChange(Editor.Text));

        return true;
    }

    /// <summary>An Enter still held from the line before must not answer the question.</summary>
    private bool Submit(InputEvent input) => input is KeyInput { IsRepeat: true } || Run(Field.OnSubmit);

    private void SetInputArea(Rect? area)
    {
        if (inputArea != area)
            View.Host.SetTextInput(inputArea = area);
    }
}
