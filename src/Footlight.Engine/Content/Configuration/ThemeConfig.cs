namespace Footlight.Engine;

/// <summary>The colours, fonts and box pictures of the interface.</summary>
[Data]
public sealed partial record ThemeConfig
{
    /// <summary>The colour of highlights, and of names that have none of their own.</summary>
    public Tint Accent { get; init; } = Tint.Hex(0xF2B872FF);

    /// <summary>The colour of text.</summary>
    public Tint Text { get; init; } = Tint.Hex(0xF4F1ECFF);

    /// <summary>The colour of the dialogue box, buttons and menus.</summary>
    public Tint Panel { get; init; } = Tint.Hex(0x10131EE0);

    /// <summary>
    /// The family of all text: the name of a file in <c>fonts/</c>, without <c>-Bold</c> or <c>-Italic</c>.
    /// </summary>
    [EditedWith("font")] public string? Font { get; init; }

    /// <summary>The family of names and headings, if it is another.</summary>
    [EditedWith("font")] public string? HeadingFont { get; init; }

    /// <summary>The size of dialogue, in pixels of a screen that is 1080 high.</summary>
    [Between(12, 120)] public float TextSize { get; init; } = 36;

    /// <summary>How round the corners of boxes are.</summary>
    [Between(0, 200)] public float Radius { get; init; } = 22;

    /// <summary>A picture for the dialogue box, by its path without the extension.</summary>
    [EditedWith("picture")] public string? BoxPicture { get; init; }

    /// <summary>
    /// A picture for the buttons of a choice. One of the same name with <c>.hover</c> shows under the pointer.
    /// </summary>
    [EditedWith("picture")] public string? ButtonPicture { get; init; }

    /// <summary>How many pixels at each edge of those pictures are not stretched.</summary>
    [Between(0, 2000)] public float PictureBorder { get; init; } = 32;

    /// <summary>The same for the buttons' picture, if it is another.</summary>
    [Between(0, 2000)] public float? ButtonBorder { get; init; }

    /// <summary>A picture that stands in place of the game's name on the title menu.</summary>
    [EditedWith("picture")] public string? Logo { get; init; }

    /// <summary>A picture that shows for a moment as the game opens.</summary>
    [EditedWith("picture")] public string? Splash { get; init; }
}
