using System.Numerics;

namespace Footlight.Scene;

/// <summary>One function of a <c>transform</c>. Factors and angles are kept as the pixels of an extent.</summary>
/// <param name="Kind">One of <c>translate</c>, <c>scale</c>, <c>rotate</c> and <c>skew</c>.</param>
/// <param name="X">Its first amount.</param>
/// <param name="Y">Its second amount.</param>
internal sealed record TransformStep(string Kind, Extent X, Extent Y)
{
    private static readonly Extent One = new(1);

    /// <summary>The step of the same kind that changes nothing.</summary>
    public TransformStep Neutral => Kind == "scale" ? new(Kind, One, One) : new(Kind, Extent.Zero, Extent.Zero);

    public static TransformStep[]? ReadList(ValueReader reader)
    {
        if (reader.Take("none"))
            return [];

        return reader.Several(32, ReadFunction) is { Length: > 0 } steps ? steps : null;
    }

    /// <summary>Reads the property <c>translate</c>, <c>scale</c> or <c>rotate</c>.</summary>
    public static TransformStep[]? ReadAlone(string kind, ValueReader reader)
    {
        if (reader.Take("none"))
            return [];

        return ReadAmounts(kind, reader) is { } step ? [step] : null;
    }

    public Matrix3x2 ToMatrix(Vector2 size) => Kind switch
    {
        "translate" => Matrix3x2.CreateTranslation(X.Resolve(size.X), Y.Resolve(size.Y)),
        "scale" => Matrix3x2.CreateScale(X.Pixels, Y.Pixels),
        "rotate" => Matrix3x2.CreateRotation(X.Pixels),
        _ => Matrix3x2.CreateSkew(X.Pixels, Y.Pixels),
    };

    private static TransformStep? ReadFunction(ValueReader reader)
    {
        var name = reader.Next?.Text ?? "";
        var kind = name.TrimEnd('x', 'y');
        if (kind is not ("translate" or "scale" or "rotate" or "skew") || name is "rotatex" or "rotatey")
            return null;
        if (reader.Function(name, inside => ReadAmounts(kind, inside)) is not { } step)
            return null;

        return name[^1] switch
        {
            'x' => step.Neutral with { X = step.X },
            'y' => step.Neutral with { Y = step.X },
            _ => step,
        };
    }

    private static TransformStep? ReadAmounts(string kind, ValueReader reader)
    {
        Extent? Amount()
        {
            if (kind == "translate")
                return reader.Extent();

            return (kind == "scale" ? reader.Fraction() : reader.Radians()) is { } amount ? new(amount) : null;
        }

        if (Amount() is not { } first)
            return null;

        reader.Take(",");
        return new(kind, first, Amount() ?? (kind == "scale" ? first : Extent.Zero));
    }
}
