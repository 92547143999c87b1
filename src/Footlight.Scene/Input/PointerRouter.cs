using System.Numerics;

namespace Footlight.Scene;

/// <summary>Turns what the mouse and each finger do into events on nodes.</summary>
internal sealed class PointerRouter(SceneRoot scene)
{
    private const float DragDistance = 6;
    private static readonly TimeSpan DoubleClickTime = TimeSpan.FromMilliseconds(400);
    private readonly Dictionary<int, Track> tracks = [];
    private (Node Target, Vector2 Position, TimeSpan Time)? lastTap;

    public Vector2? MousePosition => tracks.GetValueOrDefault(0)?.Last.Position;

    /// <summary>What is to be drawn at the mouse, in place of the system's pointer.</summary>
    public CursorPicture? Picture { get; private set; }

    public bool Handle(PointerInput input)
    {
        if (!tracks.TryGetValue(input.Id, out var track))
            tracks[input.Id] = track = new(input);

        var hit = input.Action == PointerAction.Cancel ? null : HitAt(input.Position);
        var before = track.Last.Position;
        track.Last = input;
        Hover(track, hit);
        var used = input.Action switch
        {
            PointerAction.Down => Press(track, hit),
            PointerAction.Move => Send(Pointer.Move, hit, input) | Drag(track, before),
            _ => Release(track, hit),
        };
        if (input.Action == PointerAction.Cancel || input is { IsTouch: true, Action: PointerAction.Up })
        {
            Hover(track, null);
            tracks.Remove(input.Id);
        }

        return used;
    }

    public bool Handle(WheelInput wheel) =>
        Send(Pointer.Wheel, HitAt(wheel.Position), new(PointerAction.Move, wheel.Position), wheel.Delta);

    /// <summary>Nodes move, come and go under a mouse that is still.</summary>
    public void RefreshHover()
    {
        if (tracks.TryGetValue(0, out var mouse))
            Hover(mouse, HitAt(mouse.Last.Position));
    }

    public void CancelAll()
    {
        foreach (var track in new List<Track>(tracks.Values))
            Handle(track.Last with { Action = PointerAction.Cancel });
    }

    private Node? HitAt(Vector2 position)
    {
        var hit = scene.HitTest(position);
        return scene.Focus.Modal is { } modal && !scene.Focus.IsInFrontOf(hit, modal) ? null : hit;
    }

    private bool Press(Track track, Node? hit)
    {
        scene.Focus.PointerPressed(hit);
        if (track.Last.Button == PointerButton.Primary)
        {
            track.Pressed = hit;
            track.PressedAt = track.Last.Position;
        }

        return Send(Pointer.Down, hit, track.Last);
    }

    private bool Drag(Track track, Vector2 from)
    {
        if (track.Dragged is null && Vector2.Distance(track.PressedAt, track.Last.Position) > DragDistance * scene.Scale.X)
        {
            track.Dragged = Nearest(track.Pressed, static node => node.Listens(Pointer.Drag));
            if (track.Dragged != track.Pressed && track.Dragged is not null)
                Send(Pointer.UpOutside, track.Pressed, track.Last, until: track.Dragged);

            Send(Pointer.DragStart, track.Dragged, track.Last);
            from = track.PressedAt;
        }

        if (track.Dragged is not { } node)
            return false;

        var space = node.Parent ?? node;
        Send(Pointer.Drag, node, track.Last, space.ToLocal(track.Last.Position) - space.ToLocal(from) ?? default);
        return true;
    }

    private bool Release(Track track, Node? hit)
    {
        var input = track.Last;
        var used = Send(Pointer.Up, hit, input);
        if (input.Button != PointerButton.Primary && input.Action == PointerAction.Up)
            return used;

        var pressed = track.Pressed;
        var dragged = track.Dragged;
        track.Pressed = null;
        track.Dragged = null;
        var shared = pressed;
        while (shared is not null && hit?.IsWithin(shared) != true)
            shared = shared.Parent;

        used |= Send(Pointer.UpOutside, dragged ?? pressed, input, until: shared);
        if (dragged is null)
            return used | Tap(shared, input);

        Send(Pointer.DragEnd, dragged, input);
        return true;
    }

    private bool Tap(Node? target, PointerInput input)
    {
        if (target is null)
            return false;

        var isSecond = lastTap is var (last, position, time) && last == target && scene.Time - time <= DoubleClickTime
            && Vector2.Distance(position, input.Position) <= 2 * DragDistance * scene.Scale.X;
        lastTap = isSecond ? null : (target, input.Position, scene.Time);
        return Send(Pointer.Tap, target, input) | (isSecond && Send(Pointer.DoubleClick, target, input));
    }

    private void Hover(Track track, Node? hit)
    {
        if (!track.Last.IsTouch)
            ShowCursor(track.Dragged ?? hit);

        var left = track.Entered;
        if (hit == (left.Count > 0 ? left[0] : null))
            return;

        track.Entered = [];
        for (var node = hit; node is not null; node = node.Parent)
            track.Entered.Add(node);

        var entered = track.Entered;
        if (left.Count > 0)
            Send(Pointer.Out, left[0], track.Last);

        foreach (var node in left)
            if (!entered.Contains(node))
                node.Raise(new(Pointer.Leave, node, track.Last));

        Send(Pointer.Over, hit, track.Last);
        for (var i = entered.Count - 1; i >= 0; i--)
            if (!left.Contains(entered[i]))
                entered[i].Raise(new(Pointer.Enter, entered[i], track.Last));
    }

    private void ShowCursor(Node? under)
    {
        var picture = Nearest(under, static node => node.CursorPicture is not null)?.CursorPicture
            ?? scene.CursorSources.FindLast(static node => node.CursorPicture is not null)?.CursorPicture;
        if (picture is { Texture.IsReady: false })
            picture = null;
        if (picture is not null || Picture is not null)
            scene.Invalidate();

        Picture = picture;
        var shape = Nearest(under, static node => node.Cursor is not null)?.Cursor ?? scene.Cursor ?? Cursor.Arrow;
        var cursor = picture is null ? shape : Cursor.Hidden;
        if (scene.Host.Cursor != cursor)
            scene.Host.Cursor = cursor;
    }

    private static Node? Nearest(Node? node, Func<Node, bool> matches)
    {
        while (node is not null && !matches(node))
            node = node.Parent;

        return node;
    }

    private static bool Send(Pointer kind, Node? target, PointerInput input, Vector2 delta = default, Node? until = null)
    {
        if (target is null || until?.IsWithin(target) == true)
            return false;

        var e = new PointerEvent(kind, target, input) { Delta = delta };
        for (var node = target; node is not null && node != until && !e.Handled;)
        {
            // A handler may remove its node; the event still climbs the tree it began in.
            var parent = node.Parent;
            e.Current = node;
            node.Raise(e);
            node = parent;
        }

        return e.Handled;
    }

    private sealed class Track(PointerInput first)
    {
        public PointerInput Last = first;
        public List<Node> Entered = [];
        public Node? Pressed, Dragged;
        public Vector2 PressedAt;
    }
}
