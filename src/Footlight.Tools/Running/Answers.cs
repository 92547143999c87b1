namespace Footlight.Tools;

/// <summary>How tools answer a text prompt.</summary>
internal static class Answers
{
    public const string Usual = "Alex";

    /// <summary>
    /// The move that answers. A prompt for a number or a flag cannot take a name, and gets what it starts with.
    /// </summary>
    public static Move.Answer To(Question question, string? wanted) =>
        new(new[] { wanted ?? Usual, question.Initial, WithinLimits(question) }.FirstOrDefault(answer =>
            question.Read(answer) is not null, "0"));

    /// <summary>A text that keeps to a prompt's length and letters.</summary>
    private static string WithinLimits(Question question) =>
        new(question.Letters?.FirstOrDefault(letter => letter != ' ') ?? 'A', Math.Max(1, question.MinLength));
}
