namespace Footlight.Scene;

internal enum Dimension
{
    Number,
    Length,
    Time,
    Angle,
}

/// <summary>An amount in pixels, seconds or radians, or a plain number.</summary>
internal sealed record Quantity(Dimension Dimension, Extent Amount);

/// <summary>Works out units, <c>calc()</c>, <c>min()</c>, <c>max()</c> and <c>clamp()</c>.</summary>
internal static class Calculation
{
    /// <summary>A sum with a <c>min()</c> of percentages in it is worked out by recursion, as deep as it is long.</summary>
    private const int MostTerms = 100;

    public static Quantity? Of(Term term, ValueContext context)
    {
        if (term.Kind == TermKind.Number)
            return InUnits(term.Number, term.Text, context);
        if (term is not { Kind: TermKind.Function, Text: "" or "calc" or "min" or "max" or "clamp" }
            || term.Arguments.Length > MostTerms)
            return null;

        var inside = new ValueReader(term.Arguments, context);
        if (inside.List(Sum) is not { } parts || !inside.AtEnd)
            return null;
        if (Array.Exists(parts, part => part.Dimension != parts[0].Dimension))
            return null;

        return term.Text switch
        {
            "min" => Pick(parts, Math.Min),
            "max" => Pick(parts, Math.Max),
            "clamp" => parts.Length == 3 ? Pick([parts[0], Pick(parts[1..], Math.Min)], Math.Max) : null,
            _ => parts.Length == 1 ? parts[0] : null,
        };
    }

    private static Quantity? InUnits(float number, string unit, ValueContext context)
    {
        var window = context.Viewport.Size;
        return unit switch
        {
            "" => new(Dimension.Number, new(number)),
            "%" => new(Dimension.Length, new(0, number / 100)),
            "px" => Pixels(1),
            "pt" => Pixels(4f / 3),
            "em" => Pixels(context.FontSize),
            "rem" => Pixels(context.RootFontSize),
            "vw" => Pixels(window.X / 100),
            "vh" => Pixels(window.Y / 100),
            "vmin" => Pixels(Math.Min(window.X, window.Y) / 100),
            "vmax" => Pixels(Math.Max(window.X, window.Y) / 100),
            "s" => new(Dimension.Time, new(number)),
            "ms" => new(Dimension.Time, new(number / 1000)),
            "deg" => new(Dimension.Angle, new(float.DegreesToRadians(number))),
            "rad" => new(Dimension.Angle, new(number)),
            "turn" => new(Dimension.Angle, new(number * MathF.Tau)),
            _ => null,
        };

        Quantity Pixels(float each) => new(Dimension.Length, new(Math.Clamp(number * each, -Extent.Limit, Extent.Limit)));
    }

    private static Quantity Pick(Quantity[] parts, Func<float, float, float> choose)
    {
        float At(float basis)
        {
            var chosen = parts[0].Amount.Resolve(basis);
            for (var i = 1; i < parts.Length; i++)
                chosen = choose(chosen, parts[i].Amount.Resolve(basis));

            return chosen;
        }

        var isRelative = Array.Exists(parts, part => part.Amount.Share is not null);
        return parts[0] with { Amount = isRelative ? Extent.Of(At) : new(At(0)) };
    }

    private static Quantity? Sum(ValueReader reader)
    {
        var sum = Product(reader);
        while (sum is not null)
        {
            var sign = reader.Take("+") ? 1 : reader.Take("-") ? -1 : 0;
            if (sign == 0)
                break;
            if (Product(reader) is not { } next || next.Dimension != sum.Dimension)
                return null;

            sum = sum with { Amount = sum.Amount.Plus(next.Amount.Times(sign)) };
        }

        return sum;
    }

    private static Quantity? Product(ValueReader reader)
    {
        var product = Operand(reader);
        while (product is not null)
        {
            var divides = reader.Take("/");
            if (!divides && !reader.Take("*"))
                break;

            product = Operand(reader) switch
            {
                { Amount.Pixels: 0 } when divides => null,
                { Dimension: Dimension.Number, Amount.Pixels: var factor } =>
                    product with { Amount = product.Amount.Times(divides ? 1 / factor : factor) },
                { } other when !divides && product.Dimension == Dimension.Number =>
                    other with { Amount = other.Amount.Times(product.Amount.Pixels) },
                _ => null,
            };
        }

        return product;
    }

    private static Quantity? Operand(ValueReader reader)
    {
        var operand = reader.Next is { } term ? Of(term, reader.Context) : null;
        reader.Position++;
        return operand;
    }
}
