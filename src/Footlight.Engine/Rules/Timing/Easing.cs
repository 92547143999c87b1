using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>An easing, as a parameter.</summary>
/// <param name="Name">The name that the script gave.</param>
/// <param name="Ease">The easing; null for a name that is not known, which is reported and eases in the usual way.</param>
public sealed record Easing(string Name, Ease? Ease) : IParameter<Easing>
{
    static ParameterType<Easing> IParameter<Easing>.Type { get; } = new("easing", Of)
    {
        Choices = [.. Ease.All.Select(ease => ease.Name)],
        Check = (easing, check) =>
        {
            if (easing.Ease is null)
                check.Report(Problems.UnknownName, $"There is no easing called '{easing.Name}'.",
                    Spelling.Suggest(easing.Name, Ease.All.Select(ease => ease.Name)));
        },
    };

    internal static Easing Of(string name) => new(name, Ease.TryParse(name, out var ease) ? ease : null);
}
