using System.Numerics;

namespace Footlight.Scene;

// Passing the user's input to the element's handlers.
internal partial class ElementNode
{
    private bool isHovered, isPressed, isHighlighted;

    private protected override bool IsInteractive => TakesClicks || Element.Hover is not null || Element.OnHighlight is not null;

    private protected override bool LendsInteractivity => false;

    private bool TakesClicks =>
        Element is { OnClick: not null } or { OnDrag: not null } or { BlocksPointer: true } or { Disabled: true } or TextField;

    protected override bool ContainsPoint(Vector2 point) => Own.Contains(point);

    protected internal override void OnFocusChanged()
    {
        OnStateChanged();
        if (HasFocus)
            Scrolling.Reveal(this);
    }

    internal override bool Listens(Pointer kind) =>
        kind == Pointer.Drag && Element is { OnDrag: not null, Disabled: false } || base.Listens(kind);

    internal override void Raise(PointerEvent e)
    {
        base.Raise(e);
        if (e.Button != PointerButton.Primary && e.Kind is not (Pointer.Enter or Pointer.Leave))
            return;

        switch (e.Kind)
        {
            case Pointer.Enter or Pointer.Leave:
                isHovered = e.Kind == Pointer.Enter;
                break;
            case Pointer.Down or Pointer.Up or Pointer.UpOutside or Pointer.DragEnd:
                isPressed = e.Kind == Pointer.Down;
                break;
        }
        OnStateChanged();
        if (!TakesClicks || e.Kind is not (Pointer.Down or Pointer.Up or Pointer.Tap or Pointer.Drag))
            return;

        e.Handled = true;
        if (e.Kind == Pointer.Tap)
            Run(Element.OnClick);

        if (e.Kind is Pointer.Down or Pointer.Drag && Element.OnDrag is { } drag)
        {
            var inside = Vector2.Max(Size - Element.Padding.Total, Vector2.One);
            Run(() => drag(Vector2.Clamp((e.Local - Element.Padding.Start) / inside, default, Vector2.One)));
        }
    }

    internal override bool Offer(InputEvent input)
    {
        var navigation = input.AsNavigation();
        if (navigation == Navigation.Cancel && Run(Element.OnCancel))
            return true;
        if (navigation is Navigation.Left or Navigation.Right && HasFocus && Element.OnAdjust is { } adjust)
            return Run(() => adjust(navigation == Navigation.Left ? -1 : 1));
        if (!IsTakenByHandler(input))
            return base.Offer(input);

        View.Refresh();
        return true;
    }

    /// <summary>Runs a handler if there is one and the element is enabled, and returns whether it did.</summary>
    protected bool Run(Action? handler)
    {
        if (handler is null || Element.Disabled)
            return false;

        try
        {
            handler();
        }
        catch (Exception fault) when (IsCaught(fault)) { }

        View.Refresh();
        return true;
    }

    private bool IsTakenByHandler(InputEvent input)
    {
        try
        {
            return Element.OnInput?.Invoke(input) == true;
        }
        catch (Exception fault) when (IsCaught(fault))
        {
            return false;
        }
    }

    private void ApplyBehaviour(bool isInControl)
    {
        var e = Element;
        var isControl = e.NaturalRole is Role.Button or Role.Slider or Role.TextField;
        IsModal = e.Modal;
        FocusMode = e.Disabled ? FocusMode.None : e.FocusMode ?? (isControl ? FocusMode.Full : FocusMode.None);

        // Text within a control is that control's name, not something more to read.
        var role = e.Role ?? (isInControl && !isControl ? null : e.NaturalRole);
        var name = role is null ? "" : e.Description ?? e.SpokenText;
        if (role is not null || Accessible is not null)
        {
            Accessible = role is null || name.Length == 0 && !isControl
                ? null
                : new(role.Value, name)
                {
                    Value = (e as TextField)?.Text ?? e.SpokenValue,
                    Level = e.Level,
                    IsDisabled = e.Disabled,
                };
        }

        if (!IsInteractive && Cursor is null)
            return;

        Activated = e.OnClick is null ? null : () => Run(Element.OnClick);
        Cursor = e is TextField ? Scene.Cursor.Text
            : !e.Disabled && (e.OnDrag is not null || FocusMode != FocusMode.None) ? Scene.Cursor.Hand
            : TakesClicks ? Scene.Cursor.Arrow
            : null;
    }

    private void OnStateChanged()
    {
        Restyle();
        if (isHighlighted == (isHovered || HasFocus))
            return;

        isHighlighted = !isHighlighted;
        if (Element.OnHighlight is { } highlight)
            Run(() => highlight(isHighlighted));
    }
}
