using System.Numerics;

namespace Footlight.Scene;

/// <summary>A node that shows whatever a function says: it turns each new tree of elements into changes to its nodes.</summary>
public sealed class View : Node
{
    private readonly Func<View, Element?> _render;
    private readonly ElementNode _top;
    private readonly List<Texture> _awaited = [];
    private Dictionary<object, Texture> _textures = [], _unclaimed = [];
    private bool _isStale = true;
    private int _fontsVersion;

    /// <summary>Makes a view, which renders in its first update.</summary>
    /// <param name="host">Where it runs.</param>
    /// <param name="render">Describes the view from the program's state. Null shows nothing.</param>
    public View(IHost host, Func<View, Element?> render)
    {
        (Host, _render) = (host, render);
        _top = Add(new ElementNode(this, new Box()));
    }

    /// <summary>Where it runs.</summary>
    public IHost Host { get; }

    /// <summary>The room that the top element has, as the child of a <see cref="Box"/>.</summary>
    public Vector2 Size { get; set => _isStale |= Change(ref field, value); }

    /// <summary>Has it render again in the next update. It does so by itself after it has handled the user's input.</summary>
    public void Refresh() => _isStale = true;

    /// <summary>While rendering: a picture that is loaded once, and released when a render no longer asks for it.</summary>
    public Texture UseTexture(string path) => Use(path, () => Host.LoadTexture(path));

    /// <summary>The same, for the bytes of a picture file. Pass the same array each time.</summary>
    public Texture UseTexture(byte[] file) => Use(file, () => Host.DecodeTexture(file));

    /// <summary>While rendering: has it render again once a texture is ready or has failed.</summary>
    public void RefreshWhenLoaded(Texture texture)
    {
        if (texture.State == LoadState.Pending) _awaited.Add(texture);
    }

    internal int Leaving { get; set; }

    /// <inheritdoc/>
    protected override void OnUpdate(TimeSpan elapsed)
    {
        _isStale |= _fontsVersion != Host.Text.Version || _awaited.Exists(static texture => texture.State != LoadState.Pending);
        if (_isStale) RenderElements();
        // Elements on their way out may still show the pictures that this render gave up.
        if (Leaving == 0) Release(_unclaimed);
    }

    /// <inheritdoc/>
    protected override void OnRootChanged()
    {
        _isStale = true;
        Release(_textures);
        Release(_unclaimed);
    }

    private protected override bool LendsInteractivity => false;

    private void RenderElements()
    {
        (_isStale, _fontsVersion) = (false, Host.Text.Version);
        _awaited.Clear();
        foreach (var (key, texture) in _unclaimed) _textures.Add(key, texture);
        (_textures, _unclaimed) = ([], _textures);
        _top.Apply(new Box { Children = [_render(this)] }, isInControl: false);
        _top.Arrange(new(default, Size));
    }

    private Texture Use(object key, Func<Texture> load)
    {
        if (!_textures.TryGetValue(key, out var texture)) _textures[key] = _unclaimed.Remove(key, out texture) ? texture : texture = load();
        RefreshWhenLoaded(texture);
        return texture;
    }

    private static void Release(Dictionary<object, Texture> textures)
    {
        foreach (var (_, texture) in textures) texture.Dispose();
        textures.Clear();
    }
}
