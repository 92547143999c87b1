using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>Makes a printer of a prefab.</summary>
internal sealed class PrinterScreen
{
    private static readonly string[] RevealingScripts =
        ["9fa6a8af66736494f9337d1b9c84a4a0", "e2c78f7b722c1a14cb97dbd34d7245df", "58f4e4280c1d479c9da3adb7f4a2c9ae"];

    private readonly PrefabNode root;
    private readonly PrefabNode text;
    private readonly PrefabNode? namePanel;
    private readonly TreeWriter writer;

    private PrinterScreen(PrefabNode root, PrefabNode text, InterfaceKit kit)
    {
        this.root = root;
        this.text = text;
        writer = kit.WriterOf(root);
        namePanel = root.Find(root.Field("authorNamePanel"))
            ?? root.All.FirstOrDefault(node => node.Has(ComponentKind.AuthorName));
    }

    public string? Family => writer.Texts.FamilyOf(text);

    public Color Ink => TextStyles.ColorOf(text);

    public Color? NameColor => NameText is { } name ? TextStyles.ColorOf(name) : null;

    /// <summary>Whether it has buttons of its own for the menus.</summary>
    public bool HasControls => writer.Elements.Keys.Select(StockButton.Of).Count(
        button => button?.Commands is "@showUI SaveUI" or "@showUI SettingsUI") > 1;

    /// <summary>The colour of the largest picture that may lie behind its text, if it has one.</summary>
    public Color? Paper => root.All.TakeWhile(node => node != text)
        .Where(node =>
            writer.Elements.ContainsKey(node) && namePanel?.All.Contains(node) != true && !TreeWriter.ControlOf(node).Exists)
        .Where(node => node.Parent?.All.Contains(text) == true)
        .Select(node => (Color?)writer.Images.MeanColor(node))
        .LastOrDefault(color => color!.Value.A > 0.3f);

    private PrefabNode? NameText => namePanel?.All.FirstOrDefault(node => TextStyles.Of(node).Exists);

    /// <summary>Null where the prefab has no text that is revealed, as a chat's has not.</summary>
    public static PrinterScreen? Of(PrefabNode root, InterfaceKit kit) =>
        (root.Find(root.Field("revealableText")) ?? root.All.FirstOrDefault(Reveals)) is { } text ? new(root, text, kit) : null;

    public DraftScreen Write(string name, bool clears)
    {
        var screen = new DraftScreen(ScreenFiles.Printers + name, root.File);
        var looks = root.Field("appearances").Items.Select(root.Find).OfType<PrefabNode>().Where(node => node != root).ToList();
        var avatar = root.Find(root.Field("authorAvatarImage"))
            ?? root.All.FirstOrDefault(node => node.Has(ComponentKind.AuthorImage));
        var mark = root.Find(root.Field("inputIndicator"));
        var hasOwnMark = mark is not null && root.Field("positionIndicatorOverText").Flag != true;
        writer.Managed.UnionWith([.. looks, .. new[] { namePanel, avatar, mark }.OfType<PrefabNode>()]);
        for (var node = text; node is not null; node = node.Parent)
            writer.Managed.Add(node);

        if (mark is not null && !hasOwnMark && !mark.All.Contains(text))
            writer.Skipped.Add(mark);

        var top = writer.Write(root);
        WriteReveal(hasOwnMark);
        WriteSpeaker(avatar);
        WriteAppearances(looks);
        if (hasOwnMark)
            ElementOf(mark)?.OnlyIf("printer.waiting");
        if (!clears)
            screen.Head.Add(new DraftElement("meta").With("name", "clears").With("content", "false"));

        screen.Declare(writer.Wiring);
        screen.Body.AddRange(Unwrapped(top));
        return screen;
    }

    /// <summary>A script's <c>pos</c> moves the first element, so a canvas that only holds the others makes none.</summary>
    public static List<DraftElement> Unwrapped(DraftElement canvas)
    {
        if (canvas is { Box.IsEmpty: true, Look.Rest.IsEmpty: true, Content: "", Children.Count: > 0 })
            return canvas.Children;

        canvas.Box["position"] = "absolute";
        canvas.Box["inset"] = "0";
        return [canvas];
    }

    private static bool Reveals(PrefabNode node) => TextStyles.Of(node) is { Exists: true } text
        && (RevealingScripts.Contains(text["m_Script"]["guid"].Text)
            || text["revealFadeWidth"].Exists);

    private DraftElement? ElementOf(PrefabNode? node) => node is null ? null : writer.Elements.GetValueOrDefault(node);

    private void WriteReveal(bool hasOwnMark)
    {
        if (ElementOf(text) is not { } holder)
            return;

        var reveal = new DraftElement("reveal", $"{holder.ClassName}-words");
        reveal.Box["font-size"] = "1em";
        reveal.Box["line-height"] = holder.Look.Rest["line-height"];
        reveal.Box["max-height"] = RectLayout.GrowsWithContent(text) ? "70vh" : "max(100%, 3.6em)";
        if (hasOwnMark)
            reveal.Attributes["data-mark"] = "none";

        holder.Content = "";
        holder.Box["white-space"] = null;
        holder.Box["align-items"] = null;
        reveal.Box["flex"] = "none";
        holder.Children.Insert(0, reveal);
    }

    private void WriteSpeaker(PrefabNode? avatar)
    {
        if (namePanel?.All.Contains(text) == false)
            ElementOf(namePanel)?.OnlyIf("line.name");
        if (NameText != text && ElementOf(NameText) is { } name)
        {
            name.Content = "{line.name}";
            name.Attributes["style"] = "color: {line.color}";
        }

        if (avatar is { Children: [] } && ElementOf(avatar) is { } picture)
        {
            picture.Tag = "img";
            picture.With("src", "{line.avatar}").With("alt", "").OnlyIf("line.avatar");
            picture.Look.Rest["background"] = null;
        }
    }

    private void WriteAppearances(List<PrefabNode> looks)
    {
        var first = looks.Find(node => node.IsActive && node[ComponentKind.CanvasGroup]["m_Alpha"].Number > 0)
            ?? looks.FirstOrDefault();
        foreach (var look in looks.Where(node => !node.All.Contains(text)))
        {
            var isAsked = $"printer.appearance=={Wiring.Expression(look.Name)}";
            ElementOf(look)?.OnlyIf(look == first ? $"{isAsked} || !printer.appearance" : isAsked);
        }
    }
}
