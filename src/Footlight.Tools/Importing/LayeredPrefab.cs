using System.Numerics;

namespace Footlight.Tools;

/// <summary>
/// Turns a prefab that is a tree of sprites into a layered actor: a folder for each group, and a picture for each layer.
/// </summary>
internal sealed class LayeredPrefab(string file, UnityProject project, MediaFiles media, ImportReport report)
{
    private readonly List<UnityObject> objects = project.Objects(file);

    /// <summary>Brings its layers and writes their settings. False where it has none that can be brought.</summary>
    public bool Import(UnityActor actor, TomlTable table)
    {
        if (objects.Exists(each => each.Type == "PrefabInstance"))
            report.Add(Loss.Prefab, file, "the prefabs nested in it are left out");

        var density = 0f;
        var reach = Vector2.Zero;
        List<(Layer Layer, Vector2 Centre)> brought = [];
        foreach (var layer in Layers().OrderBy(layer => layer.Renderer["m_SortingOrder"].Number ?? 0)
            .ThenByDescending(layer => layer.Depth))
        {
            using var sprite = UnitySprite.Of(layer.Renderer["m_Sprite"], project, media);
            if (sprite is null)
            {
                if (layer.Renderer["m_Sprite"]["guid"].Exists)
                    report.Add(Loss.Absent, $"The layer {layer.Path} of {file}");

                continue;
            }

            // All layers are drawn at the density of the hindmost, which is usually the body.
            var flip = new Vector2(layer.Renderer["m_FlipX"].Flag == true ? -1 : 1,
                layer.Renderer["m_FlipY"].Flag == true ? -1 : 1);
            var toWorld = Matrix3x2.CreateScale(flip / sprite.PixelsPerUnit) * layer.Transform;
            if (density == 0)
                density = Math.Clamp(1 / new Vector2(toWorld.M11, toWorld.M12).Length(), 0.01f, 10000);

            var toPixels = toWorld * Matrix3x2.CreateScale(density);
            if (!media.Copy(sprite, $"{actor.Folder}/{actor.Id}/{layer.Path}", toPixels,
                layer.Renderer["m_Color"].Color ?? Scene.Color.White))
                continue;

            var centre = Vector2.Transform((new Vector2(0.5f) - sprite.Pivot) * sprite.Size, toPixels);
            reach = Vector2.Max(reach, Vector2.Abs(centre) + sprite.SizeUnder(toPixels) / 2);
            brought.Add((layer, centre));
        }

        if (brought.Count == 0)
            return false;

        // The pivot is a point of the canvas: one that the prefab states, or else one about its origin that holds every layer.
        var canvas = Behaviour("Size");
        var size = canvas["Size"].Vector2 * density ?? reach * 2;
        var pivot = (canvas["Offset"].Vector2 ?? default) * density + (ActorSettings.PivotOf(actor) - new Vector2(0.5f)) * size;
        table["kind"] = "layered";
        table["pixels_per_unit"] = density;
        table["layers"] = FirstExpression(brought.ConvertAll(each => each.Layer));
        table["layer_order"] = brought.ConvertAll(each => each.Layer.Path);
        foreach (var (layer, centre) in brought)
            table.Table("layer_offsets")[layer.Path] = centre - pivot;

        foreach (var item in Behaviour("compositionMap")["compositionMap"].Items.Where(item => item["Key"].Text.Length > 0))
            table.Table("compositions")[item["Key"].Text] ??= item["Composition"].Text;

        return true;
    }

    private UnityValue Behaviour(string field) =>
        objects.Find(each => each.Type == "MonoBehaviour" && each.Fields[field].Exists)?.Fields ?? default;

    // Turning on a layer turns on those under it too, so any of those that are off have to be named after it.
    private string FirstExpression(List<Layer> layers)
    {
        bool IsUnderOneThatIsOn(Layer layer) =>
            layers.Exists(other => other.IsOn && layer.Path.StartsWith(other.Path + "/", StringComparison.Ordinal));
        var operations = layers.OrderBy(layer => layer.Path.Count('/')).Where(layer => layer.IsOn || IsUnderOneThatIsOn(layer))
            .Select(layer => (layer.IsOn ? "+" : "-") + layer.Path);
        return string.Join(',',
            operations.Append(Behaviour("defaultAppearance")["defaultAppearance"].Text).Where(each => each.Length > 0));
    }

    private List<Layer> Layers()
    {
        var byId = objects.DistinctBy(each => each.Id).ToDictionary(each => each.Id, each => each.Fields);
        var renderers = objects.Where(each => each.Type == "SpriteRenderer")
            .ToLookup(each => IdOf(each.Fields["m_GameObject"]), each => each.Fields);
        List<Layer> layers = [];
        HashSet<string> seen = [];
        foreach (var root in objects.Where(each =>
            each.Type is "Transform" or "RectTransform" && IdOf(each.Fields["m_Father"]) == "0"))
            Visit(root.Id, null, 0);

        return layers;

        void Visit(string id, Layer? parent, int level)
        {
            if (level > Limits.Nesting || !seen.Add(id) || !byId.TryGetValue(id, out var transform))
                return;

            var owner = byId.GetValueOrDefault(IdOf(transform["m_GameObject"]));
            var position = transform["m_LocalPosition"].Vector3 ?? default;
            var local = Matrix4x4.CreateScale(transform["m_LocalScale"].Vector3 ?? Vector3.One)
                * Matrix4x4.CreateFromQuaternion(transform["m_LocalRotation"].Rotation ?? Quaternion.Identity);
            var name = owner["m_Name"].Text.Trim();
            var node = parent is null
                ? new Layer("", Matrix3x2.Identity, 0, true, default)
                : new(
                    $"{parent.Path}/{name}".TrimStart('/'),
                    new Matrix3x2(local.M11, local.M12, local.M21, local.M22, position.X, position.Y) * parent.Transform,
                    parent.Depth + position.Z,
                    parent.IsOn && owner["m_IsActive"].Flag != false,
                    default);
            foreach (var renderer in renderers[IdOf(transform["m_GameObject"])].Take(1))
                layers.Add(node with
                {
                    Path = parent is null ? name : node.Path,
                    IsOn = node.IsOn && renderer["m_Enabled"].Flag != false,
                    Renderer = renderer,
                });

            foreach (var child in transform["m_Children"].Items)
                Visit(IdOf(child), node, level + 1);
        }
    }

    private static string IdOf(UnityValue reference) => reference["fileID"].Text;

    private sealed record Layer(string Path, Matrix3x2 Transform, float Depth, bool IsOn, UnityValue Renderer);
}
