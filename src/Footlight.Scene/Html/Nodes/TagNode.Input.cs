namespace Footlight.Scene;

// What the element does for the pointer, the keyboard, a gamepad and a screen reader. All of it follows from its meaning.
internal sealed partial class TagNode
{
    private const TagStates Highlighted = TagStates.Hover | TagStates.Focus;

    private bool needsDescribing;
    private bool hasBeenDescribed;
    private bool wantsFocus;

    /// <summary>Whether the user can operate it.</summary>
    public bool IsControl => Tag.OnClick is not null || Tag.Name is "button" or "input";

    public bool IsCheckbox => Tag.Name == "input" && Tag["type"] == "checkbox";

    /// <summary>For a label: the input that it names.</summary>
    public TagNode? Labelled => Tag.Name != "label" ? null
        : Tag["for"] is { } id ? Document.Body.First(node => node.Tag["id"] == id)
        : First(static node => node.Tag.Name == "input");

    /// <summary>
    /// A box that shows nothing and does nothing lets the pointer through, so that screens can lie over each other.
    /// </summary>
    private protected override bool IsInteractive => Style is not null && Style[Css.PointerEvents] != "none"
        && (TakesClicks || Scrolling is not null || (WatchedStates & (TagStates.Hover | TagStates.Active)) != 0
            || Tag.OnHighlight is not null || BoxPainter.HasBackground(Style));

    private protected override bool LendsInteractivity => false;

    private bool TakesClicks => IsControl || Tag.Name is "dialog" or "label";

    private TagRange? Slider => Tag.Name == "input" && !Tag.IsDisabled ? TagRange.Of(Tag) : null;

    /// <summary>The first element, this or within it, that meets a condition.</summary>
    public TagNode? First(Predicate<TagNode> wanted)
    {
        if (wanted(this))
            return this;

        foreach (var item in Items)
            if (item.First(wanted) is { } found)
                return found;

        return null;
    }

    /// <summary>Runs a handler if there is one and the element is enabled, and returns whether it did.</summary>
    public bool Run(Action? handler)
    {
        if (handler is null || Tag.IsDisabled)
            return false;

        handler();
        Document.View.Refresh();
        return true;
    }

    protected internal override void OnFocusChanged()
    {
        if (HasFocus)
            Scrolling.Reveal(this);
    }

    internal override List<Node> InReadingOrder() => Content is null ? [.. Items] : Sorted();

    internal override bool Listens(Pointer kind) =>
        kind == Pointer.Drag && (Slider is not null || Scrolling?.CanScroll == true);

    internal override void Raise(PointerEvent e)
    {
        Scrolling?.Raise(e);
        if (e.Kind is Pointer.Enter or Pointer.Leave)
            SetState(TagStates.Hover, e.Kind == Pointer.Enter);
        if (e.Button != PointerButton.Primary)
            return;
        if (e.Kind is Pointer.Down or Pointer.Up or Pointer.UpOutside or Pointer.DragEnd)
            SetState(TagStates.Active, e.Kind == Pointer.Down);
        if (!TakesClicks || e.Kind is not (Pointer.Down or Pointer.Up or Pointer.Tap or Pointer.Drag))
            return;

        e.Handled = true;
        if (e.Kind == Pointer.Tap)
            Tap(isDirect: e.Target == this);
        if (e.Kind is Pointer.Down or Pointer.Drag && Slider is { } slider)
            Slide(slider, e.Local.X);
    }

    internal override bool Offer(InputEvent input)
    {
        var navigation = input.AsNavigation();
        if (navigation == Navigation.Cancel && Run(Tag.OnCancel))
            return true;
        if (navigation is Navigation.Left or Navigation.Right && HasFocus && Slider is { } slider)
        {
            Change(slider.Nearest(slider.Value + (navigation == Navigation.Left ? -slider.Step : slider.Step)));
            return true;
        }

        if (Tag.OnInput?.Invoke(input) != true)
            return Scrolling?.Offer(input) == true;

        Document.View.Refresh();
        return true;
    }

    private void Tap(bool isDirect)
    {
        if ((Labelled ?? this) is { Content: FieldContent { Inner: { } field }, Tag.IsDisabled: false })
            Root?.Focus.Current = field;
        else if (IsControl)
            Activate();
        else if (Labelled is { IsCheckbox: true } checkbox)
            checkbox.Activate();
        else if (Tag.Name == "dialog" && isDirect)
            Run(Tag.OnCancel);
    }

    private void Activate()
    {
        if (Tag.IsDisabled)
            return;

        PlaySound("--click-sound");
        if (IsCheckbox)
            Change(Tag["checked"] is null ? "true" : "false");

        Run(Tag.OnClick);
    }

    private void Change(string value) => Run(Tag.OnChange is { } change ? () => change(value) : null);

    /// <summary>The thumb's middle stops half a thumb from each end.</summary>
    private void Slide(TagRange slider, float x)
    {
        var thumb = Parts.Find(static part => part.Tag.Name == "::slider-thumb")?.Frame.Width ?? 0;
        var level = (x - (thumb / 2)) / Math.Max(1, Frame.Width - thumb);
        var value = slider.Nearest(double.Lerp(slider.Least, slider.Most, level));
        if (value != slider.Nearest(slider.Value))
            Change(value);
    }

    private void OnStatesChanged(TagStates before)
    {
        var isHighlighted = (States & Highlighted) != 0;
        if (isHighlighted == ((before & Highlighted) != 0) || IsLeaving)
            return;
        if (isHighlighted && IsControl && !Tag.IsDisabled)
            PlaySound("--hover-sound");
        if (Tag.OnHighlight is { } highlight)
            Run(() => highlight(isHighlighted));
    }

    private void PlaySound(string variable)
    {
        if (Style.UrlOf(variable) is { } address)
            Document.Files.PlaySound(address);
    }

    private void ShowCursor()
    {
        var cursor = Style.Get(Css.Cursor);
        var shape = cursor.Shape ?? (IsControl && !Tag.IsDisabled ? Scene.Cursor.Hand : null);
        var picture = cursor.Url is { } address && Document.Pictures[address] is { } texture
            ? new CursorPicture(texture, cursor.HotSpot, Document)
            : null;
        if (shape != Cursor)
            Cursor = shape;
        if (picture != CursorPicture)
            CursorPicture = picture;
    }

    private void Describe()
    {
        needsDescribing = false;
        wantsFocus |= !hasBeenDescribed && Tag["autofocus"] is not null && Content is not ElementContent;
        hasBeenDescribed = true;
        IsModal = Tag.Name == "dialog";
        FocusMode = TagSpeech.FocusModeOf(this);
        if (TagSpeech.Describe(this) is var description && description != Accessible)
            Accessible = description;
        if (IsControl)
            Activated ??= Activate;
        if (IsControl)
            ShowCursor();
        if (Labelled is { hasBeenDescribed: true } input)
            input.Describe();
    }

    private void TakeFocus()
    {
        wantsFocus = false;
        if (Root is { Focus.IsKeyboardInUse: true } scene && FocusMode != FocusMode.None)
            scene.Focus.Current = this;
    }
}
