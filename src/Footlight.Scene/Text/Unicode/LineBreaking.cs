using static Footlight.Scene.BreakClass;

namespace Footlight.Scene;

/// <summary>The Unicode line breaking algorithm (UAX #14), with the rules for numbers that its conformance test uses.</summary>
internal sealed class LineBreaking
{
    // A character and the marks on it are one unit, by rules LB9 and LB10.
    private readonly List<(int Start, BreakClass Class, bool EndsInJoiner)> units = [];
    private BreakClass beforeSpaces;
    private Number number;
    private int flagLetters;

    private LineBreaking(ReadOnlySpan<int> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            var kind = Characters.BreakOf(text[i]);
            if (kind is CM or ZWJ && units is [.., { Class: not (BK or CR or LF or NL or SP or ZW) } last])
                units[^1] = last with { EndsInJoiner = kind == ZWJ };
            else
                units.Add((i, kind is CM or ZWJ ? AL : kind, kind == ZWJ));
        }
    }

    /// <summary>How far into a number the text so far is.</summary>
    private enum Number { None, Open, Closed }

    /// <summary>For each code point, whether a line may end before it.</summary>
    public static bool[] Find(ReadOnlySpan<int> text)
    {
        var rules = new LineBreaking(text);
        var breaks = new bool[text.Length];
        for (var i = 1; i < rules.units.Count; i++)
        {
            rules.Pass(rules.units[i - 1].Class);
            breaks[rules.units[i].Start] = rules.BreaksBefore(i);
        }

        return breaks;
    }

    private static bool IsLetter(BreakClass kind) => kind is AL or HL;

    private static bool IsKorean(BreakClass kind) => kind is JL or JV or JT or H2 or H3;

    /// <summary>Rules LB23, LB24 and LB26 to LB30, which keep words together.</summary>
    private static bool JoinsWord(BreakClass before, BreakClass after) => (before, after) switch
    {
        (AL or HL, AL or HL or NU or PR or PO or OP) => true,
        (NU or PR or PO or IS or CP, _) when IsLetter(after) => true,
        (NU, OP) or (CP, NU) => true,
        (PR, ID or EB or EM) or (ID or EB or EM, PO) => true,
        (JL, JL or JV or H2 or H3) or (JV or H2, JV or JT) or (JT or H3, JT) => true,
        _ => (IsKorean(before) && after == PO) || (before == PR && IsKorean(after)),
    };

    private void Pass(BreakClass kind)
    {
        if (kind != SP)
            beforeSpaces = kind;

        flagLetters = kind == RI ? flagLetters + 1 : 0;
        number = (kind, number) switch
        {
            (NU, _) or (SY or IS, Number.Open) => Number.Open,
            (CL or CP, Number.Open) => Number.Closed,
            _ => Number.None,
        };
    }

    private bool BreaksBefore(int index)
    {
        var before = units[index - 1].Class;
        var after = units[index].Class;
        return (before, after) switch
        {
            // LB4 to LB8a: line ends and spaces.
            (CR, LF) => false,
            (BK or CR or LF or NL, _) => true,
            (_, BK or CR or LF or NL or SP or ZW) => false,
            _ when beforeSpaces == ZW => true,
            _ when units[index - 1].EndsInJoiner => false,

            // LB11 to LB18: glue, and the punctuation that holds even across spaces.
            (WJ or GL, _) or (_, WJ) or (not (SP or BA or HY), GL) => false,
            (_, CL or CP or EX or IS or SY) => false,
            _ when (beforeSpaces, after) is (OP or WideOP, _) or (QU, OP or WideOP) or (CL or CP, NS) or (B2, B2) => false,
            (SP, _) => true,

            // LB19 to LB22: quotes, objects, hyphens and what may not start a line.
            (QU, _) or (_, QU) => false,
            (CB, _) or (_, CB) => true,
            (BB, _) or (_, BA or HY or NS or IN) or (SY, HL) => false,
            (HY or BA, _) when index > 1 && units[index - 2].Class == HL => false,

            // LB30a and LB30b: flags and skin tones.
            (RI, RI) => flagLetters % 2 == 0,
            (EB, EM) => false,
            _ => !JoinsWord(before, after) && !JoinsNumber(index),
        };
    }

    /// <summary>Rule LB25.</summary>
    private bool JoinsNumber(int index) => (units[index - 1].Class, units[index].Class) switch
    {
        (PR or PO or HY, NU) => true,
        (PR or PO, OP or WideOP) => index + 1 < units.Count && units[index + 1].Class == NU,
        (_, NU) => number == Number.Open,
        (_, PR or PO) => number != Number.None,
        _ => false,
    };
}
