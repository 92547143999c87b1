using System.Diagnostics;
using System.Numerics;
using System.Text.Json;

namespace Footlight.Scene.Tests;

public sealed class MatrixTests
{
    [Fact]
    public void Composing_inverting_and_decomposing_agree_with_pixi()
    {
        Needs.That(Directory.Exists(Repository.PathOf("node_modules/pixi.js")), "This test needs 'npm ci'.");
        var cases = Placements();
        var script = Repository.PathOf("tests/Footlight.Scene.Tests/pixi-oracle.js");
        using var node = Process.Start(new ProcessStartInfo(Needs.Program("node"), [script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        node.StandardInput.Write(JsonSerializer.Serialize(cases.Select(p => (float[])[.. Numbers(p), p.Pivot.X, p.Pivot.Y])));
        node.StandardInput.Close();
        var answers = JsonSerializer.Deserialize<float[][]>(node.StandardOutput.ReadToEnd());

        Assert.Equal(cases.Length, answers.Length);
        foreach (var (p, expected) in cases.Zip(answers))
        {
            var parent = new Node
            {
                Position = p.Position,
                Scale = p.Scale,
                Rotation = p.Rotation,
                Skew = p.Skew,
                Pivot = p.Pivot,
            };
            var matrix = parent.LocalTransform;
            var back = matrix.ApplyInverse(new(30, -20)).Value;
            var global = parent.Add(new Node { Position = new(7, 3), Rotation = 0.5f }).ToGlobal(new(4, 5));
            Near(expected[..10], [.. matrix.ToArray(), back.X, back.Y, global.X, global.Y]);

            // Angles can be shared between rotation and skew in many ways, and either axis can carry a mirror.
            var parts = Placement.FromMatrix(matrix, p.Pivot);
            Near([expected[10], expected[11], Math.Abs(expected[12]), Math.Abs(expected[13])],
                [parts.Position.X, parts.Position.Y, Math.Abs(parts.Scale.X), parts.Scale.Y]);
            if (p is { Skew: { X: 0, Y: 0 }, Scale: { X: > 0, Y: > 0 } })
                Assert.Equal(0, MathF.IEEERemainder(expected[14] - parts.Rotation, MathF.Tau), 1e-3);
        }
    }

    [Fact]
    public void Parts_and_arrays_compose_to_the_same_matrix() => Assert.All(Placements(), p =>
    {
        var matrix = p.ToMatrix();
        Near(matrix.ToArray(), Placement.FromMatrix(matrix, p.Pivot).ToMatrix().ToArray());
        Assert.Equal(matrix, Matrices.FromArray(matrix.ToArray()));
    });

    [Fact]
    public void A_singular_matrix_has_no_inverse_but_still_decomposes()
    {
        var flat = Matrix3x2.CreateScale(0, 2);
        Assert.Null(flat.ApplyInverse(Vector2.One));
        Assert.Equal(new(0, 2), Placement.FromMatrix(flat).Scale);
        Assert.Throws<ArgumentException>(() => Matrices.FromArray([1, 2, 3]));
    }

    private static float[] Numbers(Placement p) =>
        [p.Position.X, p.Position.Y, p.Scale.X, p.Scale.Y, p.Rotation, p.Skew.X, p.Skew.Y];

    private static void Near(float[] expected, float[] actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-3 * Math.Max(1, Math.Abs(a)));

    private static Placement[] Placements()
    {
        var random = new Random(3);
        float Within(float most) => (2 * random.NextSingle() - 1) * most;
        float Scale() => (0.2f + 3 * random.NextSingle()) * (random.Next(4) == 0 ? -1 : 1);
        return [.. Enumerable.Range(0, 500).Select(i => new Placement
        {
            Position = new(Within(200), Within(200)),
            Scale = new(Scale(), Scale()),
            Rotation = Within(6),
            Skew = i % 2 == 0 ? default : new(Within(0.6f), Within(0.6f)),
            Pivot = new(Within(50), Within(50)),
        })];
    }
}
