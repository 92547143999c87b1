using System.Numerics;

namespace Footlight.Scene;

/// <summary>One picture of a sheet.</summary>
/// <param name="Source">Where its pixels are in the texture.</param>
public sealed record SpriteFrame(Rect Source)
{
    /// <summary>Its name in the sheet.</summary>
    public string? Name { get; init; }

    /// <summary>Its size before transparent margins were trimmed.</summary>
    public Vector2 Size { get; init; } = Source.Size;

    /// <summary>Where the trimmed pixels lie within that size.</summary>
    public Vector2 Offset { get; init; }

    /// <summary>Whether it is stored a quarter turn clockwise.</summary>
    public bool IsRotated { get; init; }

    /// <summary>How long it is shown, or null for the sheet's frame rate.</summary>
    public TimeSpan? Duration { get; init; }

    /// <summary>Its name without the extension of the picture that it was packed from.</summary>
    internal string? Stem =>
        Path.GetExtension(Name)?.ToLowerInvariant() is ".png" or ".jpg" or ".jpeg" or ".webp" or ".gif" or ".psd" or ".ase" or ".aseprite"
            ? Name![..Name!.LastIndexOf('.')]
            : Name;

    private Rect Trimmed => new(Offset, IsRotated ? new(Source.Height, Source.Width) : Source.Size);

    internal void Draw(DrawList list, Texture texture, Rect area)
    {
        var scale = area.Size / Size;
        var target = new Rect(area.Position + Offset * scale, Trimmed.Size * scale);
        if (!IsRotated)
        {
            list.Picture(texture, target, Source);
            return;
        }

        var upright = list.Transform;
        list.Transform = new Matrix3x2(0, -1, 1, 0, target.X, target.Bottom) * upright;
        list.Picture(texture, new(0, 0, target.Height, target.Width), Source);
        list.Transform = upright;
    }

    /// <summary>The texture's pixel at a place given as fractions of the size, or null in a trimmed margin.</summary>
    internal Vector2? PixelAt(Vector2 fraction)
    {
        if (!Trimmed.Contains(fraction * Size))
            return null;

        var inside = fraction * Size - Offset;
        return Source.Position + (IsRotated ? new(Source.Width - inside.Y, inside.X) : inside);
    }
}

/// <summary>A run of a sheet's frames.</summary>
/// <param name="Frames">Their indexes, in playing order.</param>
public sealed record SpriteAnimation(IReadOnlyList<int> Frames)
{
    /// <summary>Whether it starts again at its end. Otherwise it stops on its last frame.</summary>
    public bool Loop { get; init; } = true;

    /// <summary>The animation that follows it, in place of looping or stopping.</summary>
    public string? Next { get; init; }

    /// <summary>Multiplies the frame rate.</summary>
    public float Speed { get; init; } = 1;
}
