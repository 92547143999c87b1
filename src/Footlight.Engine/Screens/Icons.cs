namespace Footlight.Engine;

/// <summary>The engine's icons, as strokes on a grid of 24.</summary>
internal static class Icons
{
    public static readonly Outline Back = Outline.Parse("M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3");
    public static readonly Outline Backlog = Outline.Parse("M4 6h16M4 12h16M4 18h10");
    public static readonly Outline Auto = Outline.Parse("M7 5l12 7l-12 7z");
    public static readonly Outline Skip = Outline.Parse("M3 6l8 6l-8 6zM13 6l8 6l-8 6z");
    public static readonly Outline Save = Outline.Parse("M6 4h12v17l-6-5l-6 5z");
    public static readonly Outline Menu = Outline.Parse("M4 7h9M17 7h3M4 17h3M11 17h9M15 4v6M9 14v6");
    public static readonly Outline Close = Outline.Parse("M5 5l14 14M19 5L5 19");
    public static readonly Outline Previous = Outline.Parse("M15 5l-7 7l7 7");
    public static readonly Outline Next = Outline.Parse("M9 5l7 7l-7 7");
    public static readonly Outline Delete = Outline.Parse("M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13");
    public static readonly Outline Export = Outline.Parse("M12 4v11M7 10l5 5l5-5M5 20h14");
    public static readonly Outline Voice = Outline.Parse("M4 9v6h4l5 4V5L8 9zM17 8a6 6 0 0 1 0 8");
    public static readonly Outline Padlock = Outline.Parse("M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3");
}
