namespace Footlight.Tools;

/// <summary>How tools answer a text prompt.</summary>
internal static class Answers
{
    public const string Usual = "Alex";

    /// <summary>Answers. A prompt for a number or a flag cannot take a name, and gets what it starts with.</summary>
    public static void Give(StoryPlayer player, Question question, string? answer) =>
        _ = player.Answer(answer ?? Usual) || player.Answer(question.Initial) || player.Answer("0");
}
