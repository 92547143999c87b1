using System.Numerics;
using Footlight.Motion;

namespace Footlight.Scene;

/// <summary>The top of a tree of nodes: it updates them, routes input to them and records them.</summary>
public sealed class SceneRoot : Node, IDisposable
{
    private readonly PointerRouter pointers;
    private long frame;
    private int width, height;

    /// <summary>Makes an empty scene. An <see cref="Application"/> has one already.</summary>
    public SceneRoot(IHost host)
    {
        Host = host;
        Root = this;
        Focus = new(this);
        Systems = new(this);
        pointers = new(this);
    }

    /// <summary>Where it runs.</summary>
    public IHost Host { get; }

    /// <summary>The size of the screen in the scene's units: pixels divided by the host's scale.</summary>
    public Vector2 Size { get; private set; }

    /// <summary>What shows where nothing is drawn.</summary>
    public Color Background { get; set => Change(ref field, value); } = Color.Black;

    /// <summary>All the time that has been passed to <see cref="Update"/>.</summary>
    public TimeSpan Time { get; private set; }

    /// <summary>Whether styles change at once and text neither waves nor shakes.</summary>
    public bool ReducedMotion { get; set => Change(ref field, value); }

    /// <summary>Which control has the keyboard, and the controls that may.</summary>
    public FocusRing Focus { get; }

    /// <summary>The game's own work for each frame, which runs before the nodes update.</summary>
    public FrameSystems Systems { get; }

    /// <summary>The tweens and tickers that run on the scene's clock, after its systems.</summary>
    public Animator Animator { get; } = new();

    /// <summary>Where the mouse is, in global units, or null when it is outside.</summary>
    public Vector2? MousePosition => pointers.MousePosition;

    /// <summary>The nodes that were removed since the last update, while anything was being animated.</summary>
    internal List<Node> Departed { get; } = [];

    /// <summary>The nodes whose cursor picture shows wherever no other does. The last that has one counts.</summary>
    internal List<Node> CursorSources { get; } = [];

    /// <summary>Takes the screen's size in pixels, and how many of them make one unit.</summary>
    public void Resize(int width, int height, float scale = 1)
    {
        this.width = width;
        this.height = height;
        Scale = new(scale);
        Size = new Vector2(width, height) / scale;
        Invalidate();
    }

    /// <summary>Routes input, and returns whether a node used it.</summary>
    public bool Handle(InputEvent input)
    {
        if (input is InputLost)
            pointers.CancelAll();

        return input switch
        {
            PointerInput pointer => pointers.Handle(pointer),
            WheelInput wheel => pointers.Handle(wheel),
            _ => Focus.Handle(input),
        };
    }

    /// <summary>Lets time pass, and returns whether the scene needs drawing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    public bool Update(TimeSpan elapsed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(elapsed, TimeSpan.Zero);
        Time += elapsed;
        Systems.Update(elapsed);
        for (var i = 0; i < Departed.Count; i++)
            if (Departed[i].Root is null)
                Departed[i].CancelTickers(Animator);

        Departed.Clear();
        Animator.Update(elapsed.TotalSeconds);
        UpdateTree(elapsed, ++frame);
        if (!HasChanged)
            return false;

        Focus.Revalidate();
        pointers.RefreshHover();
        return true;
    }

    /// <summary>Resets a list and records the whole scene into it.</summary>
    public void Record(DrawList list)
    {
        list.Reset(width, height);
        list.Background = Background;
        Render(list);
        if (MousePosition is { } mouse)
            pointers.Picture?.Draw(list, mouse);

        HasChanged = false;
    }

    /// <summary>A JPEG file of an area of a node, in the node's units, at a width in pixels.</summary>
    /// <exception cref="ArgumentException">The area is empty.</exception>
    public byte[] Thumbnail(Node node, Rect area, int width = 320)
    {
        using var list = RecordThumbnail(node, area, width);
        return Host.EncodeJpeg(list);
    }

    /// <summary>Like <see cref="Thumbnail"/>, but the frame does not wait for the picture. It is null if that fails.</summary>
    internal Task<byte[]?> BeginThumbnail(Node node, Rect area, int width)
    {
        using var list = RecordThumbnail(node, area, width);
        return Host.BeginJpeg(list);
    }

    private static DrawList RecordThumbnail(Node node, Rect area, int width)
    {
        if (area.IsEmpty)
            throw new ArgumentException("A thumbnail needs an area that is not empty.", nameof(area));

        var size = RenderTexture.SizeFor(area.Size, width / area.Width);
        var list = new DrawList();
        list.Reset((int)size.X, (int)size.Y);
        Matrix3x2.Invert(node.LocalTransform, out var undoPlacement);
        list.Transform = undoPlacement * Matrix3x2.CreateTranslation(-area.Position) * Matrix3x2.CreateScale(size / area.Size);
        node.Render(list);
        node.Invalidate();
        return list;
    }

    /// <summary>The whole screen belongs to the root, so a handler on it hears whatever no other node takes.</summary>
    protected override bool ContainsPoint(Vector2 point) => true;

    private protected override bool LendsInteractivity => false;

    /// <summary>Ends every system and animation, and removes every node.</summary>
    public void Dispose()
    {
        Systems.Clear();
        Animator.Dispose();
        Clear();
    }
}
