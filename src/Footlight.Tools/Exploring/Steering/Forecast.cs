namespace Footlight.Tools;

/// <summary>
/// Guesses which decisions of a trial to change for a goal, without playing the story between them. It supposes that what a
/// decision does to the variables at once still holds when the condition is read, and plays only the leg that reads it.
/// In a long story, a thousand guesses cost as much as one playthrough.
/// </summary>
/// <param name="standIn">A walker whose notes are thrown away, since no player may be able to get to the states it plays.</param>
/// <param name="trial">The trial to change.</param>
/// <param name="goal">What it should come nearer to.</param>
internal sealed class Forecast(Walker standIn, Trial trial, Goal goal)
{
    private const int MostChangesAtOnce = 3, GuessesPerChange = 100;

    private readonly int reading = trial.StridesBefore(goal) - 1;

    /// <summary>The decisions to make otherwise, by the number of their strides. There are none if no change helps.</summary>
    public Dictionary<int, Decision> Plan(Random random, Func<bool> mustStop)
    {
        if (reading < 0 || trial.Strides[reading].From.State is null)
            return [];

        List<Change> best = [];
        var nearest = DistanceAfter(best);
        var telling = Changes().TakeWhile(_ => !mustStop()).Where(change => DistanceAfter([change]) != nearest).ToList();
        var guesses = telling.Count * Math.Min(telling.Count * MostChangesAtOnce, GuessesPerChange);
        for (var left = guesses; left > 0 && nearest > 0 && !mustStop(); left--)
        {
            var guess = Varied(best, telling, random);
            var distance = DistanceAfter(guess);
            if (distance >= nearest)
                continue;

            best = guess;
            nearest = distance;
            left = guesses;
        }

        return best.ToDictionary(change => change.Stride, change => change.Decision);
    }

    private static List<Change> Varied(List<Change> plan, List<Change> changes, Random random)
    {
        List<Change> varied = [.. plan];
        for (var count = 1 + random.Next(MostChangesAtOnce); count > 0; count--)
        {
            var change = changes[random.Next(changes.Count)];
            if (varied.Remove(change))
                continue;

            varied.RemoveAll(other => other.Stride == change.Stride);
            varied.Add(change);
        }

        return varied;
    }

    private IEnumerable<Change> Changes()
    {
        foreach (var (index, stride) in trial.Strides.Take(reading + 1).Index())
        {
            foreach (var decision in stride.Alternatives)
            {
                List<Effect> effects = index == reading ? [] : EffectsOf(stride, decision);
                if (index == reading || effects.Count > 0)
                    yield return new(index, decision, effects);
            }
        }
    }

    private List<Effect> EffectsOf(Stride stride, Decision decision)
    {
        List<Effect> effects = [];
        if (stride.Arrival.Position?.State is { } usual && Play(stride.From, decision).Position?.State is { } other)
        {
            other.Variables.Differences(usual.Variables,
                (name, _) => effects.Add(new(name, usual.Variables[name], other.Variables[name])));
        }

        return effects;
    }

    private double DistanceAfter(List<Change> plan)
    {
        var stride = trial.Strides[reading];
        var state = stride.From.State!;
        var variables = plan.OrderBy(change => change.Stride).SelectMany(change => change.Effects)
            .Aggregate(state.Variables, (known, effect) => known.With(effect.Name, effect.AppliedTo(known[effect.Name])));

        var outcome = new Trial();
        standIn.Scales = outcome;
        Play(stride.From with { State = state with { Variables = variables } },
            plan.Find(change => change.Stride == reading)?.Decision ?? stride.Made);
        standIn.Scales = null;
        return outcome.DistanceTo(goal);
    }

    private Arrival Play(Position from, Decision decision) => standIn.Walk(from, decision.Act, new(decision.Outcomes, _ => { }));

    private sealed record Change(int Stride, Decision Decision, List<Effect> Effects);

    /// <summary>A variable as the trial left it, and as another decision would have.</summary>
    private sealed record Effect(string Name, Value Usual, Value Other)
    {
        /// <summary>A number is taken to be a sum, which later decisions add to.</summary>
        public Value AppliedTo(Value later) => Usual.Kind == ValueKind.Number || Other.Kind == ValueKind.Number
            ? (later.AsNumber ?? 0) + (Other.AsNumber ?? 0) - (Usual.AsNumber ?? 0)
            : Other;
    }
}
