namespace Footlight.Scene;

/// <summary>The node behind a <see cref="TextField"/>.</summary>
internal sealed class FieldNode : ElementNode
{
    private const double BlinkSeconds = 1.06;
    private readonly Panel _selection, _caret;
    private readonly TextNode _text;
    private double _secondsSinceEdit;
    private Rect? _inputArea;

    public FieldNode(View view, TextField element) : base(view, element, clips: true)
    {
        _selection = Body.Add(new Panel());
        _text = Body.Add(new TextNode(view.Host.Text));
        _caret = Body.Add(new Panel());
    }

    public LineEditor Editor { get; } = new();

    public Rect Inside { get; set; }

    private TextField Field => (TextField)Element;

    protected override void OnUpdate(TimeSpan elapsed)
    {
        base.OnUpdate(elapsed);
        _secondsSinceEdit += elapsed.TotalSeconds;
        var style = Field.TextStyle;
        var isComposing = Editor.Composition.Length > 0;
        _text.Color = Foreground;
        _text.Spans =
            isComposing ? [new(Editor.BeforeSelection, style), new(Editor.Composition, style with { Underline = true }), new(Editor.AfterSelection, style)]
            : Editor.Text.Length == 0 ? [new(Field.Placeholder, style with { Alpha = 0.45f })]
            : [new(Editor.Text, style)];

        var caret = _text.CaretAt(isComposing ? TextSpan.CountGraphemes(Editor.BeforeSelection + Editor.Composition) : Editor.Caret);
        var mark = isComposing ? caret : _text.CaretAt(Editor.Mark);
        (_caret.Position, _caret.Size, _caret.Fill) = (caret.Position, new(Math.Max(1, style.Size / 14), caret.Height), Foreground);
        _caret.Visible = HasFocus && _secondsSinceEdit % BlinkSeconds < BlinkSeconds / 2;
        (_selection.X, _selection.Size) = (Math.Min(caret.X, mark.X), new(Math.Abs(caret.X - mark.X), caret.Height));
        (_selection.Fill, _selection.Visible) = (Foreground.Fade(0.25f), HasFocus);

        // The text slides only as far as keeps the caret inside.
        var shift = Math.Max(Body.X - Inside.X, Math.Min(0, Inside.Width - _text.Size.X));
        shift = Math.Min(0, Math.Min(Math.Max(shift, -caret.X), Inside.Width - caret.X));
        Body.Position = new(Inside.X + shift, Inside.Center.Y - caret.Height / 2);
        SetInputArea(HasFocus ? FocusBounds : null);
    }

    protected internal override void OnFocusChanged()
    {
        base.OnFocusChanged();
        _secondsSinceEdit = 0;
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
        if (Element.Disabled || e.Kind is not (Pointer.Down or Pointer.Drag) || Root is null) return;
        Root.Focus.Current = this;
        var (x, nearest) = (e.Local.X - Body.X, 0);
        for (var place = 1; place <= Editor.Length; place++)
            if (Math.Abs(_text.CaretAt(place).X - x) < Math.Abs(_text.CaretAt(nearest).X - x)) nearest = place;
        Editor.MoveTo(nearest, selecting: e.Kind == Pointer.Drag);
    }

    internal override bool Offer(InputEvent input)
    {
        var before = Editor.Text;
        if (!Editor.Handle(input)) return input.AsNavigation() == Navigation.Confirm && Submit(input) || base.Offer(input);
        _secondsSinceEdit = 0;
        if (Editor.Text != before) Run(() => Field.OnChange(Editor.Text));
        return true;
    }

    /// <summary>An Enter still held from the line before must not answer the question.</summary>
    private bool Submit(InputEvent input) => input is KeyInput { IsRepeat: true } || Run(Field.OnSubmit);

    private void SetInputArea(Rect? area)
    {
        if (_inputArea != area) View.Host.SetTextInput(_inputArea = area);
    }
}
