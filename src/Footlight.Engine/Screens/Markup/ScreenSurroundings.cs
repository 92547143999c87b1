using System.Text;

namespace Footlight.Engine;

/// <summary>
/// What all screens know of the window, the theme and the player's needs: their viewport and their variables.
/// </summary>
internal sealed class ScreenSurroundings
{
    /// <summary>
    /// On a touch screen, in the window's units: the least size of a control, of any text, and of usual text.
    /// </summary>
    private const float TouchTarget = 44.5f, LeastText = 14, UsualText = 16;

    private readonly StringBuilder variables = new();
    private readonly string signature;

    public ScreenSurroundings(GameMedia media, Theme theme, Settings settings, InterfaceFrame frame, bool isTouch)
    {
        // A CSS pixel is a pixel of the scene.
        var perUnit = 1 / frame.SceneScale;
        var perTouchUnit = isTouch ? perUnit / frame.Scale : 0;
        var fontSize = Math.Max(theme.Caption.Size * perUnit, UsualText * perTouchUnit);
        SetColors(theme);
        Set("font", $"'{theme.Body.Family?.Replace("'", "")}'");
        Set("heading-font", $"'{theme.Heading.Family?.Replace("'", "")}'");
        Set("text-size", Math.Max(theme.Body.Size * perUnit, (UsualText + 1) * settings.TextScale * perTouchUnit));
        Set("radius", theme.Radius * perUnit);
        Set("touch", TouchTarget * perTouchUnit);
        SetStage(media.Game.Config.Resolution, frame.SceneCentre * perUnit);

        if (PrinterKinds.Of(media.Game.Config.Stage.Printer, media.Game).Flows)
            BodyClass += " prose";

        if (Languages.IsRightToLeft(media.Session.Localizer.Language))
            BodyClass += " rtl";

        var config = theme.Config;
        if (!theme.IsHighContrast)
        {
            SetPicture("box", config.BoxPicture, config.PictureBorder, media, perUnit);
            SetPicture("button", config.ButtonPicture, config.ButtonBorder ?? config.PictureBorder, media, perUnit);
        }

        Viewport = new(frame.Size * perUnit)
        {
            FontSize = fontSize,
            LeastFontSize = LeastText * perTouchUnit,
            IsCoarse = isTouch,
            WantsContrast = theme.IsHighContrast,
            WantsLessMotion = settings.ReducedMotion,
            Variables = Variables.Parse(variables.ToString()),
        };
        signature = $"{variables} {BodyClass} {Viewport.Size} {fontSize} {theme.IsHighContrast} {settings.ReducedMotion}";
    }

    public Viewport Viewport { get; }

    public string BodyClass { get; private set; } = "";

    /// <summary>
    /// Earlier surroundings where they are the same, as after a change of volume, so that no style is worked out
    /// anew.
    /// </summary>
    public ScreenSurroundings Or(ScreenSurroundings? earlier) => earlier?.signature == signature ? earlier : this;

    private void SetColors(Theme theme)
    {
        Set("text", theme.Text);
        Set("panel", theme.Panel);
        Set("solid", theme.Panel with { A = Math.Max(theme.Panel.A, 0.96f) });
        Set("accent", theme.Accent);
        Set("on-accent", theme.OnAccent);
        Set("highlight", theme.Highlight);
    }

    private void SetStage(Vector2 size, Vector2 centre)
    {
        Set("stage-left", centre.X - (size.X / 2));
        Set("stage-top", centre.Y - (size.Y / 2));
        Set("stage-width", size.X);
        Set("stage-height", size.Y);
        Set("stage-ratio", $"{(Value)(size.X / size.Y)}");
    }

    private void SetPicture(string part, string? name, float border, GameMedia media, float perUnit)
    {
        if (name is null || Asset.Picture(name).In(media.Game.Assets) is not { } file)
            return;

        var hover = Asset.Picture(name + Asset.HoverSuffix).In(media.Game.Assets) ?? file;
        Set($"{part}-picture", $"url(\"{file}\")");
        Set($"{part}-hover-picture", $"url(\"{hover}\")");
        Set($"{part}-slice", $"{(Value)border}");
        Set($"{part}-border", border * perUnit);
        BodyClass += $" {part}-picture";
    }

    private void Set(string name, float pixels) => Set(name, $"{(Value)Math.Round(pixels, 3)}px");

    private void Set(string name, Color color) => Set(name, new Tint(color).ToString());

    private void Set(string name, string value) => variables.Append("--").Append(name).Append(':').Append(value).Append(';');
}
