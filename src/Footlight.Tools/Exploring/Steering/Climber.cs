namespace Footlight.Tools;

/// <summary>
/// Looks for ways to give conditions the results that they have never had. It takes the trial that came nearest to one,
/// changes the decisions that a forecast advises, or else one at a time, and keeps each change that comes nearer. So 25 picks
/// that an ending needs take a few dozen playthroughs at most, where trying all states would take 33 million.
/// </summary>
/// <param name="walker">Plays the legs.</param>
/// <param name="standIn">Plays the legs of forecasts.</param>
/// <param name="hasher">Tells when a change has made no difference.</param>
/// <param name="root">The position before any playthrough.</param>
/// <param name="notes">Says when the time is up.</param>
/// <param name="found">Takes each trial that has met something new.</param>
internal sealed class Climber(
    Walker walker, Walker standIn, StateHasher hasher, Arrival root, Notebook notes, Action<List<Stride>> found)
{
    private const int MostStrides = 20_000, MostPlaythroughs = 3;

    /// <summary>A trial that no single change improves is shaken by so many at once.</summary>
    private const int MostShakes = 3;

    private readonly Random random = new(1);
    private readonly HashSet<Goal> met = [];
    private readonly HashSet<Diagnostic> findings = [];
    private readonly Dictionary<Goal, Attempt> attempts = [];
    private long patience;
    private long limit;
    private int progress;

    private long Work => walker.Work + standIn.Work;

    private bool MustStop => notes.IsOutOfTime || Work >= limit;

    /// <summary>
    /// Climbs until it has played so many steps with nothing to show for them, and says whether it met anything new.
    /// </summary>
    public bool Run(long patience, Func<bool> isDone)
    {
        var metBefore = met.Count;
        this.patience = patience;
        limit = Work + patience;

        // Chance soon meets the easy goals.
        for (var known = -1; known < met.Count && !MustStop;)
        {
            known = met.Count;
            Finish(new(), null, []);
        }

        while (!MustStop && attempts.Count > 0 && !isDone())
        {
            var (goal, attempt) = attempts.MinBy(each => (each.Value.Failures, -each.Value.Number));
            var work = Work;
            Climb(goal, attempt);
            attempt.Failures++;

            // A goal with no decision before it costs nothing, and must not keep this going for ever.
            if (Work == work)
                limit -= patience / 100;
        }

        return met.Count > metBefore;
    }

    private void Climb(Goal goal, Attempt attempt)
    {
        var trial = attempt.Best;
        for (var shakes = attempt.Failures == 0 ? 0 : 1 + random.Next(MostShakes); shakes > 0; shakes--)
            trial = Shaken(trial, goal);

        if (!FollowsForecast(trial, goal))
            Sweep(trial, goal);
    }

    /// <summary>Plays the changes that a forecast advises, and says whether that came nearer.</summary>
    private bool FollowsForecast(Trial trial, Goal goal)
    {
        var plan = new Forecast(standIn, trial, goal).Plan(random, () => MustStop);
        if (plan.Count == 0)
            return false;

        var first = plan.Keys.Min();
        var later = trial.Strides.Select((stride, index) => stride with { Made = plan.GetValueOrDefault(index, stride.Made) });
        var changed = Finish(trial.Before(first), plan[first], later.Skip(first + 1), trial.Strides[first]);
        return changed.DistanceTo(goal) < trial.DistanceTo(goal);
    }

    private void Sweep(Trial trial, Goal goal)
    {
        for (var index = 0; index < trial.StridesBefore(goal) && !met.Contains(goal) && !MustStop; index++)
        {
            foreach (var decision in trial.Strides[index].Alternatives.ToList())
            {
                if (MustStop || !MakesDifference(trial.Strides[index], decision))
                    continue;

                var changed = Finish(trial.Before(index), decision, trial.Strides.Skip(index + 1), trial.Strides[index]);
                if (changed.DistanceTo(goal) < trial.DistanceTo(goal))
                    trial = changed;
            }
        }
    }

    private Trial Shaken(Trial trial, Goal goal)
    {
        var choices = Enumerable.Range(0, trial.StridesBefore(goal)).Where(index => trial.Strides[index].Alternatives.Any())
            .ToList();
        if (choices.Count == 0)
            return trial;

        var index = choices[random.Next(choices.Count)];
        var decision = random.GetItems<Decision>([.. trial.Strides[index].Alternatives], 1)[0];
        return Finish(trial.Before(index), decision, trial.Strides.Skip(index + 1), trial.Strides[index]);
    }

    private bool MakesDifference(Stride stride, Decision decision)
    {
        var (other, _, itsFindings, _) = Take(stride.From, stride.Open, decision).Arrival;
        if (!findings.IsSupersetOf(itsFindings))
            return true;
        if (other is null || stride.Arrival.Position is not { } usual)
            return other is not null;

        return hasher.Of(other) != hasher.Of(usual);
    }

    /// <summary>Plays a trial to its end, and takes note of it.</summary>
    /// <param name="trial">The strides so far.</param>
    /// <param name="first">What to do next, if that is given.</param>
    /// <param name="earlier">Strides whose decisions to make again.</param>
    /// <param name="replaced">The stride that the first decision takes the place of.</param>
    private Trial Finish(Trial trial, Decision? first, IEnumerable<Stride> earlier, Stride? replaced = null)
    {
        var habits = new Habits(earlier, random);
        var position = replaced?.From ?? root.Position;
        var open = replaced?.Open ?? root.Acts;
        walker.Scales = trial;
        while (position is not null && GoesOn(trial, position) && (first ?? habits.At(position, open)) is { } decision)
        {
            var stride = Take(position, open, decision);
            trial.Strides.Add(stride);
            position = stride.Arrival.Position;
            open = stride.Arrival.Acts;
            first = null;
        }

        walker.Scales = null;
        Note(trial);
        return trial;
    }

    /// <summary>After an ending it plays again only if the playthrough has left something behind.</summary>
    private bool GoesOn(Trial trial, Position position)
    {
        if (position.State is not null || trial.Strides.Count == 0)
            return trial.Strides.Count < MostStrides && (!notes.IsOutOfTime || trial.Strides.Count == 0);

        var starts = trial.Strides.FindAll(stride => stride.From.State is null);
        return starts.Count < MostPlaythroughs && hasher.Of(position) != hasher.Of(starts[^1].From with { HasPlayed = true });
    }

    private Stride Take(Position position, IReadOnlyList<Act> open, Decision decision)
    {
        var chance = new Chance(decision.Outcomes, reason => notes.Doubt(reason));
        return new(position, open, decision, walker.Walk(position, decision.Act, chance), chance);
    }

    private void Note(Trial trial)
    {
        var known = findings.Count;
        findings.UnionWith(trial.Strides.SelectMany(stride => stride.Arrival.Findings));
        var isNew = findings.Count > known;
        foreach (var goal in trial.Goals.Where(goal => !met.Contains(goal)))
        {
            if (trial.DistanceTo(goal) == 0)
            {
                met.Add(goal);
                attempts.Remove(goal);
                isNew = true;
            }
            else if (!attempts.TryGetValue(goal, out var attempt) || trial.DistanceTo(goal) < attempt.Best.DistanceTo(goal))
                attempts[goal] = new(trial, attempt?.Number ?? progress);
            else
                continue;

            progress++;
            limit = Work + patience;
        }

        if (isNew)
            found(trial.Strides);
    }

    /// <param name="Best">The trial that came nearest.</param>
    /// <param name="Number">Goals that were met later have higher ones, and are tried first, as they lie deeper in the
    /// story.</param>
    private sealed record Attempt(Trial Best, int Number)
    {
        /// <summary>How often it has been climbed from without coming nearer.</summary>
        public int Failures { get; set; }
    }
}
