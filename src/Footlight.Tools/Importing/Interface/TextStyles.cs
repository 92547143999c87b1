using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>Turns a Text or a TextMesh Pro component into CSS and markup.</summary>
internal sealed partial class TextStyles(InterfaceFiles files, CanvasScale canvas)
{
    private const float UsualLineHeight = 1.17f;

    private static readonly string[] Across = ["left", "center", "right"], Down = ["flex-start", "center", "flex-end"];
    private static readonly Vector2[] Diagonals = [new(1, 1), new(1, -1), new(-1, 1), new(-1, -1)];

    public static UnityValue Of(PrefabNode node) => node[ComponentKind.Text].Or(node[ComponentKind.TextMeshPro]);

    public static Color ColorOf(PrefabNode node) => Of(node)["m_fontColor"].Or(Of(node)["m_Color"]).Color ?? Color.White;

    public static string WordsOf(PrefabNode node) => Of(node)["m_Text"].Text.TrimEnd('\n', '\r', '\u200B');

    /// <summary>Words with Unity's tags as markup. All else in them stays text.</summary>
    public string Markup(string words, PrefabNode node)
    {
        if (Of(node)["m_FontData"]["m_RichText"].Or(Of(node)["m_isRichText"]).Flag == false)
            return DraftElement.Escape(words);

        var markup = new StringBuilder();
        List<(string Tag, string Element)> open = [];
        foreach (var token in Engine.Markup.Read(node.Has(ComponentKind.Text) ? NotATagOfText().Replace(words, "<lt>") : words))
        {
            if (token.Tag is null or Engine.Markup.Event)
                markup.Append(DraftElement.Escape(token.Tag is null ? token.Text : $"<@{token.Value}>"));
            else if (token.Closes && open is [.., var last] && last.Tag == token.Tag)
            {
                markup.Append("</").Append(last.Element).Append('>');
                open.RemoveAt(open.Count - 1);
            }
            else if (!token.Closes && open.Count < 8 && Opening(token) is { } opening)
            {
                markup.Append('<').Append(opening).Append('>');
                open.Add((token.Tag, opening.Split(' ')[0]));
            }
        }

        return markup + string.Concat(Enumerable.Reverse(open).Select(each => $"</{each.Element}>"));
    }

    public string? FamilyOf(PrefabNode node) => files.Family(Of(node)["m_FontData"]["m_Font"].Or(Of(node)["m_fontAsset"]));

    public Styles Paint(PrefabNode node, Color tint)
    {
        var styles = new Styles();
        var text = Of(node);
        if (!text.Exists)
            return styles;

        var old = text["m_FontData"];
        var style = (int)(old["m_FontStyle"].Or(text["m_fontStyle"]).Number ?? 0);
        var spacing = old.Exists ? UsualLineHeight * (old["m_LineSpacing"].Number ?? 1) : UsualLineHeight
            + ((text["m_lineSpacing"].Number ?? 0) / 100);
        styles["color"] = Styles.Paint(ColorOf(node) * tint);
        styles["font-family"] = FamilyOf(node) is { } family ? $"\"{family}\"" : null;
        styles["font-size"] = canvas.Pixels(SizeOf(node));
        styles["font-weight"] = (style & 1) != 0 ? "bold" : null;
        styles["font-style"] = (style & 2) != 0 ? "italic" : null;
        styles["text-decoration"] = (style & 4) != 0 ? "underline" : null;
        styles["text-transform"] = (style & 8) != 0 ? "lowercase" : (style & (16 | 32)) != 0 ? "uppercase" : null;
        styles["line-height"] = Styles.Number(Math.Max(0.5f, spacing));
        styles["letter-spacing"] = text["m_characterSpacing"].Number is { } apart and not 0
            ? $"{Styles.Number(apart / 100)}em"
            : null;
        styles["text-align"] = Across[AlignmentOf(text).Across];
        styles["text-shadow"] = node[ComponentKind.Outline] is { Exists: true } outline
            ? string.Join(", ", Diagonals.Select(direction => canvas.Shadow(outline, direction)))
            : node[ComponentKind.Shadow] is { Exists: true } shadow ? canvas.Shadow(shadow, Vector2.One) : null;
        return styles;
    }

    /// <summary>Puts the text where it belongs within its rectangle.</summary>
    public void Arrange(PrefabNode node, Styles box)
    {
        var text = Of(node);
        var (across, down) = AlignmentOf(text);
        var wraps = text["m_FontData"].Exists ? text["m_FontData"]["m_HorizontalOverflow"].Flag != true
            : text["m_TextWrappingMode"].Number is { } mode ? mode is 1 or 2
            : text["m_enableWordWrapping"].Flag != false;
        var margin = ((string[])["y", "z", "w", "x"]).Select(side => Math.Max(0, text["m_margin"][side].Number ?? 0)).ToList();
        box["display"] = "flex";
        box["flex-direction"] = "column";
        box["justify-content"] = down == 0 ? null : Down[down];
        box["align-items"] = wraps ? null : Down[across];
        box["white-space"] = wraps ? null : "nowrap";
        if (margin.Exists(side => side > 0))
        {
            box["box-sizing"] = "border-box";
            box["padding"] = string.Join(' ', margin.Select(canvas.Pixels));
        }
    }

    private static (int Across, int Down) AlignmentOf(UnityValue text)
    {
        if (text["m_FontData"]["m_Alignment"].Number is >= 0 and <= 8 and var corner)
            return ((int)corner % 3, (int)corner / 3);

        var bits = (int)(text["m_textAlignment"].Number is { } sum and not 65535
            ? sum
            : (text["m_HorizontalAlignment"].Number ?? 0) + (text["m_VerticalAlignment"].Number ?? 0));
        const int Centre = 2 | 32, Right = 4, Middle = 512 | 2048 | 4096 | 8192, Bottom = 1024;
        return ((bits & Centre) != 0 ? 1 : (bits & Right) != 0 ? 2 : 0, (bits & Middle) != 0 ? 1 : (bits & Bottom) != 0 ? 2 : 0);
    }

    /// <summary>TextMesh Pro saves the size that fitted. For the older text, it is estimated from the rectangle.</summary>
    private static float SizeOf(PrefabNode node)
    {
        const float LetterWidth = 0.56f;
        var old = Of(node)["m_FontData"];
        var size = old["m_FontSize"].Or(Of(node)["m_fontSize"]).Number is > 0 and var stated ? stated : 14;
        if (old["m_BestFit"].Flag != true)
            return size;

        var room = RoomOf(node);
        var byArea = MathF.Sqrt(room.X * room.Y / (UsualLineHeight * LetterWidth * Math.Max(1, WordsOf(node).Length)) / 2);
        var onOneLine = Math.Min(room.Y / UsualLineHeight, room.X / (LetterWidth * Math.Max(1, WordsOf(node).Length)));
        var fitted = room is { X: > 0, Y: > 0 } ? Math.Max(onOneLine, Math.Min(byArea, room.Y / UsualLineHeight / 2)) : size;
        return MathF.Floor(Math.Max(old["m_MinSize"].Number ?? 1, Math.Min(fitted, old["m_MaxSize"].Number ?? size)));
    }

    /// <summary>The size that its anchors give an object, on a canvas of the usual size.</summary>
    public static Vector2 RoomOf(PrefabNode node)
    {
        var span = (node.Transform["m_AnchorMax"].Vector2 - node.Transform["m_AnchorMin"].Vector2) ?? default;
        var delta = node.Transform["m_SizeDelta"].Vector2 ?? default;
        return node.Parent is not null ? (span * RoomOf(node.Parent)) + delta : delta == default ? new(1920, 1080) : delta;
    }

    private string? Opening(MarkupToken tag) => tag.Tag switch
    {
        "b" or "i" or "u" or "s" => tag.Tag,
        "color" when Tint.Parse(tag.Value) is { } tint => $"span style=\"color: {Styles.Paint(tint.Color)}\"",
        "size" when new UnityValue(tag.Value.TrimEnd('%')).Number is > 0 and var size && tag.Value[0] != '+' =>
            $"span style=\"font-size: {(tag.Value.EndsWith('%') ? Styles.Percent(size / 100) : canvas.Pixels(size))}\"",
        _ => null,
    };

    [GeneratedRegex("<(?!/?(?:b|i|br|size|color)[>=])")]
    private static partial Regex NotATagOfText();
}
