using System.Numerics;

namespace Footlight.Scene;

/// <summary>The frames of one texture, and named animations of them.</summary>
public sealed class SpriteSheet
{
    private readonly Dictionary<string, SpriteAnimation> animations = [];

    /// <summary>Makes a sheet with no animations.</summary>
    /// <exception cref="ArgumentException">There are no frames.</exception>
    public SpriteSheet(Texture texture, IReadOnlyList<SpriteFrame> frames)
    {
        if (frames.Count == 0)
            throw new ArgumentException("A sheet needs at least one frame.", nameof(frames));

        Texture = texture;
        Frames = frames;
    }

    /// <summary>The picture that holds the frames.</summary>
    public Texture Texture { get; }

    /// <summary>The frames.</summary>
    public IReadOnlyList<SpriteFrame> Frames { get; }

    /// <summary>The animations, by name.</summary>
    public IReadOnlyDictionary<string, SpriteAnimation> Animations => animations;

    /// <summary>Frames a second, for those with no duration of their own.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not above zero.</exception>
    public float FrameRate { get; set => field = Positive(value, "A frame rate"); } = 12;

    /// <summary>Cuts equal cells, row by row, with a margin round the grid and a spacing between cells.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cell or the grid is empty.</exception>
    public static SpriteSheet Grid(Texture texture, Vector2 cell, int columns, int rows, float margin = 0, float spacing = 0)
    {
        Positive(Math.Min(cell.X, cell.Y), "A cell's size");
        Positive(Math.Min(columns, rows), "The number of columns and rows");
        var frames = new SpriteFrame[columns * rows];
        for (var i = 0; i < frames.Length; i++)
            frames[i] =
                new(new Rect(new Vector2(margin) + new Vector2(i % columns, i / columns) * (cell + new Vector2(spacing)), cell));

        return new(texture, frames);
    }

    /// <summary>Reads the JSON of TexturePacker or Aseprite, as a hash or an array, with its animations or tags.</summary>
    /// <exception cref="FormatException">The sheet is malformed. The message names the frame or animation.</exception>
    public static SpriteSheet Parse(Texture texture, string json) => SheetReader.Read(texture, json);

    /// <summary>Adds or replaces an animation, and returns the sheet.</summary>
    /// <exception cref="ArgumentException">
    /// It has no frames, one that the sheet lacks, or a speed that is not above zero.
    /// </exception>
    public SpriteSheet Define(string name, SpriteAnimation animation)
    {
        if (animation.Frames.Count == 0)
            throw new ArgumentException($"The animation '{name}' has no frames.");

        Positive(animation.Speed, $"The speed of '{name}'");
        foreach (var index in animation.Frames)
        {
            if ((uint)index >= Frames.Count)
                throw new ArgumentException($"The animation '{name}' uses frame {index}, but the last is {Frames.Count - 1}.");
        }

        animations[name] = animation;
        return this;
    }

    /// <summary>The index of the frame of a name, whatever its case and with or without its extension, or -1.</summary>
    public int IndexOf(string name)
    {
        for (var i = 0; i < Frames.Count; i++)
        {
            if (name.Equals(Frames[i].Name, StringComparison.OrdinalIgnoreCase)
                || name.Equals(Frames[i].Stem, StringComparison.OrdinalIgnoreCase))
                return i;
        }

        return -1;
    }

    /// <summary>The animation of a name, or else the frame of that name as one.</summary>
    internal SpriteAnimation Require(string name) => animations.GetValueOrDefault(name)
        ?? (IndexOf(name) is >= 0 and var frame ? new SpriteAnimation([frame]) { Loop = false } : null)
        ?? throw new ArgumentException($"The sheet has no animation '{name}'. It has: {string.Join(", ", animations.Keys)}.");

    internal static float Positive(float value, string what) => value > 0 && float.IsFinite(value)
        ? value
        : throw new ArgumentOutOfRangeException(nameof(value), $"{what} must be a number above zero.");
}
