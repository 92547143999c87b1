using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>
/// Makes an element of each object of one prefab. What is special to a printer or a menu is done to them afterwards.
/// </summary>
internal sealed class TreeWriter
{
    private const int MostElements = 2000;

    private static readonly (string Selector, string Field)[] ButtonStates =
        [(":hover :focus-visible", "Highlighted"), (":active", "Pressed"), (":disabled", "Disabled")];

    private readonly PrefabNode root;
    private readonly InterfaceKit kit;
    private readonly ClassNames names;
    private readonly Dictionary<PrefabNode, (PrefabNode Button, bool IsLabel)> tinted = [];

    public TreeWriter(PrefabNode root, InterfaceKit kit, CanvasScale canvas, ClassNames names, string variablePrefix = "")
    {
        this.root = root;
        this.kit = kit;
        this.names = names;
        Canvas = canvas;
        Wiring = new(root, kit, variablePrefix);
        Images = new(kit.Files, canvas);
        Texts = new(kit.Files, canvas);
        Layout = new(canvas.Factor, Images.NaturalSize);
        foreach (var node in root.All.Where(each => ControlOf(each).Exists))
        {
            var control = ControlOf(node);
            if (root.Find(control["labelText"]) is { } label)
                tinted[label] = (node, true);
            if (root.Find(control["m_TargetGraphic"]) is { } target)
                tinted[target] = (node, false);
        }
    }

    public CanvasScale Canvas { get; }

    public Wiring Wiring { get; }

    public ImageStyles Images { get; }

    public TextStyles Texts { get; }

    public RectLayout Layout { get; }

    public Dictionary<PrefabNode, DraftElement> Elements { get; } = [];

    /// <summary>Objects to leave out, with all that is under them.</summary>
    public HashSet<PrefabNode> Skipped { get; } = [];

    /// <summary>Objects that the engine shows and hides, whatever state they were saved in.</summary>
    public HashSet<PrefabNode> Managed { get; } = [];

    public static UnityValue ControlOf(PrefabNode node) => node[ComponentKind.Button].Or(node[ComponentKind.Toggle]);

    /// <summary>The element of an object and all under it, with no place yet.</summary>
    public DraftElement Write(PrefabNode node)
    {
        var element = Elements[node] = new("div", names.For(node.Name));
        Layout.Arrange(node, element.Box);
        Paint(node, element);
        WriteText(node, element);
        Wire(node, element);
        Clip(node, element);
        ReportLosses(node);
        foreach (var child in node.Children.Where(IsWritten))
        {
            if (Elements.Count >= MostElements)
            {
                kit.Report.Add(Loss.Part, root.File, $"only its first {MostElements} objects are brought");
                break;
            }

            var inner = Write(child);
            Layout.Place(child, node, inner.Box);
            if (element.Box["overflow-y"] is not null && inner.Box["position"] == "absolute")
                StartAtTop(inner.Box);

            element.Children.Add(inner);
        }

        return element;
    }

    /// <summary>How an object is painted, in each state of the button that tints it.</summary>
    public void Paint(PrefabNode node, DraftElement element)
    {
        var look = element.Look;
        look.Rest.Add(PaintIn("Normal", node));
        if (tinted.TryGetValue(node, out var by))
        {
            look.IsInButton = by.Button != node;
            foreach (var (selector, field) in ButtonStates)
                look.States[selector] = PaintIn(field, node).Beyond(look.Rest);
        }

        if (node != root && !Managed.Contains(node) && node[ComponentKind.CanvasGroup]["m_Alpha"].Number is < 1 and var alpha)
            element.Box["opacity"] = Styles.Number(alpha);
    }

    /// <summary>What scrolls has to hang from the top, wherever it was saved.</summary>
    private static void StartAtTop(Styles box)
    {
        if (box["inset"] is not null)
            return;

        box["top"] = "0";
        box["bottom"] = null;
        box["translate"] = box["translate"]?.Split(' ')[0];
    }

    private bool IsWritten(PrefabNode node) => !Skipped.Contains(node)
        && !node.Has(ComponentKind.ForUnityOnly) && !node.Has(ComponentKind.Scrollbar)
        && (node.IsActive || Wiring.Conditions.ContainsKey(node) || Managed.Contains(node));

    private Styles PaintIn(string state, PrefabNode node)
    {
        const int Tints = 1, Swaps = 2;
        var (button, isLabel) = tinted.GetValueOrDefault(node);
        var control = button is null ? default : ControlOf(button);
        var colors = isLabel ? control["labelColors"] : control["m_Transition"].Number == Tints ? control["m_Colors"] : default;
        var color = colors[$"m_{state}Color"].Color ?? Color.White;
        var strength = colors["m_ColorMultiplier"].Number ?? 1;
        var tint = new Color(Math.Min(1, color.R * strength), Math.Min(1, color.G * strength), Math.Min(1, color.B * strength),
            color.A);
        var swapped = !isLabel && control["m_Transition"].Number == Swaps
            ? control["m_SpriteState"][$"m_{state}Sprite"]
            : default;
        var styles = Images.Paint(node, tint, swapped);
        styles.Add(Texts.Paint(node, tint));
        return styles;
    }

    private void WriteText(PrefabNode node, DraftElement element)
    {
        if (!TextStyles.Of(node).Exists)
            return;
        if (!RectLayout.Arranges(node))
            Texts.Arrange(node, element.Box);

        var markup = Wiring.Values.TryGetValue(node, out var variable)
            ? $"{{{variable}}}"
            : Texts.Markup(Wiring.Words.GetValueOrDefault(node) ?? TextStyles.WordsOf(node), node);
        element.Content = markup.Contains('<') ? $"<span>{markup}</span>" : markup;
    }

    private void Wire(PrefabNode node, DraftElement element)
    {
        foreach (var condition in new[] { Wiring.Conditions.GetValueOrDefault(
            node), StockButton.Of(node)?.Condition }.OfType<string>())
        {
            if (node != root)
                element.OnlyIf(condition);
        }

        var handlers = Wiring.HandlersOf(node);
        if (handlers.ContainsKey("onclick") || ControlOf(node).Exists)
            MakeButton(node, element);
        else if (handlers.Count == 0 && node.Children.Count == 0 && ImageStyles.Of(node)["m_RaycastTarget"].Flag == false)
            element.Box["pointer-events"] = "none";

        foreach (var (attribute, commands) in handlers)
            element.Attributes[attribute] = string.Join(' ', commands);
    }

    private void MakeButton(PrefabNode node, DraftElement element)
    {
        // HTML has no button within a button.
        var isWithinOne = Elements.Any(other => other.Value.Tag == "button" && other.Key != node && other.Key.All.Contains(node));
        element.Tag = isWithinOne ? "div" : "button";
        if (Wiring.Enabled.TryGetValue(node, out var enabled))
            element.Attributes["disabled"] = $"{{!({enabled})}}";
        else if (ControlOf(node)["m_Interactable"].Flag == false)
            element.Attributes["disabled"] = null;

        if (Wiring.Pressed.TryGetValue(node, out var pressed))
            element.Attributes["aria-pressed"] = $"{{{pressed}}}";
        if (!node.All.Any(each => each.IsActive && TextStyles.WordsOf(each).Trim().Length > 0))
            element.Attributes["aria-label"] = DraftElement.Literal(node.Name.Length > 0 ? node.Name : "Button");
    }

    private void Clip(PrefabNode node, DraftElement element)
    {
        var scrolls = node.Children.Count > 0 && new[] { node, node.Parent, node.Parent?.Parent }.Any(outer =>
            outer is not null && root.Find(outer[ComponentKind.ScrollRect]["m_Content"])?.Parent == node);
        if (scrolls)
            element.Box["overflow-y"] = "auto";
        else if (node.Has(ComponentKind.Mask))
            element.Box["overflow"] = "hidden";
    }

    private void ReportLosses(PrefabNode node)
    {
        void Report(string what) => kit.Report.Add(Loss.Part, root.File, $"{node.Name} {what}");

        if (node.Has(ComponentKind.Animator))
            Report("is not animated");
        if (node.Has(ComponentKind.Slider))
            Report("is only a picture of a slider");
        if (ImageStyles.IsPartlyFilled(ImageStyles.Of(node)))
            Report("is drawn whole, not partly filled");
        if (node[ComponentKind.ScrollRect] is { Exists: true } scroll && scroll["m_Vertical"].Flag == false)
            Report("does not scroll sideways");
        if (node[ComponentKind.RawImage]["m_UVRect"] is { Exists: true } part
            && (part["width"].Number, part["height"].Number) != (1, 1))
            Report("shows its whole picture, not a part");
        if (node.Has(ComponentKind.Mask) && kit.Files.IsOwn(ImageStyles.SpriteOf(node[ComponentKind.Image])))
            Report("clips to its rectangle, not to its picture's shape");
        if (node.IsCutOff)
            Report("has objects under it that lie too deep");
        if (ImageStyles.SpriteOf(ImageStyles.Of(node)) is { Id: not "0" } sprite && !kit.Files.IsOwn(sprite))
            kit.Report.Add(Loss.StandIn, root.File, node.Name);

        foreach (var component in node.Components.Where(each => StockButton.Of(each) is null))
        {
            var script = kit.Project.Find(component.Fields["m_Script"]["guid"].Text);
            var isOwnCode = script is not null && !kit.Project.IsInPackage(script) && script.Split('/').Contains("Assets");
            if (isOwnCode)
                kit.Report.Add(Loss.Control, root.File, $"{node.Name} has the script {script}, which does not run here");
            else if (component.Kind == ComponentKind.Unknown)
                Report(
                    $"has a {(script is null ? component.Type : Path.GetFileNameWithoutExtension(script))}, which is left out");
        }
    }
}
