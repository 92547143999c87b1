using System.Numerics;

namespace Footlight.Scene;

// Painting the pieces: shadow, stroke and fill, under the reveal and any motion.
public sealed partial class TextNode
{
    private const float WaveRadiansPerSecond = 5, WaveRadiansPerLetter = 0.55f, ShakesPerSecond = 24;
    private float seconds;
    private int pictureVersions;
    private Shadow shadowInHand;

    private enum Pass { Highlight, Shadow, Stroke, Fill }

    /// <summary>The colour of spans that have none of their own.</summary>
    public Color Color { get; set => Change(ref field, value); } = Color.White;

    /// <summary>The colour of a line round each letter.</summary>
    public Color Stroke { get; set => Change(ref field, value); }

    /// <summary>How far that line reaches beyond the letters.</summary>
    public float StrokeWidth { get; set => Change(ref field, value); }

    /// <summary>A shadow of the letters.</summary>
    public Shadow Shadow { get; set => Change(ref field, value); }

    /// <summary>How many graphemes show, counted over all pages. It may be a fraction, and never changes the wrapping.</summary>
    public float Reveal { get; set => Change(ref field, value); } = float.PositiveInfinity;

    /// <summary>Over how many graphemes the text fades in behind <see cref="Reveal"/>.</summary>
    public float RevealSoftness { get; set => Change(ref field, value); } = 4;

    /// <summary>
    /// The stretch now being revealed, for text that pauses part of the way: all before it stays solid, and the soft
    /// edge closes as it reaches the end. The page's own start and end always count.
    /// </summary>
    public (int Start, int End) RevealRange { get; set => Change(ref field, value); } = (0, int.MaxValue);

    /// <summary>Shadows behind <see cref="Shadow"/>, the frontmost first.</summary>
    internal CssShadow[] MoreShadows { get; set => Change(ref field, value); } = [];

    /// <inheritdoc/>
    protected override void OnUpdate(TimeSpan elapsed)
    {
        var moves = false;
        var versions = 0;
        foreach (var span in spans)
        {
            moves = moves || span.Style.Wave != 0 || span.Style.Shake != 0;
            versions = versions + (span.Texture?.Version ?? 0);
        }

        Change(ref seconds, moves && Root?.ReducedMotion == false ? seconds + (float)elapsed.TotalSeconds : 0);
        Change(ref pictureVersions, versions);
        Reshape(ref fontsVersion, shaper.Version);
    }

    /// <inheritdoc/>
    protected override void OnDraw(DrawList list)
    {
        if (Array.Exists(spans, static span => span.Style.Highlight is not null))
            DrawPass(list, Pass.Highlight);

        for (var i = MoreShadows.Length; i >= 0; i--)
        {
            shadowInHand = i == 0 ? Shadow : MoreShadows[i - 1].Plain;
            if (shadowInHand.Color.A > 0)
                DrawPass(list, Pass.Shadow);
        }

        if (Stroke.A > 0 && StrokeWidth > 0)
            DrawPass(list, Pass.Stroke);

        DrawPass(list, Pass.Fill);
    }

    private void DrawPass(DrawList list, Pass pass)
    {
        var layout = Layout;
        var page = CurrentPage;
        var softness = Math.Clamp(Math.Min(RevealRange.End, page.End) - Reveal, 0, Math.Max(RevealSoftness, 0));
        var solid = Math.Min(Reveal, Math.Max(Reveal - softness, Math.Max(RevealRange.Start, page.Start)));
        foreach (var line in layout.Lines)
        {
            if (line.Start < page.Start || line.Start >= Math.Min(page.End, Reveal))
                continue;

            var baseline = OriginOf(line) + new Vector2(0, line.Baseline) + (pass == Pass.Shadow ? shadowInHand.Offset : default);
            foreach (ref readonly var piece in layout.PiecesOf(line))
                if (piece.Start < Reveal)
                    DrawPiece(list, pass, piece, baseline + Motion(piece) - new Vector2(0, piece.Style.Rise), solid);
        }
    }

    private void DrawPiece(DrawList list, Pass pass, in Piece piece, Vector2 origin, float solid)
    {
        var style = piece.Style;
        var color =
            (pass == Pass.Fill ? style.Color ?? Color : pass == Pass.Stroke ? Stroke : shadowInHand.Color).Fade(style.Alpha);
        var stroke = pass == Pass.Stroke ? 2 * StrokeWidth : 0;
        var blur = pass == Pass.Shadow ? shadowInHand.Blur : 0;
        var isFading = piece.End > solid;
        var opaqueAt = isFading ? origin.X + piece.XAt(solid) : 0;
        var clearAt = isFading ? origin.X + piece.XAt(Reveal) + (piece.IsRightToLeft ? -0.01f : 0.01f) : 0;

        var before = list.Ops.Length;
        if (pass == Pass.Highlight)
        {
            var behind = new Rect(origin.X + piece.X, origin.Y - 0.95f * style.Size, piece.Width, 1.22f * style.Size);
            DrawRule(list, behind, style.Highlight?.Fade(style.Alpha) ?? default);
            if (isFading)
                list.FadeSince(before, opaqueAt, clearAt);

            return;
        }

        // An emoji keeps its own colours, so its shadow or outline would be a second copy of it.
        if (piece.IsEmoji && pass != Pass.Fill)
            return;

        if (piece.Span.Texture is { } texture)
        {
            var shown = isFading ? Math.Min(1, (Reveal - piece.Start) / Math.Max(1, Reveal - solid)) : 1;
            if (pass == Pass.Fill)
                DrawPicture(list, texture, new(origin.X + piece.X, origin.Y - 0.86f * style.Size, piece.Width, style.Size),
                    shown * style.Alpha);

            return;
        }

        if (piece is { IsSpace: false, Run: { } run })
            list.Text(run, origin + new Vector2(piece.RunX, 0), color, stroke, blur);
        if (piece.Ruby is { } ruby)
            list.Text(ruby, origin + new Vector2(piece.X + (piece.Width - ruby.Width) / 2, -style.Size), color, stroke, blur);

        if (pass == Pass.Fill)
        {
            var rule = new Rect(origin.X + piece.X, origin.Y, piece.Width, Math.Max(1, style.Size / 16));
            if (style.Underline)
                DrawRule(list, rule.Offset(new(0, 0.14f * style.Size)), color);
            if (style.Strike)
                DrawRule(list, rule.Offset(new(0, -0.31f * style.Size)), color);
        }

        if (isFading)
            list.FadeSince(before, opaqueAt, clearAt);
    }

    /// <summary>Neighbouring rules meet on a whole pixel, where their soft ends would otherwise leave a seam.</summary>
    private static void DrawRule(DrawList list, Rect area, Color color)
    {
        float scale = list.Transform.M11, shift = list.Transform.M31;
        float Snap(float x) => list.Transform.IsUpright() && scale != 0 ? (MathF.Round(x * scale + shift) - shift) / scale : x;
        list.Box(Rect.FromEdges(Snap(area.X), area.Y, Snap(area.Right), area.Bottom), color);
    }

    private static void DrawPicture(DrawList list, Texture texture, Rect box, float opacity)
    {
        if (!texture.IsReady)
            return;

        var size = texture.Size * Math.Min(box.Width / texture.Size.X, box.Height / texture.Size.Y);
        var tint = list.Tint;
        list.Tint = tint.Fade(opacity);
        list.Picture(texture, new(box.Center - size / 2, size));
        list.Tint = tint;
    }

    private Vector2 Motion(in Piece piece)
    {
        if (seconds == 0)
            return default;

        var wave = piece.Style.Wave * MathF.Sin(piece.Start * WaveRadiansPerLetter - seconds * WaveRadiansPerSecond);
        var noise = ((uint)piece.Start * 0x9E3779B1 ^ (uint)(seconds * ShakesPerSecond) * 0x85EBCA77) * 0xC2B2AE3D;
        var shake = new Vector2(noise >> 24, noise >> 16 & 255) / 127.5f - Vector2.One;
        return (new Vector2(0, wave) + shake * piece.Style.Shake) * piece.Style.Size;
    }
}
