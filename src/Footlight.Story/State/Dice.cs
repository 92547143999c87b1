using System.Globalization;

namespace Footlight.Story;

/// <summary>A random generator as a value (SplitMix64), so that it saves and rolls back with the rest.</summary>
/// <param name="Seed">Its whole state.</param>
public readonly record struct Dice(ulong Seed) : IData<Dice>
{
    static DataShape<Dice> IData<Dice>.Shape { get; } = DataShapes.Simple<Dice>("string",
        dice => dice.Seed.ToString("x", CultureInfo.InvariantCulture),
        datum => ulong.TryParse(DataShapes.Text.Read(datum), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var seed)
            ? new(seed)
            : throw DataException.Expected("a hexadecimal number", datum));

    /// <summary>A number from 0 up to but not including 1, and the generator to use next.</summary>
    public (double Number, Dice Next) Roll()
    {
        var next = Seed + 0x9E3779B97F4A7C15;
        return ((Hashing.Mix(next) >> 11) / (double)(1UL << 53), new(next));
    }
}
