using static Footlight.Scene.BidiClass;

namespace Footlight.Scene;

/// <summary>
/// The Unicode bidirectional algorithm (UAX #9): a paragraph's level, its embeddings and isolates, and a line's order.
/// </summary>
internal static class Bidi
{
    private const int Deepest = 125;

    /// <summary>Gives each code point of a paragraph a level, odd for right to left, and returns the paragraph's own.</summary>
    public static byte Resolve(ReadOnlySpan<int> text, Span<byte> levels, bool? isRightToLeft)
    {
        if (isRightToLeft != true && IsPlain(text))
        {
            levels.Clear();
            return 0;
        }

        var original = new BidiClass[text.Length];
        for (var i = 0; i < text.Length; i++)
            original[i] = Characters.DirectionOf(text[i]);

        var ends = MatchIsolates(original);
        var paragraph = (byte)(isRightToLeft ?? StartsRightToLeft(original, ends, 0, text.Length) ? 1 : 0);
        BidiClass[] classes = [.. original];
        var embedding = Embed(classes, ends, paragraph);
        foreach (var places in Sequences(original, ends, embedding))
            new BidiSequence(places, classes, embedding[places[0]])
                .Resolve(text, Edges(places, original, embedding, paragraph), levels);

        ResetSpaces(original, levels, paragraph);
        return paragraph;
    }

    /// <summary>Puts the pieces of a line from reading order into left-to-right order.</summary>
    public static void Reorder(Span<Piece> line)
    {
        var highest = 0;
        foreach (ref readonly var piece in line)
            highest = Math.Max(highest, piece.Level);

        for (var level = highest; level > 0; level--)
        {
            for (var start = 0; start < line.Length; start++)
            {
                var end = start;
                while (end < line.Length && line[end].Level >= level)
                    end++;

                line[start..end].Reverse();
                start = end;
            }
        }
    }

    private static bool IsPlain(ReadOnlySpan<int> text)
    {
        foreach (var c in text)
            if (!Characters.IsPlainlyLeftToRight(c))
                return false;

        return true;
    }

    private static bool OpensIsolate(BidiClass kind) => kind is LRI or RLI or FSI;

    /// <summary>Rule X9: these take no further part.</summary>
    private static bool IsRemoved(BidiClass kind) => kind is LRE or LRO or RLE or RLO or PDF or BN;

    /// <summary>For each character that opens an isolate, where that ends: at its PDI, or past the text.</summary>
    private static int[] MatchIsolates(BidiClass[] classes)
    {
        var ends = new int[classes.Length];
        Stack<int> open = [];
        for (var i = 0; i < classes.Length; i++)
        {
            ends[i] = classes.Length;
            if (OpensIsolate(classes[i]))
                open.Push(i);
            else if (classes[i] == PDI && open.TryPop(out var start))
                ends[start] = i;
        }

        return ends;
    }

    /// <summary>Rules P2 and P3.</summary>
    private static bool StartsRightToLeft(BidiClass[] classes, int[] ends, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            if (classes[i] is L or R or AL)
                return classes[i] != L;
            if (OpensIsolate(classes[i]))
                i = ends[i];
        }

        return false;
    }

    /// <summary>Rules X1 to X8. It gives the levels, and changes the classes that are overridden.</summary>
    private static byte[] Embed(BidiClass[] classes, int[] ends, byte paragraph)
    {
        var levels = new byte[classes.Length];
        Stack<(byte Level, BidiClass? Override, bool IsIsolate)> stack = new([(paragraph, null, false)]);
        int isolates = 0, lostIsolates = 0, lostEmbeddings = 0;
        for (var i = 0; i < classes.Length; i++)
        {
            var kind = classes[i];
            if (kind == PDI)
                CloseIsolate();
            else if (kind == PDF)
                CloseEmbedding();

            levels[i] = kind == B ? paragraph : stack.Peek().Level;
            if (kind != B && !IsRemoved(kind))
                classes[i] = stack.Peek().Override ?? kind;
            if (kind is LRE or LRO or RLE or RLO || OpensIsolate(kind))
                Open(kind, kind is RLE or RLO or RLI || (kind == FSI && StartsRightToLeft(classes, ends, i + 1, ends[i])));
        }

        return levels;

        void Open(BidiClass kind, bool isRightToLeft)
        {
            var level = isRightToLeft ? (stack.Peek().Level + 1) | 1 : (stack.Peek().Level + 2) & ~1;
            if (level <= Deepest && lostIsolates + lostEmbeddings == 0)
            {
                stack.Push(((byte)level, kind == LRO ? L : kind == RLO ? R : null, OpensIsolate(kind)));
                isolates += OpensIsolate(kind) ? 1 : 0;
            }
            else if (OpensIsolate(kind))
                lostIsolates++;
            else if (lostIsolates == 0)
                lostEmbeddings++;
        }

        void CloseIsolate()
        {
            if (lostIsolates > 0)
                lostIsolates--;
            else if (isolates > 0)
            {
                while (!stack.Peek().IsIsolate)
                    stack.Pop();

                stack.Pop();
                isolates--;
                lostEmbeddings = 0;
            }
        }

        void CloseEmbedding()
        {
            if (lostIsolates > 0)
                return;

            if (lostEmbeddings > 0)
                lostEmbeddings--;
            else if (stack.Count > 1 && !stack.Peek().IsIsolate)
                stack.Pop();
        }
    }

    /// <summary>Rule X10: the runs of one level, joined across the isolates within them.</summary>
    private static List<List<int>> Sequences(BidiClass[] original, int[] ends, byte[] levels)
    {
        List<List<int>> sequences = [];
        Dictionary<int, List<int>> resumedAt = [];
        List<int>? current = null;
        for (var i = 0; i < original.Length; i++)
        {
            if (IsRemoved(original[i]))
                continue;

            if (current is null || levels[current[^1]] != levels[i])
            {
                if (current is not null && OpensIsolate(original[current[^1]]))
                    resumedAt[ends[current[^1]]] = current;
                if (!resumedAt.Remove(i, out current))
                    sequences.Add(current = []);
            }

            current.Add(i);
        }

        return sequences;
    }

    /// <summary>The directions that a sequence meets at its start and at its end.</summary>
    private static (BidiClass Start, BidiClass End) Edges(List<int> places, BidiClass[] original, byte[] levels, byte paragraph)
    {
        var after = OpensIsolate(original[places[^1]]) ? paragraph : Neighbour(places[^1], 1);
        return (DirectionWith(Neighbour(places[0], -1)), DirectionWith(after));

        BidiClass DirectionWith(byte other) => Math.Max(other, levels[places[0]]) % 2 == 1 ? R : L;

        byte Neighbour(int place, int step)
        {
            for (var i = place + step; (uint)i < original.Length; i += step)
                if (!IsRemoved(original[i]))
                    return levels[i];

            return paragraph;
        }
    }

    /// <summary>Rule L1, for the paragraph as one line. What rule X9 removed goes with the character before it.</summary>
    private static void ResetSpaces(BidiClass[] original, Span<byte> levels, byte paragraph)
    {
        for (var i = 0; i < original.Length; i++)
            if (IsRemoved(original[i]))
                levels[i] = i == 0 ? paragraph : levels[i - 1];

        var isTrailing = true;
        for (var i = original.Length - 1; i >= 0; i--)
        {
            var kind = original[i];
            isTrailing = kind is S or B || (isTrailing && (kind is WS or PDI || OpensIsolate(kind) || IsRemoved(kind)));
            if (isTrailing)
                levels[i] = paragraph;
        }
    }
}
