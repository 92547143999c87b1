using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>Brings a menu's pictures, colours and font onto the built-in menu, whose layout and workings stay.</summary>
internal static class MenuStyles
{
    private const float LeastContrast = 3;

    /// <summary>The rules for the shared sheet.</summary>
    /// <param name="screen">The built-in screen.</param>
    /// <param name="root">The author's menu.</param>
    /// <param name="kit">The means.</param>
    public static string Write(string screen, PrefabNode root, InterfaceKit kit)
    {
        var writer = kit.WriterOf(root);
        var shown = Shown(root).ToList();
        var texts = shown.FindAll(node => TextStyles.Of(node).Exists);
        var surfaces = shown.Where(node => !IsInControl(node) && AreaOf(node) > 0.15f && writer.Images.MeanColor(node).A > 0.05f)
            .ToList();
        var backdrop = surfaces.Find(node => AreaOf(node) > 0.95f);
        var panel = surfaces.Where(node => node != backdrop).MaxBy(AreaOf);
        var paper = new[] { backdrop, panel }.OfType<PrefabNode>().Select(writer.Images.MeanColor)
            .Aggregate(Color.Black, (under, over) => Color.Lerp(under, over with { A = 1 }, over.A));
        var ink = MostUsual(texts.Where(node => !IsInControl(node)).DefaultIfEmpty(texts.FirstOrDefault()).OfType<PrefabNode>()
            .Select(TextStyles.ColorOf));
        if (ink is not { A: > 0.5f } || Contrast.Between(ink.Value, paper) < LeastContrast)
            ink = Contrast.Between(Color.White, paper) > Contrast.Between(Color.Black, paper) ? Color.White : Color.Black;

        var family = texts.Select(writer.Texts.FamilyOf).OfType<string>().GroupBy(each => each).MaxBy(each => each.Count())?.Key;
        var variables = new Styles
        {
            ["--text"] = Styles.Paint(ink.Value),
            ["--highlight"] = Styles.Paint(ink.Value),
            ["--panel"] = Styles.Paint(paper),
            ["--solid"] = Styles.Paint(paper),
            ["--font"] = family is null ? null : $"\"{family}\"",
            ["--heading-font"] = family is null ? null : $"\"{family}\"",
        };
        var sheet = panel is null ? new() : writer.Images.Paint(panel, Color.White);
        if (surfaces.Count > 0)
        {
            sheet["background"] ??= "none";
            sheet["box-shadow"] = "none";
        }

        return $"/* {screen} */\n" + variables.Rule($"#{screen}")
            + (backdrop is null ? "" : writer.Images.Paint(backdrop, Color.White).Rule($"#{screen} .backdrop"))
            + sheet.Rule($"#{screen} .panel") + ButtonRules(screen, shown, writer, kit);
    }

    private static string ButtonRules(string screen, List<PrefabNode> shown, TreeWriter writer, InterfaceKit kit)
    {
        var button = shown.Find(
            node => node.Has(ComponentKind.Button) && kit.Files.IsOwn(ImageStyles.SpriteOf(ImageStyles.Of(node)))
            && node.All.Any(inner => TextStyles.Of(inner).Exists));
        if (button is null)
            return "";

        var face = new DraftElement("button");
        writer.Paint(button, face);
        face.Look.Rest["color"] = Styles.Paint(TextStyles.ColorOf(button.All.First(inner => TextStyles.Of(inner).Exists)));
        return face.Look.Rest.Rule($"#{screen} .button, #{screen} .tab[aria-selected=false]")
            + (face.Look.States.Values.FirstOrDefault()?.Rule($"#{screen} .button:hover, #{screen} .tab:hover") ?? "");
    }

    private static IEnumerable<PrefabNode> Shown(PrefabNode node) =>
        node.Children.Where(child => child.IsActive).SelectMany(Shown).Prepend(node);

    private static bool IsInControl(PrefabNode? node) =>
        node is not null && (node.Field("m_Navigation").Exists || TreeWriter.ControlOf(node).Exists || IsInControl(node.Parent));

    /// <summary>The share of the screen that an object takes.</summary>
    private static float AreaOf(PrefabNode node) =>
        TextStyles.RoomOf(node) is { X: > 0, Y: > 0 } size ? size.X * size.Y / (1920 * 1080) : 0;

    private static Color? MostUsual(IEnumerable<Color> colors) => colors.GroupBy(color => color).MaxBy(each => each.Count())?.Key;
}
