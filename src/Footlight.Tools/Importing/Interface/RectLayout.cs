using System.Numerics;

namespace Footlight.Tools;

/// <summary>Turns Unity's anchors and layout groups into CSS. In Unity y points up; an axis is 0 for x and 1 for y.</summary>
/// <param name="scale">How many pixels of the scene make one unit of the canvas.</param>
/// <param name="naturalSize">The size that an object's picture asks for, in units of the canvas.</param>
internal sealed class RectLayout(float scale, Func<PrefabNode, Vector2?> naturalSize)
{
    private static readonly string[] Sizes = ["width", "height"], Sides = ["Width", "Height"];
    private static readonly string[] Starts = ["left", "top"], Ends = ["right", "bottom"];
    private static readonly string[] Alignments = ["flex-start", "center", "flex-end"];

    public static bool Arranges(PrefabNode node) => GroupOf(node).Exists || node.Has(ComponentKind.Grid);

    /// <summary>Whether its content decides its size on an axis.</summary>
    public static bool Fits(PrefabNode node, int axis) =>
        node[ComponentKind.Fitter][axis == 0 ? "m_HorizontalFit" : "m_VerticalFit"].Number > 0;

    public static bool IsArranged(PrefabNode node, PrefabNode? parent) =>
        parent is not null && Arranges(parent) && node[ComponentKind.LayoutElement]["m_IgnoreLayout"].Flag != true;

    /// <summary>Whether nothing but its content decides how tall it is.</summary>
    public static bool GrowsWithContent(PrefabNode node) => Fits(node, 1)
        || (IsArranged(node, node.Parent) && Controls(GroupOf(node.Parent!), 1) && GrowsWithContent(node.Parent!));

    /// <summary>Gives an object its place and size within a parent.</summary>
    public void Place(PrefabNode node, PrefabNode? parent, Styles box)
    {
        if (!IsArranged(node, parent))
            Anchor(node, box);
        else
        {
            box["position"] = "relative";
            for (var axis = 0; axis < 2 && GroupOf(parent!).Exists; axis++)
                PlaceInGroup(node, parent!, axis, box);
        }

        Turn(node, box);
    }

    /// <summary>Gives an object that stands by itself, such as an option's button, its size.</summary>
    public void PlaceAlone(PrefabNode node, Styles box)
    {
        box["position"] = "relative";
        box["margin"] = "0 auto";
        for (var axis = 0; axis < 2; axis++)
        {
            var size = Pair(node, "m_SizeDelta")[axis];
            if (size > 0 && !Fits(node, axis))
                box[Sizes[axis]] = Pixels(size);
            else
                SizeByContent(node, axis, box);

            // Its children may all hang on its anchors, and give it no size.
            if (size <= 0 && !Arranges(node))
                box[$"min-{Sizes[axis]}"] ??= axis == 0 ? "12em" : "2em";
        }

        Turn(node, box);
    }

    /// <summary>Has an object lay out its children as its layout group does.</summary>
    public void Arrange(PrefabNode node, Styles box)
    {
        var group = GroupOf(node).Or(node[ComponentKind.Grid]);
        if (!group.Exists)
            return;

        var padding = ((string[])["m_Top", "m_Right", "m_Bottom", "m_Left"]).Select(
            side => Math.Max(0, group["m_Padding"][side].Number ?? 0));
        box["box-sizing"] = "border-box";
        box["padding"] = padding.All(side => side == 0)
            ? null
            : string.Join(' ', padding.Distinct().Count() == 1 ? [Pixels(padding.First())] : padding.Select(Pixels));
        if (!GroupOf(node).Exists)
        {
            ArrangeGrid(group, box);
            return;
        }

        var main = MainAxisOf(node);
        var isReversed = group["m_ReverseArrangement"].Flag == true;
        var along = AlignmentOf(group, main);
        box["display"] = "flex";
        box["flex-direction"] = main == 0 && !isReversed ? null : (main == 0 ? "row" : "column") + (isReversed ? "-reverse" : "");
        box["justify-content"] = along == (isReversed ? 2 : 0) ? null : Alignments[isReversed ? 2 - along : along];
        box["align-items"] = Alignments[AlignmentOf(group, 1 - main)];
        box["gap"] = group["m_Spacing"].Number is > 0 and var spacing ? Pixels(spacing) : null;
    }

    private static UnityValue GroupOf(PrefabNode node) => node[ComponentKind.Row].Or(node[ComponentKind.Column]);

    private static int MainAxisOf(PrefabNode group) => group.Has(ComponentKind.Row) ? 0 : 1;

    private static int AlignmentOf(UnityValue group, int axis)
    {
        var corner = Math.Clamp((int)(group["m_ChildAlignment"].Number ?? 0), 0, 8);
        return axis == 0 ? corner % 3 : corner / 3;
    }

    private static bool Controls(UnityValue group, int axis) => group[$"m_ChildControl{Sides[axis]}"].Flag != false;

    private static bool Expands(UnityValue group, int axis) => group[$"m_ChildForceExpand{Sides[axis]}"].Flag == true;

    private static Vector2 Pair(PrefabNode node, string field, float usual = 0) => node.Transform[field].Vector2 ?? new(usual);

    private static float? Stated(PrefabNode node, string what, int axis) =>
        node[ComponentKind.LayoutElement][$"m_{what}{Sides[axis]}"].Number is >= 0 and var stated ? stated : null;

    private static IEnumerable<PrefabNode> Members(PrefabNode group) =>
        group.Children.Where(child => child.IsActive && IsArranged(child, group));

    /// <summary>Its share of the room that is left over in a group. A group asks for what its own members do.</summary>
    private static float WeightIn(UnityValue group, PrefabNode node, int axis)
    {
        var inner = GroupOf(node) is { Exists: true } own
            ? Members(node).Select(child => WeightIn(own, child, axis)).ToList()
            : [];
        var asked = Stated(node, "Flexible", axis) ?? (MainAxisOf(node) == axis ? inner.Sum() : inner.DefaultIfEmpty().Max());
        return Math.Max(Controls(group, axis) ? asked : 0, Expands(group, axis) ? 1 : 0);
    }

    private string Pixels(float units) => Styles.Pixels(units * scale);

    private void Anchor(PrefabNode node, Styles box)
    {
        var least = Pair(node, "m_AnchorMin", 0.5f);
        var span = Pair(node, "m_AnchorMax", 0.5f) - least;
        var pivot = Pair(node, "m_Pivot", 0.5f);
        var position = Pair(node, "m_AnchoredPosition") * scale;
        var delta = Pair(node, "m_SizeDelta") * scale;
        box["position"] = "absolute";
        if (least == default && span == Vector2.One && position == default && delta == default && !node.Has(ComponentKind.Fitter))
        {
            box["inset"] = "0";
            return;
        }

        Vector2 shift = default;
        for (var axis = 0; axis < 2; axis++)
        {
            // Measuring from the bottom keeps Unity's own numbers.
            var edge = axis == 0 ? "left" : "bottom";
            if (axis == 1 && Fits(node, axis) && pivot.Y == 1)
            {
                box["top"] = Styles.Length(1 - least.Y - span.Y, -position.Y);
                SizeByContent(node, axis, box);
            }
            else if (Fits(node, axis))
            {
                box[edge] = Styles.Length(least[axis] + (span[axis] * pivot[axis]), position[axis]);
                shift[axis] = axis == 0 ? -pivot.X : pivot.Y;
                SizeByContent(node, axis, box);
            }
            else
            {
                box[edge] = Styles.Length(least[axis], position[axis] - (delta[axis] * pivot[axis]));
                box[Sizes[axis]] = span[axis] == 0
                    ? Styles.Pixels(Math.Max(0, delta[axis]))
                    : Styles.Length(span[axis], delta[axis]);
            }
        }

        box["translate"] = shift == default ? null : $"{Styles.Length(shift.X, 0)} {Styles.Length(shift.Y, 0)}";
    }

    private void PlaceInGroup(PrefabNode node, PrefabNode parent, int axis, Styles box)
    {
        var group = GroupOf(parent);
        var isMain = MainAxisOf(parent) == axis;
        var weight = WeightIn(group, node, axis);
        if (!Controls(group, axis) && !Fits(node, axis))
            box[Sizes[axis]] = Pixels(Math.Max(0, Pair(node, "m_SizeDelta")[axis]));
        else if (isMain || weight == 0 || !Controls(group, axis))
            SizeByContent(node, axis, box);

        if (!Controls(group, axis))
        {
            if (isMain)
                KeepInSlot(group, axis, box);
        }
        else if (isMain)
        {
            box["flex"] = $"{Styles.Number(weight)} {(axis == 0 || Stated(node, "Preferred", axis) is not null ? 1 : 0)} auto";
            box[$"min-{Sizes[axis]}"] ??= "0";
        }
        else if (weight > 0)
        {
            box["align-self"] = "stretch";
            box[$"min-{Sizes[axis]}"] = (Stated(node, "Min", axis)
                ?? (axis == 1 ? Stated(node, "Preferred", 1) : null)) is > 0 and var least
                ? Pixels(least)
                : null;
        }
        else if (axis == 0)
            box["max-width"] = "100%";

        Overlap(node, parent, axis, box);
    }

    /// <summary>A member that keeps its own size lies within a slot, which takes a share of any room that is left.</summary>
    private static void KeepInSlot(UnityValue group, int axis, Styles box)
    {
        box["flex"] = "none";
        if (!Expands(group, axis))
            return;

        box[$"margin-{Starts[axis]}"] = AlignmentOf(group, axis) > 0 ? "auto" : null;
        box[$"margin-{Ends[axis]}"] = AlignmentOf(group, axis) < 2 ? "auto" : null;
    }

    /// <summary>CSS has no padding or gap below zero, so those become the members' margins.</summary>
    private void Overlap(PrefabNode node, PrefabNode parent, int axis, Styles box)
    {
        var group = GroupOf(parent);
        var isMain = MainAxisOf(parent) == axis;
        var before = !isMain || Members(parent).FirstOrDefault() == node
            ? group["m_Padding"][$"m_{Starts[axis]}"]
            : group["m_Spacing"];
        var after = !isMain || Members(parent).LastOrDefault() == node ? group["m_Padding"][$"m_{Ends[axis]}"] : default;
        if (before.Number is < 0 and var leading)
            box[$"margin-{Starts[axis]}"] = Pixels(leading);
        if (after.Number is < 0 and var trailing)
            box[$"margin-{Ends[axis]}"] = Pixels(trailing);
    }

    private void SizeByContent(PrefabNode node, int axis, Styles box)
    {
        var hasContent = Arranges(node) || TextStyles.Of(node).Exists;
        var natural = naturalSize(node)?[axis];
        var preferred = Stated(node, "Preferred", axis) ?? (hasContent ? null : natural);
        var least = Stated(node, "Min", axis) ?? (hasContent && preferred is null ? natural : null);
        box[Sizes[axis]] = preferred is { } size ? Pixels(size) : axis == 0 && Fits(node, 0) ? "max-content" : null;
        box[$"min-{Sizes[axis]}"] = least > 0 ? Pixels(least.Value) : null;
    }

    private void ArrangeGrid(UnityValue grid, Styles box)
    {
        const int FixedColumns = 1, FixedRows = 2;
        var cell = Vector2.Max(grid["m_CellSize"].Vector2 ?? new(100), Vector2.One);
        var spacing = Vector2.Max(grid["m_Spacing"].Vector2 ?? default, default);
        var constraint = (int)(grid["m_Constraint"].Number ?? 0);
        var count = constraint == 0 ? "auto-fit" : Styles.Number((int)Math.Clamp(grid["m_ConstraintCount"].Number ?? 1, 1, 100));
        var byColumns = constraint == FixedRows || (constraint != FixedColumns && grid["m_StartAxis"].Number == 1);
        box["display"] = "grid";
        box["grid-auto-flow"] = byColumns ? "column" : null;
        box[byColumns
            ? "grid-template-rows"
            : "grid-template-columns"] = $"repeat({count}, {Pixels(byColumns ? cell.Y : cell.X)})";
        box[byColumns ? "grid-auto-columns" : "grid-auto-rows"] = Pixels(byColumns ? cell.X : cell.Y);
        box["gap"] = $"{Pixels(spacing.Y)} {Pixels(spacing.X)}";
        box["place-content"] = $"{Alignments[AlignmentOf(grid, 1)]} {Alignments[AlignmentOf(grid, 0)]}".Replace("flex-", "");
    }

    private static void Turn(PrefabNode node, Styles box)
    {
        // A turn about another axis shows as the flattened picture, so half a turn is a flip.
        var local = Matrix4x4.CreateScale(new Vector3(Pair(node, "m_LocalScale", 1), 1))
            * Matrix4x4.CreateFromQuaternion(node.Transform["m_LocalRotation"].Rotation ?? Quaternion.Identity);
        var across = new Vector2(local.M11, local.M12);
        var width = across.Length() * (across.X < 0 && Math.Abs(across.Y) < 1e-4 ? -1 : 1);
        var height = width == 0 ? 0 : ((local.M11 * local.M22) - (local.M12 * local.M21)) / width;
        var degrees = width == 0 ? 0 : -float.RadiansToDegrees(MathF.Atan2(across.Y / width, across.X / width));
        var stretch = $"{Styles.Number(width)} {Styles.Number(height)}";
        box["rotate"] = Math.Abs(degrees) < 0.001 ? null : $"{Styles.Number(degrees)}deg";
        box["scale"] = stretch == "1 1" ? null : stretch;

        var pivot = Pair(node, "m_Pivot", 0.5f);
        if ((box["rotate"] ?? box["scale"]) is not null && pivot != new Vector2(0.5f))
            box["transform-origin"] = $"{Styles.Percent(pivot.X)} {Styles.Percent(1 - pivot.Y)}";
    }
}
