namespace Footlight.Story;

/// <summary>The functions that compare values or look at the story.</summary>
internal static class StoryFunctions
{
    /// <summary>
    /// With two numbers, a number between them, both included: a whole one if both are whole. Otherwise one of the values.
    /// </summary>
    [Function]
    public static Value Random(StoryContext story, Value first, params Value[] others)
    {
        if (first.Kind == ValueKind.Text || others is not [{ Kind: not ValueKind.Text } second])
            return story.NextRandom(others.Length + 1) is > 0 and var index ? others[index - 1] : first;

        var least = Math.Min(first.ToNumber(), second.ToNumber());
        var greatest = Math.Max(first.ToNumber(), second.ToNumber());
        return double.IsInteger(least) && double.IsInteger(greatest) && greatest - least < int.MaxValue
            ? least + story.NextRandom((int)(greatest - least) + 1)
            : least + (story.NextRandom() * (greatest - least));
    }

    /// <summary>The value that the variable <c>selector</c> names, from 0; else one at random. A select tag asks this.</summary>
    [Function]
    public static Value Select(StoryContext story, Value first, params Value[] others)
    {
        var index = story["selector"] is { Kind: not ValueKind.Unset, AsNumber: { } chosen }
            ? Math.Clamp((int)chosen, 0, others.Length)
            : story.NextRandom(others.Length + 1);
        return index == 0 ? first : others[index - 1];
    }

    /// <summary>Whether two numbers are nearly equal, or two texts are equal but for letter case.</summary>
    [Function, Alias("approximately")]
    public static bool Approx(Value a, Value b) =>
        Operators.AreEqual(a, b) || a.ToString().Equals(b.ToString(), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the first value is among the others.</summary>
    [Function]
    public static bool In(Value value, params Value[] others) => Array.Exists(others, other => Operators.AreEqual(value, other));

    /// <summary>Whether an unlockable is unlocked.</summary>
    [Function]
    public static bool IsUnlocked(StoryContext story, string id) => story.Progress.Unlockables[id];

    /// <summary>Whether this command, or the named script, has been played before in any playthrough.</summary>
    [Function]
    public static bool HasPlayed(StoryContext story, string? script = null) => script is null
        ? story.ReadMarks.Has(story.Here)
        : story.Scenario.Find(new(script), story.Here.Script) is { } place && story.ReadMarks.CountIn(place.Script) > 0;

    /// <summary>The share of the story that has been played in any playthrough, from 0 to 1.</summary>
    [Function]
    public static double CalculateProgress(StoryContext story) =>
        story.Scenario.Scripts.Sum(story.ReadMarks.CountIn) / (double)story.Scenario.Scripts.Sum(script => script.StepCount);
}
