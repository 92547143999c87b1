using System.Numerics;

namespace Footlight.Scene;

/// <summary>
/// A node that shows whatever a function says: it turns each new tree of elements into changes to its nodes.
/// </summary>
public sealed class View : Node
{
    private readonly Func<View, Element?> render;
    private readonly ElementNode top;
    private readonly List<Texture> awaited = [];
    private Dictionary<object, Texture> textures = [], unclaimed = [];
    private bool isStale = true;
    private int fontsVersion;

    /// <summary>Makes a view, which renders in its first update.</summary>
    /// <param name="host">Where it runs.</param>
    /// <param name="render">Describes the view from the program's state. Null shows nothing.</param>
    public View(IHost host, Func<View, Element?> render)
    {
        Host = host;
        this.render = render;
        top = Add(new ElementNode(this, new Box()));
    }

    /// <summary>Where it runs.</summary>
    public IHost Host { get; }

    /// <summary>The room that the top element has, as the child of a <see cref="Box"/>.</summary>
    public Vector2 Size { get; set => isStale |= Change(ref field, value); }

    /// <summary>Has it render again in the next update. It does so by itself after it has handled the user's input.</summary>
    public void Refresh() => isStale = true;

    /// <summary>While rendering: a picture that is loaded once, and released when a render no longer asks for it.</summary>
    public Texture UseTexture(string path) => Use(path, () => Host.LoadTexture(path));

    /// <summary>The same, for the bytes of a picture file. Pass the same array each time.</summary>
    public Texture UseTexture(byte[] file) => Use(file, () => Host.DecodeTexture(file));

    /// <summary>While rendering: has it render again once a texture is ready or has failed.</summary>
    public void RefreshWhenLoaded(Texture texture)
    {
        if (texture.State == LoadState.Pending)
            awaited.Add(texture);
    }

    internal int Leaving { get; set; }

    internal bool IsStale => isStale;

    /// <summary>How many times it has begun to render.</summary>
    internal long Renders { get; private set; }

    /// <inheritdoc/>
    protected override void OnUpdate(TimeSpan elapsed)
    {
        isStale |= fontsVersion != Host.Text.Version || awaited.Exists(static texture => texture.State != LoadState.Pending);
        if (isStale)
            RenderElements();
        // Elements on their way out may still show the pictures that this render gave up.
        if (Leaving == 0)
            Release(unclaimed);
    }

    /// <inheritdoc/>
    protected override void OnRootChanged()
    {
        isStale = true;
        Release(textures);
        Release(unclaimed);
    }

    private protected override bool LendsInteractivity => false;

    private void RenderElements()
    {
        isStale = false;
        fontsVersion = Host.Text.Version;
        Renders++;
        awaited.Clear();
        foreach (var (key, texture) in unclaimed)
            textures.Add(key, texture);

        (textures, unclaimed) = ([], textures);
        top.Apply(new Box { Children = [render(this)] }, isInControl: false);
        top.Arrange(new(default, Size));
    }

    private Texture Use(object key, Func<Texture> load)
    {
        if (!textures.TryGetValue(key, out var texture))
            textures[key] = unclaimed.Remove(key, out texture) ? texture : texture = load();

        RefreshWhenLoaded(texture);
        return texture;
    }

    private static void Release(Dictionary<object, Texture> textures)
    {
        foreach (var (_, texture) in textures)
            texture.Dispose();

        textures.Clear();
    }
}
