using System.Numerics;

namespace Footlight.Scene;

/// <summary>What styles depend on beyond the elements: the window, and the user's needs.</summary>
/// <param name="size">The window, in CSS pixels.</param>
internal sealed class Viewport(Vector2 size)
{
    private const int MostOutlines = 512;

    private readonly Dictionary<string, Outline?> outlines = [];

    public Vector2 Size => size;

    /// <summary>The root's font size unless a sheet gives one, and the <c>em</c> of media queries.</summary>
    public float FontSize { get; init; } = 16;

    /// <summary>Smaller text is shown at this size, as a browser's own minimum does.</summary>
    public float LeastFontSize { get; init; }

    public bool IsCoarse { get; init; }

    public bool WantsContrast { get; init; }

    public bool WantsLessMotion { get; init; }

    /// <summary>The custom properties that the root inherits.</summary>
    public Variables? Variables { get; init; }

    /// <summary>The style above the root. All styles that have been worked out hang from it.</summary>
    public ComputedStyle Initial => field ??= ComputedStyle.Initial(this);

    /// <summary>
    /// The shape of an SVG path, or null for a broken one. Painters keep their work by shape, so documents share
    /// them.
    /// </summary>
    public Outline? OutlineOf(string path)
    {
        if (outlines.TryGetValue(path, out var known))
            return known;
        if (outlines.Count == MostOutlines)
            outlines.Clear();

        try
        {
            return outlines[path] = Outline.Parse(path);
        }
        catch (FormatException)
        {
            return outlines[path] = null;
        }
    }
}
