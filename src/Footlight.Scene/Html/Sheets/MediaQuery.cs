namespace Footlight.Scene;

/// <summary>The condition of an <c>@media</c> rule.</summary>
/// <param name="condition">What follows <c>@media</c>.</param>
/// <param name="outer">The query that it stands in, if any.</param>
internal sealed class MediaQuery(string condition, MediaQuery? outer)
{
    private readonly Term[] terms = Term.Read(condition.ToLowerInvariant());
    private Answer? last;

    public bool IsSupported => Evaluate(new(default)) is not null;

    public bool Holds(Viewport viewport)
    {
        var answer = last;
        if (answer?.Viewport != viewport)
            last = answer = new(viewport, Evaluate(viewport) == true && outer?.Holds(viewport) != false);

        return answer.Holds;
    }

    private bool? Evaluate(Viewport viewport)
    {
        var reader = new ValueReader(terms, new(viewport));
        var any = false;
        do
        {
            var isNegated = reader.Take("not");
            var all = true;
            do
            {
                if (ReadTest(reader) is not { } holds)
                    return null;

                all &= holds;
            }
            while (reader.Take("and"));
            any |= all != isNegated;
        }
        while (reader.Take(",") || reader.Take("or"));
        return reader.AtEnd ? any : null;
    }

    private static bool? ReadTest(ValueReader reader)
    {
        if (reader.Keyword("all", "screen", "print") is { } medium)
            return medium != "print";

        return (bool?)reader.Function<object>("", inside => ReadFeature(inside));
    }

    private static bool? ReadFeature(ValueReader inside)
    {
        var viewport = inside.Context.Viewport;
        var size = viewport.Size;
        var name = inside.Text(TermKind.Word) ?? "";
        inside.Take(":");

        bool? Is(bool holds, string yes, string no) =>
            inside.AtEnd || inside.Take(yes) ? holds : inside.Take(no) ? !holds : null;

        return name switch
        {
            "orientation" => Is(size.Y >= size.X, "portrait", "landscape"),
            "pointer" => Is(viewport.IsCoarse, "coarse", "fine"),
            "hover" => Is(!viewport.IsCoarse, "hover", "none"),
            "prefers-contrast" => Is(viewport.WantsContrast, "more", "no-preference"),
            "prefers-reduced-motion" => Is(viewport.WantsLessMotion, "reduce", "no-preference"),
            "width" or "min-width" or "max-width" => Compare(name, size.X, inside, each => each.Pixels()),
            "height" or "min-height" or "max-height" => Compare(name, size.Y, inside, each => each.Pixels()),
            "aspect-ratio" or "min-aspect-ratio" or "max-aspect-ratio" =>
                Compare(name, size.X / size.Y, inside, each => (float?)Css.AspectRatio.Read(each)),
            _ => null,
        };
    }

    private static bool? Compare(string name, float actual, ValueReader inside, Func<ValueReader, float?> read)
    {
        var allowsMore = name.StartsWith("min-", StringComparison.Ordinal);
        var allowsLess = name.StartsWith("max-", StringComparison.Ordinal);
        var allowsEqual = true;
        if (inside.Next is { Text: "<" or ">" })
        {
            allowsMore = inside.Take(">");
            allowsLess = inside.Take("<");
            allowsEqual = inside.Take("=");
        }

        if (read(inside) is not { } limit)
            return null;

        return actual > limit ? allowsMore : actual < limit ? allowsLess : allowsEqual;
    }

    private sealed record Answer(Viewport Viewport, bool Holds);
}
