/// <summary>
/// An actor whose picture bends on a chain of bones. A runtime for Spine or Live2D plugs in the same way: it poses its
/// skeleton in <c>Tick</c>, and hands over triangles.
/// </summary>
public sealed class Eel() : ActorKind("Eel")
{
    public override IEnumerable<Asset> Needs(string id, string? appearance, ActorConfig config) => [Skin];

    private static Asset Skin => new("Eel", Media.Picture, "props");

    public override ActorBody Create(ActorContext actor) => new Body(actor.Picture(Skin));

    private sealed class Body : ActorBody
    {
        private const int Bones = 6, Columns = 36;
        private const float Length = 640, Height = 110, BoneLength = Length / Bones;

        private readonly Matrix3x2[] bones = new Matrix3x2[Bones];
        private readonly MeshNode mesh;

        public Body(Texture? skin)
        {
            // A strip of quads, whose corners go top, bottom, top, bottom from the head.
            int[] quad = [0, 1, 2, 2, 1, 3];
            int[] indices = [.. Enumerable.Range(0, Columns).SelectMany(column => quad.Select(corner => (2 * column) + corner))];
            mesh = Add(new MeshNode(skin, new Vertex[2 * (Columns + 1)], indices));
        }

        public override Vector2 Size => new(Length, Height);

        public override void Tick(double time, bool isSpeaking)
        {
            Pose(time);
            for (var i = 0; i < mesh.Vertices.Length; i++)
            {
                var uv = new Vector2(i / 2 / (float)Columns, i % 2);
                mesh.Vertices[i] = new(Skinned((uv - new Vector2(0, 0.5f)) * Size), uv);
            }

            mesh.Invalidate();
        }

        /// <summary>Each bone hangs from the end of the one before, and swings a little later than it.</summary>
        private void Pose(double time)
        {
            var parent = Matrix3x2.CreateTranslation(-Length / 2, 0);
            for (var i = 0; i < Bones; i++)
            {
                var swing = (float)Math.Sin((time * 4) - (i * 1.1)) * (0.15f + (0.1f * i));
                var joint = Matrix3x2.CreateRotation(swing) * parent;
                bones[i] = Matrix3x2.CreateTranslation(-i * BoneLength, 0) * joint;
                parent = Matrix3x2.CreateTranslation(BoneLength, 0) * joint;
            }
        }

        /// <summary>A point of the resting picture follows the two bones that it lies between.</summary>
        private Vector2 Skinned(Vector2 point)
        {
            var along = Math.Clamp((point.X / BoneLength) - 0.5f, 0, Bones - 1);
            var first = Math.Min((int)along, Bones - 2);
            return Vector2.Lerp(Vector2.Transform(point, bones[first]), Vector2.Transform(point, bones[first + 1]), along - first);
        }
    }
}

/// <summary>A ticker of the game's own: it takes an actor round and round an oval.</summary>
public sealed class Circling(IMovable target, Vector2 radii) : Ticker(target)
{
    public static ActorTicker Circle { get; } = new("Circle", (actor, numbers) => new Circling(actor, new(numbers[0], numbers[1])));

    protected override double? Tick(double seconds)
    {
        Target!.Position += PlaceAt(Elapsed + seconds) - PlaceAt(Elapsed);
        return null;
    }

    private Vector2 PlaceAt(double time) => new Vector2((float)Math.Cos(time), (float)Math.Sin(time)) * radii;
}
