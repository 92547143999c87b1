using System.Numerics;

namespace Footlight.Scene;

/// <summary>
/// The node behind an <see cref="Html"/>. It restyles and lays out what has changed, and at rest does nothing.
/// </summary>
internal sealed class HtmlNode : Node
{
    private Html html = null!;
    private SceneRoot? scene;
    private Vector2 size;
    private Node? focused;
    private bool showsFocus;
    private int fontsVersion;
    private bool hasJustShown;

    public HtmlNode(View view)
    {
        View = view;
        Pictures = new(view.Host);
        Body = Add(new TagNode(this, null, new(Tag.RootName)));
    }

    public View View { get; }

    public TagNode Body { get; }

    public HtmlPictures Pictures { get; }

    public Viewport Viewport { get; private set; } = new(default);

    public SheetSet Sheets { get; private set; } = new([]);

    public HtmlFiles Files => html.Files;

    /// <summary>The elements with a transition or an animation under way.</summary>
    public List<TagNode> Moving { get; } = [];

    /// <summary>The elements that have been left out, and stay until they have stopped moving.</summary>
    public List<TagNode> Leaving { get; } = [];

    /// <summary>Whether it has been left out itself, and is still moving.</summary>
    public bool IsLeaving => Body.IsLeaving && IsMoving(Body);

    private protected override bool LendsInteractivity => false;

    public void Show(Html next)
    {
        html = next;
        Scale = new(next.PixelSize);
        var viewport = next.Viewport ?? ViewportFor(View.Size / next.PixelSize);
        if (viewport != Viewport || !Sheets.Holds(next.Sheets))
        {
            Viewport = viewport;
            Sheets = new(next.Sheets);
            Body.Rematch();
        }

        if (Pictures.Follow(next.Files) || fontsVersion != View.Host.Text.Version)
            Body.Visit(static node => node.Renew());

        fontsVersion = View.Host.Text.Version;
        Body.Apply(next.Body);
        Body.Restyle(Viewport.Initial, rematch: false);
        hasJustShown = true;
    }

    /// <summary>The size that its content asks for.</summary>
    public Vector2 Measure(Vector2 room)
    {
        // Filling the window is by far the usual case, and needs no measuring.
        if (html.Width == Length.Fill && html.Height == Length.Fill)
            return room;

        var box = BoxBuilder.BoxOf(Body);
        box.Resolve(float.IsFinite(room.X) ? room.X : float.NaN, float.NaN);
        box.Measure(box.FitWidth(room.X));
        Body.MarkLayout();
        return new(box.Across.Outer, box.Down.Outer);
    }

    public void Arrange(Vector2 room)
    {
        if (room == size && !Body.NeedsLayout)
            return;

        size = room;
        var box = BoxBuilder.BoxOf(Body);
        box.Resolve(size.X, size.Y);
        box.LayOut(box.FillWidth(size.X), box.Down.IsAuto ? box.Down.Clamp(size.Y - box.Down.Margins) : float.NaN);
        Positioning.PlaceRoot(box);
        Body.Arrange();
        html.OnLayout?.Invoke(this);
    }

    /// <summary>Starts whatever its styles give <c>body:leaving</c>, and says whether that takes time.</summary>
    public bool Leave()
    {
        Body.StartLeaving();
        Body.Restyle(Viewport.Initial, rematch: false);
        return IsLeaving;
    }

    /// <summary>
    /// For a picture of all that is under a node at rest: brings every transition and animation to its end, unless it
    /// has none or
    /// something would then happen.
    /// </summary>
    public static void SettleAll(Node top)
    {
        if (top is HtmlNode document)
            document.Moving.FindAll(static node => node.Tag.OnEnded is null).ForEach(static node => node.Settle());

        foreach (var child in top.Children)
            SettleAll(child);
    }

    protected override void OnUpdate(TimeSpan elapsed)
    {
        if (Moving.Count > 0)
            Advance((float)elapsed.TotalSeconds);
        if (Leaving.Count > 0)
            RetireSettled();

        FollowFocus();
        Body.Restyle(Viewport.Initial, rematch: false);
        if (Body.NeedsLayout)
            Rearrange();
        if (Pictures.Update())
            Body.Invalidate();
        if (hasJustShown)
            Pictures.KeepOnlyThoseOf(Body);

        hasJustShown = false;
    }

    protected override void OnRootChanged()
    {
        scene?.CursorSources.Remove(Body);
        scene = Root;
        scene?.CursorSources.Add(Body);
        if (scene is null)
            Pictures.ReleaseAll();
    }

    private Viewport ViewportFor(Vector2 window)
    {
        var wantsLessMotion = View.Root?.ReducedMotion == true;
        var isSame = Viewport.Size == window && Viewport.WantsLessMotion == wantsLessMotion;
        return isSame ? Viewport : new(window) { WantsLessMotion = wantsLessMotion, IsCoarse = View.Host.HasTouchScreen };
    }

    private void Rearrange()
    {
        if (html.Width != Length.Fill || html.Height != Length.Fill)
            View.Refresh();

        Arrange(size);
    }

    private void Advance(float seconds)
    {
        foreach (var node in Moving.ToArray())
            if (node.Root is null || !node.Advance(seconds))
                Moving.Remove(node);
    }

    private void RetireSettled()
    {
        foreach (var node in Leaving.FindAll(node => !IsMoving(node)))
        {
            Leaving.Remove(node);
            node.Retire();
        }
    }

    private bool IsMoving(TagNode top) => Moving.Exists(node => node.WillSettle && node.IsWithin(top));

    private void FollowFocus()
    {
        var focus = Root?.Focus;
        var current = focus?.Current;
        var shows = focus?.IsKeyboardInUse == true || current is FieldNode;
        if (current == focused && (shows == showsFocus || current is null))
            return;

        MarkFocus(isOn: false);
        focused = current;
        showsFocus = shows;
        MarkFocus(isOn: true);
    }

    private void MarkFocus(bool isOn)
    {
        var states = TagStates.Focus | TagStates.FocusWithin | (showsFocus ? TagStates.FocusVisible : 0);
        for (var node = focused; node is not null; node = node.Parent)
        {
            if (node is not TagNode element || element.Document != this)
                continue;

            element.SetState(states, isOn);
            states = TagStates.FocusWithin;
        }
    }
}
