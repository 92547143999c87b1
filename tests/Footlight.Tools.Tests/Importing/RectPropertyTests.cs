using System.Numerics;

namespace Footlight.Tools.Tests;

public sealed class RectPropertyTests : IDisposable
{
    private static readonly Vector2 Window = new(1280, 720);

    private readonly UnityFixture unity = new();

    public void Dispose() => unity.Dispose();

    [Fact]
    public void Trees_of_anchors_pivots_scales_and_turns_land_where_Unitys_formula_puts_them()
    {
        var trees = Fuzz.Seeds(30).Select(seed => new RandomTree(seed)).ToList();
        unity.Add("Assets/Entry.nani", "Hello.");
        unity.Register([.. trees.Select(
            tree => ("", "UI", tree.Root.Name, unity.AddAsset($"Assets/{tree.Root.Name}.prefab", tree.Root.Yaml())))]);
        unity.Import();

        using var shots = new ScreenShots(unity.Game, ScreenShots.HostFor(unity.Game, 1280, 720),
            problem => Assert.Fail($"{problem}"));
        foreach (var tree in trees)
        {
            shots.Show(tree.Root.Name);
            var found = shots.Scene.Focus.Controls().ToDictionary(node => node.Accessible.Label, node => node.WorldBounds);
            foreach (var (name, expected) in tree.Leaves)
            {
                var error = Math.Max((found[name].Position - expected.Position).Length(),
                    (found[name].Size - expected.Size).Length());
                Assert.True(error < 1.5f, $"{name} of {tree.Root.Name} is at {found[name]}, and Unity puts it at {expected}.");
            }
        }

        Assert.InRange(trees.Sum(tree => tree.Leaves.Count), 4 * trees.Count, int.MaxValue);
    }

    /// <summary>
    /// A canvas of some size with objects three deep. Only the leaves are buttons, and each depends on all above it.
    /// </summary>
    private sealed class RandomTree
    {
        private readonly Random random;
        private int lastId;

        public RandomTree(int seed)
        {
            random = new(seed);
            var canvas = Window * (0.5f + (random.Next(5) * 0.5f));
            var toWindow = Matrix3x2.CreateScale(Window.X / canvas.X, -Window.Y / canvas.Y) * Matrix3x2.CreateTranslation(0,
                Window.Y);
            Root = new Ui(NextId(), $"Tree{seed}")
                .With("0cd44c1031e13a943bb63640046fad76",
                    $"m_UiScaleMode: 1\nm_ReferenceResolution: {{x: {canvas.X}, y: {canvas.Y}}}")
                .Holding(Children(canvas, toWindow, depth: 1));
        }

        public Ui Root { get; }

        public Dictionary<string, Rect> Leaves { get; } = [];

        private int NextId() => lastId += 10;

        private Vector2 Pair(float least, float most) =>
            new(MathF.Round(float.Lerp(least, most, random.NextSingle()), 2),
                MathF.Round(float.Lerp(least, most, random.NextSingle()), 2));

        private Ui[] Children(Vector2 room, Matrix3x2 toWindow, int depth) =>
            [.. Enumerable.Range(0, 2).Select(_ => Child(room, toWindow, depth))];

        /// <param name="room">The parent's size.</param>
        /// <param name="toWindow">From the parent's bottom left, with y up.</param>
        /// <param name="depth">How many objects are above it.</param>
        private Ui Child(Vector2 room, Matrix3x2 toWindow, int depth)
        {
            var id = NextId();
            var min = Pair(0, 0.5f);
            var max = min + (Pair(0, 0.5f) * new Vector2(random.Next(2), random.Next(2)));
            var node = new Ui(id, $"Object{id}")
            {
                Min = min,
                Max = max,
                Pivot = Pair(-0.2f, 1.2f),
                At = Pair(-80, 80),
                Size = Pair(40, 300) - ((max - min) * room / 2),
                Scale = random.Next(3) > 0 ? Vector2.One : Pair(0.5f, 1.5f) * new Vector2(random.Next(4) == 0 ? -1 : 1, 1),
                Radians = random.Next(4) == 0 ? Pair(-3, 3).X : 0,
            };
            var size = ((max - min) * room) + node.Size;
            var corner = (min * room) + node.At - (node.Size * node.Pivot);
            var pivot = size * node.Pivot;
            var own = Matrix3x2.CreateScale(node.Scale, pivot) * Matrix3x2.CreateRotation(node.Radians, pivot)
                * Matrix3x2.CreateTranslation(corner) * toWindow;
            if (depth < 3 && (depth == 1 || random.Next(3) > 0))
                return node.Holding(Children(size, own, depth + 1));

            Leaves[node.Name] = new Rect(default, size).Transform(own);
            return node.Painted("100").With(Ui.Button);
        }
    }
}
