using System.Collections.Immutable;

namespace Footlight.Tools;

/// <summary>Decides the random draws of one leg, and lists the other ways in which they could have come out.</summary>
internal sealed class Chance(ImmutableArray<int> forced, Action<string> doubt)
{
    private const int MostOutcomes = 1024, Samples = 32;

    // A loop that draws until it is lucky has no end of ways to come out.
    private const int MostVariedDraws = 12;

    private ImmutableArray<int> taken = [];

    /// <summary>Each other way, as the outcomes up to the first that differs.</summary>
    public List<ImmutableArray<int>> Alternatives { get; } = [];

    /// <summary>How likely the draws so far were to come out as they did.</summary>
    public double Odds { get; private set; } = 1;

    /// <inheritdoc cref="IProbe.Rolled"/>
    public double Decide(double number, int outcomes, double[]? weights)
    {
        if (outcomes == 1 || weights?.Sum() <= 0)
            return number;

        if (taken.Length == MostVariedDraws)
        {
            doubt($"there are more than {MostVariedDraws} random draws between two lines");
            return number;
        }

        if (outcomes is <= 0 or > MostOutcomes)
        {
            doubt("a random number has too many values to try each");
            outcomes = Samples;
        }

        var total = weights?.Sum() ?? outcomes;
        double Share(int outcome) => (weights?[outcome] ?? 1) / total;
        double Below(int outcome) => (weights?.Take(outcome).Sum() ?? outcome) / total;

        var isForced = taken.Length < forced.Length;
        var chosen = isForced
            ? Math.Min(forced[taken.Length], outcomes - 1)
            : Enumerable.Range(0, outcomes).Last(each => Share(each) > 0 && Below(each) <= number);
        if (!isForced)
            Alternatives.AddRange(Enumerable.Range(0, outcomes).Where(each => each != chosen && Share(each) > 0)
                .Select(taken.Add));

        taken = taken.Add(chosen);
        Odds = Odds * Share(chosen);
        return Below(chosen) + (Share(chosen) / 2);
    }
}
