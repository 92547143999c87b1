using System.Globalization;
using Footlight.Scene;

namespace Footlight.Web.Tests;

/// <summary>A seeded tree of elements whose styles are drawn from all that layout supports.</summary>
internal sealed class RandomLayout(int seed)
{
    private static readonly string[] Words =
        ["tide", "a", "lantern", "of", "harbour", "the", "keeper", "went", "unexpectedly", "home"];
    private static readonly string[] Places = ["start", "end", "flex-start", "flex-end", "center", "stretch"];
    private static readonly string[] Spreads = [.. Places, "space-between", "space-around", "space-evenly"];

    private readonly Random random = new(seed);

    public static string HtmlOf(Tag tag)
    {
        if (tag.IsText)
            return tag.Text;

        var start = $"<{tag.Name} style=\"{tag.Style}\">";
        return tag.Name switch
        {
            "img" => $"<img src=\"picture.svg\" style=\"{tag.Style}\">",
            "br" => "<br>",
            _ => $"{start}{string.Concat(tag.Children.Select(HtmlOf))}</{tag.Name}>",
        };
    }

    /// <param name="picture">What every <c>img</c> shows.</param>
    public Tag Build(Texture picture) => Container(depth: 0, parent: "block", picture);

    private Tag Container(int depth, string parent, Texture picture)
    {
        var kind = Pick("block", "block", "flex", "flex", "flex", "grid", "grid");
        var style = BoxStyle(parent, isLeaf: false) + kind switch
        {
            "flex" => FlexStyle(),
            "grid" => GridStyle(),
            _ => Sometimes(0.1, "display:flow-root") + Sometimes(0.2, $"text-align:{Pick("center", "right")}"),
        };
        style += Sometimes(0.04, "direction:rtl") + Sometimes(0.15, $"font-size:{Pick("12px", "20px", "1.25em", "1.5rem")}");
        style += Sometimes(0.15, $"line-height:{Pick("1.5", "30px", "1", "normal")}");
        return new("div")
        {
            Style = style,
            Children = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Child(depth + 1, kind, picture))],
        };
    }

    private Tag Child(int depth, string parent, Texture picture) => random.NextDouble() switch
    {
        < 0.35 when depth < 3 => Container(depth, parent, picture),
        < 0.55 => new("div") { Style = BoxStyle(parent, isLeaf: false), Children = [.. Lines(picture)] },
        < 0.62 => new("img") { Style = "display:block;" + BoxStyle(parent, isLeaf: false), Texture = picture },
        < 0.67 => new("button") { Style = "display:block;" + BoxStyle(parent, isLeaf: false), Children = [Text()] },
        _ => new("div") { Style = BoxStyle(parent, isLeaf: true) },
    };

    private IEnumerable<Tag> Lines(Texture picture)
    {
        yield return Text();
        for (var more = random.Next(-2, 3); more > 0; more--)
        {
            var alignment = Sometimes(0.5, $"vertical-align:{Pick("middle", "top", "bottom")}");
            yield return random.Next(5) switch
            {
                0 => new("br"),
                1 => new("img") { Style = $"{alignment}width:{Pixels(60)}", Texture = picture },
                2 => new("span") { Style = $"display:inline-block;{alignment}padding:{Pixels(8)}", Children = [Text()] },
                _ => new("span")
                {
                    Style = $"font-size:{Pick("12px", "24px")};padding:0 {Pixels(8)}",
                    Children = [Pick(Words)]
                },
            };
            yield return " " + Text().Text;
        }
    }

    private Tag Text() => string.Join(' ', Enumerable.Range(0, random.Next(1, 6)).Select(_ => Pick(Words))) + " ";

    private string BoxStyle(string parent, bool isLeaf)
    {
        var sized = isLeaf ? 0.7 : 0.25;
        var style = Sometimes(sized, $"width:{Size(240)}") + Sometimes(sized, $"height:{Size(160)}");
        foreach (var limit in (string[])["min-width", "min-height", "max-width", "max-height"])
            style += Sometimes(0.07, $"{limit}:{Size(200)}");

        style += Sometimes(0.3, $"margin:{Several(() => Pick(Pixels(20), Pixels(20), "0", "auto", "-6px", "2%"))}");
        style += Sometimes(0.3, $"padding:{Several(() => Pick(Pixels(16), Pixels(16), "0", "0.5em", "3%"))}");
        style += Sometimes(0.15, $"border:{Pixels(6)} solid") + Sometimes(0.3, "box-sizing:border-box");
        style += Sometimes(0.1,
            Pick("aspect-ratio:1", "aspect-ratio:16/9", "width:min-content", "width:max-content", "width:fit-content"));
        style += Sometimes(0.08, "overflow:hidden");
        if (random.NextDouble() < 0.2)
        {
            style += $"position:{Pick("relative", "absolute")};";
            foreach (var side in (string[])["left", "top", "right", "bottom"])
                style += Sometimes(0.4, $"{side}:{Pick(Pixels(40), "10%", "0")}");
        }

        if (parent == "block")
            return style;

        style += Sometimes(0.15, $"align-self:{Pick(Places)}") + Sometimes(0.05, $"order:{random.Next(-1, 2)}");
        if (parent == "flex")
            return style
                + Sometimes(0.5, $"flex:{Pick("1", "2", "none", "auto", "0 1 80px", "1 0 30%", "1 3 120px", "0.4")}");

        // Grid lines do not place a box that is out of the flow.
        style += Sometimes(0.15, $"justify-self:{Pick(Places)}");
        return style.Contains("absolute") ? style : style
            + Sometimes(0.2, $"grid-column:{Pick("span 2", "2", "1 / -1", "1 / 3", "2 / span 2")}")
            + Sometimes(0.1, $"grid-row:{Pick("span 2", "1", "2")}");
    }

    private string FlexStyle() => "display:flex;"
        + Pick("", "", "align-items:baseline;", $"flex-direction:{Pick("row-reverse", "column-reverse")};",
        "flex-direction:column;")
        + Sometimes(0.3, $"flex-wrap:{Pick("wrap", "wrap", "wrap-reverse")}")
        + Sometimes(0.4, $"align-items:{Pick(Places)}")
        + Spacing();

    private string GridStyle() => "display:grid;"
        + Sometimes(0.8, $"grid-template-columns:{Several(Track)}")
        + Sometimes(0.12, $"grid-template-columns:repeat({Pick("auto-fill", "auto-fit", "3")}, minmax(90px, 1fr))")
        + Sometimes(0.25, $"grid-template-rows:{Several(Track)}")
        + Sometimes(0.1, $"grid-auto-rows:{Track()}")
        + Sometimes(0.1, $"grid-auto-flow:{Pick("column", "dense")}")
        + Sometimes(0.2, $"align-items:{Pick(Places)}")
        + Sometimes(0.2, $"justify-items:{Pick(Places)}")
        + Spacing();

    private string Spacing() => Sometimes(0.4, $"gap:{Pixels(20)} {Pixels(20)}")
        + Sometimes(0.3, $"justify-content:{Pick(Spreads)}")
        + Sometimes(0.2, $"align-content:{Pick(Spreads)}");

    private string Track() =>
        Pick("1fr", "1fr", "2fr", "auto", Pixels(150), "25%", "min-content",
            "max-content", "minmax(40px, 1fr)", "minmax(0, 120px)");

    private string Size(int most) => Pick(
        Pixels(most), Pixels(most), Pixels(most), Pixels(most), $"{random.Next(10, 101)}%", $"{random.Next(1, 8)}em",
        Pick("calc(50% - 10px)", "10vw", "15vh", "min(40%, 150px)", "calc(2rem + 20px)"));

    private string Pixels(int most) => random.Next(1, most).ToString(CultureInfo.InvariantCulture) + "px";

    private string Several(Func<string> one) => string.Join(' ', Enumerable.Range(0, random.Next(1, 5)).Select(_ => one()));

    private string Sometimes(double chance, string declaration) => random.NextDouble() < chance ? declaration + ";" : "";

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
