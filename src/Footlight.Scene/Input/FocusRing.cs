using System.Numerics;

namespace Footlight.Scene;

/// <summary>Keeps track of which node has the keyboard, and moves it among the controls of the top modal.</summary>
public sealed class FocusRing
{
    private readonly SceneRoot scene;
    private readonly List<(Node Modal, Node? FocusBefore)> modals = [];

    internal FocusRing(SceneRoot scene) => this.scene = scene;

    /// <summary>The node with focus, or null. Pressing a pointer elsewhere clears it.</summary>
    public Node? Current
    {
        get;
        set
        {
            if (field == value)
                return;

            var old = field;
            field = value;
            old?.OnFocusChanged();
            value?.OnFocusChanged();
            scene.Invalidate();
        }
    }

    /// <summary>Whether the user last pressed a key or gamepad button, rather than the mouse or screen.</summary>
    public bool IsKeyboardInUse { get; private set; }

    /// <summary>The frontmost modal node that is shown, or null.</summary>
    public Node? Modal => FindModal(scene);

    /// <summary>The nodes that a screen reader should know of, in reading order: those not behind the top modal.</summary>
    public IReadOnlyList<Node> Controls() => Collect(static node => node.Accessible is not null);

    /// <summary>Moves focus as a key would, and returns whether any control has it now.</summary>
    public bool Move(Navigation toward)
    {
        var inOrder = toward is Navigation.Next or Navigation.Previous;
        var anyKind = inOrder || Current?.FocusMode == FocusMode.TabOnly;
        var choices = Collect(node => node.FocusMode == FocusMode.Full || anyKind && node.FocusMode == FocusMode.TabOnly);
        if (choices.Count == 0)
            return false;

        var backward = toward is Navigation.Previous or Navigation.Up or Navigation.Left;
        var index = Current is null ? -1 : choices.IndexOf(Current);
        Current = index < 0 ? choices[backward ? ^1 : 0]
            : inOrder ? choices[(index + (backward ? choices.Count - 1 : 1)) % choices.Count]
            : Neighbour(choices[index], choices, toward);
        return true;
    }

    internal bool Handle(InputEvent input)
    {
        Revalidate();
        var navigation = input.AsNavigation();
        IsKeyboardInUse |= navigation != Navigation.None;
        for (var node = Current ?? Modal ?? scene; node is not null; node = node.Parent)
            if (node.Offer(input))
                return true;

        if (navigation is Navigation.None or Navigation.Cancel)
            return false;
        if (navigation != Navigation.Confirm)
            return Move(navigation);
        if (Current is null && Modal is not null)
            return Move(Navigation.Down);
        if (Current?.Activated is not { } activate)
            return false;
        if (input is not KeyInput { IsRepeat: true })
            activate();

        return true;
    }

    internal void PointerPressed(Node? hit)
    {
        IsKeyboardInUse = false;
        // In a dialog there is nothing else to type into, so a stray click leaves its field the keyboard.
        if (Current?.Accessible?.Role == Role.TextField && Modal is not null)
            return;
        if (Current is not null && hit?.IsWithin(Current) != true)
            Current = null;
    }

    /// <summary>Follows modals as they open and close, and drops a focus that can no longer be reached.</summary>
    internal void Revalidate()
    {
        var modal = Modal;
        if (modal != (modals.Count > 0 ? modals[^1].Modal : null))
            FollowModal(modal);
        if (Current is { } node
            && !(IsReachable(node) && node.FocusMode != FocusMode.None && (modal is null || IsInFrontOf(node, modal))))
            Current = null;
    }

    /// <summary>Whether a node is within a modal, or drawn after it.</summary>
    internal bool IsInFrontOf(Node? node, Node modal)
    {
        if (node is null || node.Root != scene)
            return false;
        if (node.IsWithin(modal))
            return true;
        if (modal.IsWithin(node))
            return false;

        while (!modal.IsWithin(node.Parent!))
            node = node.Parent!;

        while (modal.Parent != node.Parent)
            modal = modal.Parent!;

        var siblings = node.Parent!.Sorted();
        return siblings.IndexOf(node) > siblings.IndexOf(modal);
    }

    private void FollowModal(Node? modal)
    {
        var index = modal is null ? -1 : modals.FindIndex(entry => entry.Modal == modal);
        if (modal is not null && index < 0)
        {
            var isInside = Current?.IsWithin(modal) == true;
            modals.Add((modal, isInside ? null : Current));
            if (isInside)
                return;

            Current = null;
            if (IsKeyboardInUse)
                Move(Navigation.Down);

            return;
        }

        if (Current is null || !IsReachable(Current))
            Current = IsKeyboardInUse ? modals[index + 1].FocusBefore : null;

        modals.RemoveRange(index + 1, modals.Count - index - 1);
    }

    private bool IsReachable(Node node) =>
        node is { Visible: true, IgnoresInput: false } && (node.Parent is { } up ? IsReachable(up) : node == scene);

    private static Node? FindModal(Node node)
    {
        if (!node.Visible || node.IgnoresInput)
            return null;

        var children = node.Sorted();
        for (var i = children.Count - 1; i >= 0; i--)
            if (FindModal(children[i]) is { } modal)
                return modal;

        return node.IsModal ? node : null;
    }

    private List<Node> Collect(Func<Node, bool> wanted)
    {
        List<Node> found = [];
        var modal = Modal;
        Visit(scene);
        return found;

        void Visit(Node node)
        {
            if (!node.Visible || node.IgnoresInput)
                return;
            if (node == modal)
                found.Clear();
            if (wanted(node))
                found.Add(node);

            foreach (var child in node.InReadingOrder())
                Visit(child);
        }
    }

    /// <summary>
    /// The nearest control in a direction, much preferring those in line. At an edge, it wraps to the far one in line.
    /// </summary>
    private static Node Neighbour(Node from, List<Node> choices, Navigation toward)
    {
        var turn = toward switch
        {
            Navigation.Right => Matrix3x2.Identity,
            Navigation.Left => new(-1, 0, 0, 1, 0, 0),
            Navigation.Down => new(0, 1, 1, 0, 0, 0),
            _ => new(0, 1, -1, 0, 0, 0),
        };
        var origin = from.FocusBounds.Transform(turn);
        var best = from;
        var lowest = double.MaxValue;
        foreach (var choice in choices)
        {
            var area = choice.FocusBounds.Transform(turn);
            var aside = Math.Max(0, Math.Max(area.Y - origin.Bottom, origin.Y - area.Bottom) + 1);
            var drift = Math.Abs(area.Center.Y - origin.Center.Y) / 100;
            var isAhead = area.Center.X > origin.Right
                || LiesAheadOn(origin, area, toward is Navigation.Up or Navigation.Down);
            var cost = isAhead ? area.X - origin.Right + 3.0 * aside + drift
                : aside == 0 && area.Center.X < origin.X ? 1e7 + area.X + drift
                : double.MaxValue;
            if (cost < lowest)
            {
                best = choice;
                lowest = cost;
            }
        }

        return best;
    }

    /// <summary>
    /// A control that lies on another, as a tile's buttons do, is up or down from it if it is near such an edge.
    /// </summary>
    private static bool LiesAheadOn(Rect origin, Rect area, bool isVertical)
    {
        var offset = (area.Center - origin.Center) / origin.Size;
        return origin.Contains(area.Center) && (isVertical ? offset.X > 0.25f : offset.X > 0 && Math.Abs(offset.Y) <= 0.25f);
    }
}
