using System.Numerics;

namespace Footlight.Tools;

/// <summary>
/// Turns a tree of sprites, or a Photoshop file, into a layered actor: a folder for each group, and a picture for each layer.
/// </summary>
internal sealed class LayeredPrefab(string file, UnityProject project, MediaFiles media, ImportReport report)
{
    // In world units: most of the height of the usual scene.
    private const float FarAbovePivot = 8;

    private readonly List<UnityObject> objects = LayeredPicture.Is(file, project)
        ? []
        : new PrefabReader(project, report).Expand(file);

    /// <summary>Brings its layers and writes their settings. False where it has none that can be brought.</summary>
    public bool Import(UnityActor actor, TomlTable table)
    {
        var density = 0f;
        var reach = Vector2.Zero;
        List<(Layer Layer, Vector2 Centre)> brought = [];
        foreach (var layer in DocumentLayers().Concat(SpriteLayers()))
        {
            using var sprite = layer.Cut();
            if (sprite is null)
            {
                if (layer.Renderer["m_Sprite"]["guid"] is { Exists: true } guid && project.Find(guid.Text) is null)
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
        if (actor.IsCharacter && (brought.Min(each => each.Centre.Y) - pivot.Y) / density > FarAbovePivot)
            report.Add(Loss.Setting, actor.Id,
                "it stands far above its place, and may be off the stage; lower its layer_offsets");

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

    private IEnumerable<Layer> SpriteLayers()
    {
        List<Layer> layers = [];
        if (PrefabNode.TreeOf(file, objects) is { } root)
            Visit(root, new("", Matrix3x2.Identity, true));

        return layers.OrderBy(layer => layer.Renderer["m_SortingOrder"].Number ?? 0).ThenByDescending(layer => layer.Depth);

        void Visit(PrefabNode node, Layer placed)
        {
            if (node.Components.Find(each => each.Kind == ComponentKind.SpriteRenderer)?.Fields is { } renderer)
            {
                layers.Add(placed with
                {
                    Path = node.Parent is null ? node.Name : placed.Path,
                    IsOn = placed.IsOn && renderer["m_Enabled"].Flag != false,
                    Renderer = renderer,
                    Cut = () => UnitySprite.Of(renderer["m_Sprite"], project, media),
                });
            }

            foreach (var child in node.Children)
                Visit(child, Under(placed, child));
        }
    }

    private static Layer Under(Layer parent, PrefabNode node)
    {
        var position = node.Transform["m_LocalPosition"].Vector3 ?? default;
        var local = Matrix4x4.CreateScale(node.Transform["m_LocalScale"].Vector3 ?? Vector3.One)
            * Matrix4x4.CreateFromQuaternion(node.Transform["m_LocalRotation"].Rotation ?? Quaternion.Identity);
        var transform = new Matrix3x2(local.M11, local.M12, local.M21, local.M22, position.X, position.Y) * parent.Transform;
        return new($"{parent.Path}/{node.Name}".TrimStart('/'), transform, parent.IsOn && node.IsActive)
        {
            Depth = parent.Depth + position.Z,
        };
    }

    /// <summary>The layers of a Photoshop file that stands for the prefab, as Unity itself would lay them out.</summary>
    private IEnumerable<Layer> DocumentLayers()
    {
        if (Document() is not { } document || media.LayersOf(document) is not { } picture)
            return [];
        if (document != file)
            report.Add(Loss.Part, file, $"its layers are as in {document}, without what the prefab changes");

        return picture.Layers.Select(
            layer => new Layer(layer.Path, Matrix3x2.CreateTranslation(picture.PlaceOf(layer)), layer.IsShown)
            {
                Cut = () => picture.SpriteOf(layer),
            });
    }

    private string? Document()
    {
        if (LayeredPicture.Is(file, project))
            return file;

        var documents = project.Files.Where(other => LayeredPicture.Is(other, project));
        if (!project.IsBinary(file))
        {
            var nested = project.Objects(file).Select(each => project.Find(each.Fields["m_SourcePrefab"]["guid"].Text));
            return documents.Intersect(nested).FirstOrDefault();
        }

        // A binary prefab has each GUID with the two digits of every byte swapped.
        var bytes = project.ReadBytes(file) ?? [];
        return documents.FirstOrDefault(other => project.GuidOf(other) is { Length: > 0 } guid
            && bytes.AsSpan().IndexOf(Array.ConvertAll(Convert.FromHexString(guid), pair => byte.RotateLeft(pair, 4))) >= 0);
    }

    private sealed record Layer(string Path, Matrix3x2 Transform, bool IsOn)
    {
        public float Depth { get; init; }

        public UnityValue Renderer { get; init; }

        public Func<UnitySprite?> Cut { get; init; } = () => null;
    }
}
