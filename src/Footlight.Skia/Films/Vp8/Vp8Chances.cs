namespace Footlight.Skia;

/// <summary>The probabilities that frames may change.</summary>
internal sealed class Vp8Chances
{
    public byte[] Tokens { get; private init; } = [.. Vp8Tables.Tokens];

    public byte[] Motion { get; private init; } = [.. Vp8Tables.Motion];

    public byte[] Modes { get; private init; } = [112, 86, 140, 37];

    public byte[] ColourModes { get; private init; } = [162, 101, 204];

    public Vp8Chances Copy() => new()
    {
        Tokens = [.. Tokens],
        Motion = [.. Motion],
        Modes = [.. Modes],
        ColourModes = [.. ColourModes],
    };

    public void UpdateTokens(Vp8Bits bits)
    {
        for (var i = 0; i < Tokens.Length; i++)
        {
            if (bits.Read(Vp8Tables.TokenUpdates[i]))
                Tokens[i] = (byte)bits.ReadNumber(8);
        }
    }

    public void UpdateModes(Vp8Bits bits)
    {
        ReplaceIfFlagged(bits, Modes);
        ReplaceIfFlagged(bits, ColourModes);
        for (var i = 0; i < Motion.Length; i++)
        {
            if (bits.Read(Vp8Tables.MotionUpdates[i]))
                Motion[i] = (byte)Math.Max(1, 2 * bits.ReadNumber(7));
        }
    }

    private static void ReplaceIfFlagged(Vp8Bits bits, Span<byte> chances)
    {
        if (!bits.Read())
            return;

        foreach (ref var chance in chances)
            chance = (byte)bits.ReadNumber(8);
    }
}
