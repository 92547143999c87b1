using System.Text;

namespace Footlight.Benchmarks;

/// <summary>
/// An ink story of 200 KB. Each knot has a sequence and a labelled hub of four once-only choices, and
/// leads to two others far from it, so that a playthrough leaves counts all over the story.
/// </summary>
internal static class LongInkStory
{
    private const int Bytes = 200_000;
    private const int Knots = 182;

    public static string Write()
    {
        var random = new Random(1);
        string Words(int count) => string.Join(' ', random.GetItems(LongStory.Words, count));

        var text = new StringBuilder("LIST Things = lamp, key, rope, oar\nVAR bag = ()\n");
        for (var variable = 0; variable < 50; variable++)
            text.Append($"VAR count{variable} = 0\n");
        text.Append("-> place0\n");
        for (var knot = 0; knot < Knots; knot++)
        {
            text.Append($"== place{knot}\n{Words(12)}.\n{Words(12)}.\n- (hub) {{{Words(6)}|{Words(6)}|{Words(6)}}}\n");
            for (var choice = 0; choice < 4; choice++)
                text.Append($"* [{Words(4)}]\n{Words(12)}.\n~ count{random.Next(50)}++\n{Words(12)}.\n-> hub\n");
            for (var exit = 0; exit < 2; exit++)
                text.Append($"+ [{Words(4)}] -> place{random.Next(Knots)}\n");
        }
        return text.Length >= Bytes
            ? text.ToString()
            : throw new InvalidOperationException($"The story has only {text.Length} bytes.");
    }
}
