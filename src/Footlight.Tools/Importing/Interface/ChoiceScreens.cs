namespace Footlight.Tools;

/// <summary>Makes screens of choice handlers and of their buttons.</summary>
internal static class ChoiceScreens
{
    /// <summary>Null where the prefab has nowhere to put its buttons.</summary>
    public static DraftScreen? Handler(string name, PrefabNode root, InterfaceKit kit)
    {
        if (root.Find(root.Field("buttonsContainer")) is not { } container)
            return null;

        var names = new ClassNames();
        var writer = kit.WriterOf(root, names);
        for (var node = container; node is not null; node = node.Parent)
            writer.Managed.Add(node);

        var top = writer.Write(root);
        if (!writer.Elements.TryGetValue(container, out var holder))
            return null;

        var screen = new DraftScreen(ScreenFiles.Choices + name, root.File);
        screen.Declare(writer.Wiring);
        var other = new DraftElement("choice", names.For("option"));
        var each = new DraftElement("template").With("each", "option in options");
        each.Children.Add(other);
        if (OwnButtonOf(root, kit) is { } button)
        {
            var buttonWriter = new TreeWriter(button, kit, writer.Canvas, names);
            var usual = Button(button, buttonWriter);
            usual.Tag = "choice";
            usual.Attributes["else"] = null;
            if (RectLayout.Arranges(container))
                buttonWriter.Layout.Place(button, container, usual.Box);
            else
                buttonWriter.Layout.PlaceAlone(button, usual.Box);

            // A <choice> with nothing in it would be given the usual content.
            if (usual is { Children: [], Content: "" })
                usual.Content = "<span></span>";

            other.OnlyIf("option.button");
            each.Children.Add(usual);
            screen.Declare(buttonWriter.Wiring);
        }

        Spread(each.Children, container, holder, writer.Canvas, screen);
        holder.Children.Add(each);
        screen.Body.AddRange(PrinterScreen.Unwrapped(top));
        return screen;
    }

    /// <summary>The button that an option names.</summary>
    public static DraftScreen Button(string name, PrefabNode root, InterfaceKit kit, CanvasScale canvas)
    {
        var writer = new TreeWriter(root, kit, canvas, new(ClassNames.Slug(Path.GetFileName(name))));
        var face = Button(root, writer);
        writer.Layout.PlaceAlone(root, face.Box);

        // The engine puts it into a button, whose states it follows.
        face.Tag = "div";
        face.Look.IsInButton = true;
        face.Attributes.Remove("disabled");
        if (face.Attributes.Remove("onclick"))
            kit.Report.Add(Loss.Part, root.File, "what it does besides picking its option is left out");

        var screen = new DraftScreen(ScreenFiles.Buttons + name, root.File) { Body = { face } };
        screen.Declare(writer.Wiring);
        return screen;
    }

    /// <summary>A handler's usual button, if the author has made or restyled it.</summary>
    public static PrefabNode? OwnButtonOf(PrefabNode handler, InterfaceKit kit) =>
        handler.Field("defaultButtonPrefab") is var reference && kit.Files.IsOwn(reference)
            ? kit.Prefabs.Read(kit.Project.Find(reference["guid"].Text)!)
            : null;

    private static DraftElement Button(PrefabNode root, TreeWriter writer)
    {
        var changed = root.Field("onSummaryTextChanged");
        var caption = changed.Exists
            ? Wiring.CallsOf(changed).Select(call => root.Find(call["m_Target"])).FirstOrDefault(node => node is not null)
            : root.Find(root.Field("summaryText").Or(root.Field("labelText")))
                ?? root.All.FirstOrDefault(node => TextStyles.Of(node).Exists);
        if (caption is not null)
            writer.Wiring.Values[caption] = "option.text";

        var element = writer.Write(root);
        element.Attributes.Remove("aria-label");
        foreach (var inner in element.All.Skip(1).Where(each => each.Tag == "button"))
            inner.Tag = "div";

        return element;
    }

    /// <summary>
    /// With no layout group, each button is where its option says, and those that say nothing stand in a column.
    /// </summary>
    private static void Spread(List<DraftElement> buttons, PrefabNode container, DraftElement holder, CanvasScale canvas,
        DraftScreen screen)
    {
        if (RectLayout.Arranges(container))
        {
            if (container[ComponentKind.Column]["m_ChildForceExpandWidth"].Flag == true)
                buttons[0].Box["align-self"] = "stretch";

            return;
        }

        holder.Box["display"] = "flex";
        holder.Box["flex-direction"] = "column";
        holder.Box["place-content"] = "center";
        holder.Box["align-items"] = "center";
        holder.Box["gap"] = "0.5rem";
        foreach (var button in buttons)
            button.With("class", "{option.placed ? 'placed' : ''}").With("style", "--x: {option.x}px; --y: {option.y}px");

        var factor = canvas.Factor == 1 ? "" : $" * {Styles.Number(canvas.Factor)}";
        var placed = new Styles
        {
            ["position"] = "absolute",
            ["left"] = $"calc(50% + var(--x){factor})",
            ["top"] = $"calc(50% - var(--y){factor})",
            ["translate"] = "-50% -50%",
        };
        screen.Rules += placed.Rule(".choice.placed", "  ");
    }
}
