using System.Text;
using Footlight.Scene;
using Footlight.Skia;
using Microsoft.Playwright;

namespace Footlight.Web.Tests;

/// <summary>Holds CSS layout against Chromium's.</summary>
public sealed class LayoutTests(Chromium chromium)
{
    private const int Width = 800, Height = 600, MostReported = 10;

    private const string Measure = """
        async html => {
          document.body.innerHTML = html;
          await Promise.all([...document.images].map(image => image.decode()));
          return [...document.body.querySelectorAll(":not(br)")].flatMap(element => {
            const box = element.getBoundingClientRect();
            return [box.x, box.y, box.width, box.height];
          });
        }
        """;

    private static readonly string PictureAddress = "data:image/png;base64," + Convert.ToBase64String(
        new SkiaSharp.SKBitmap(60, 40).Encode(SkiaSharp.SKEncodedImageFormat.Png, 100).ToArray());

    /// <summary>
    /// In these, Chromium measures a box's content again once its height is known, or drops a space before an inline
    /// element's
    /// padding. The manual lists both as differences.
    /// </summary>
    private static readonly int[] KnownToDiffer = [42, 47, 130, 248, 262, 294, 418];

    [Fact]
    public async Task Generated_layouts_have_every_box_within_a_pixel_of_Chromium()
    {
        await using var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = Width, Height = Height } });
        var page = await Prepared(tab.Page);
        using var picture = new PixelTexture(60, 40);
        var report = new StringBuilder();
        var failures = 0;
        foreach (var seed in Fuzz.Seeds(600).Except(KnownToDiffer))
        {
            var layout = new RandomLayout(seed).Build(picture);
            if (await DifferenceIn(layout, page) is null)
                continue;

            if (++failures > MostReported)
                continue;

            layout = await Smallest(layout, page);
            report.AppendLine($"Seed {seed}: {await DifferenceIn(layout, page)} in {RandomLayout.HtmlOf(layout)}");
        }

        Assert.True(failures == 0, $"{failures} layouts differ.\n{report}");
    }

    private static async Task<string> DifferenceIn(Tag layout, IPage page)
    {
        var theirs = await page.EvaluateAsync<float[]>(Measure,
            RandomLayout.HtmlOf(layout).Replace("picture.svg", PictureAddress));
        var ours = BoxesOf(layout);
        for (var i = 0; i < ours.Count; i++)
        {
            var their = new Rect(theirs[4 * i], theirs[(4 * i) + 1], theirs[(4 * i) + 2], theirs[(4 * i) + 3]);
            float[] errors =
                [ours[i].X - their.X, ours[i].Y - their.Y, ours[i].Right - their.Right, ours[i].Bottom - their.Bottom];
            if (!errors.All(error => Math.Abs(error) <= 1))
                return $"box {i} is {Describe(ours[i])}, not {Describe(their)}";
        }

        return null;
    }

    private static string Describe(Rect box) => $"{box.Width:0.#}x{box.Height:0.#} at {box.X:0.#},{box.Y:0.#}";

    private static List<Rect> BoxesOf(Tag layout)
    {
        List<Rect> boxes = [];
        var view = new View(Host, _ =>
            new Html { Children = [layout], Width = Length.Fill, Height = Length.Fill, OnLayout = Keep });
        using var scene = new SceneRoot(Host);
        scene.Add(view).Size = new(Width, Height);
        scene.Update(TimeSpan.Zero);
        return boxes;

        void Keep(HtmlNode document) => document.Body.Items[0].Visit(node =>
        {
            if (node.Tag.Name != "br")
                boxes.Add(node.Frame);
        });
    }

    private static OffscreenHost Host { get; } = new(Width, Height);

    /// <summary>Takes away elements and declarations for as long as a difference stays.</summary>
    private static async Task<Tag> Smallest(Tag layout, IPage page)
    {
        foreach (var simpler in Simpler(layout))
            if (await DifferenceIn(simpler, page) is not null)
                return await Smallest(simpler, page);

        return layout;
    }

    private static IEnumerable<Tag> Simpler(Tag tag)
    {
        var children = tag.Children;
        for (var i = 0; i < children.Count; i++)
        {
            if (children[i].Name == "div" && tag.Name == "div")
                yield return children[i];

            if (tag.Name != "span")
                yield return tag with { Children = [.. children.Take(i), .. children.Skip(i + 1)] };
        }

        var declarations = (tag.Style ?? "").Split(';', StringSplitOptions.RemoveEmptyEntries);
        foreach (var declaration in declarations.Where(each => each != "display:block"))
            yield return tag with { Style = string.Join(';', declarations.Where(each => each != declaration)) };

        for (var i = 0; i < children.Count; i++)
        {
            foreach (var child in Simpler(children[i]))
                yield return tag with { Children = [.. children.Take(i), child, .. children.Skip(i + 1)] };
        }
    }

    private static async Task<IPage> Prepared(IPage page)
    {
        await page.SetContentAsync($$"""
            <!doctype html>
            <style>
              @font-face { font-family: Inter; src: url(data:font/ttf;base64,{{Convert.ToBase64String(DefaultFont.Read(bold: false))}}) }
              html { overflow: hidden }
              body { display: flow-root; position: relative; height: 100vh; margin: 0 }
              body { font-family: Inter; text-rendering: geometricPrecision }
              button { padding: 0; border: 0; font: inherit; text-rendering: inherit }
            </style>
            <body>Text
            """);
        await page.EvaluateAsync("document.fonts.ready");
        return page;
    }
}
