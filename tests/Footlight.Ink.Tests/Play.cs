using System.Text;

namespace Footlight.Ink.Tests;

/// <summary>
/// Plays stories with a bare runner. Tags follow their line after a <c>#</c>, and each choice is a line with a <c>*</c>.
/// </summary>
internal static class Play
{
    /// <summary>
    /// The transcript on one line, with <c>|</c> between lines. Saving and loading at each step must not change it.
    /// </summary>
    public static string Of(string source, params int[] picks)
    {
        var story = InkStory.Compile(source);
        Assert.DoesNotContain(story.Diagnostics, problem => problem.Severity == Severity.Error);
        var straight = With(new(story), Picks(picks));
        Assert.Equal(straight, With(new(story), Picks(picks), reloads: true));
        return OneLine(straight);
    }

    public static string From(InkRunner runner, params int[] picks) => OneLine(With(runner, Picks(picks)));

    public static string AtRandom(InkStory story, long seed, bool reloads = false)
    {
        var dice = seed + 1;
        return With(new(story), count => (int)((dice = dice * 48271 % 2147483647) % count), reloads);
    }

    private static string OneLine(string transcript) => transcript.TrimEnd('\n').Replace('\n', '|');

    private static Func<int, int?> Picks(int[] picks)
    {
        Queue<int> left = new(picks);
        return _ => left.TryDequeue(out var pick) ? pick - 1 : null;
    }

    private static string With(InkRunner runner, Func<int, int?> pick, bool reloads = false)
    {
        var (text, hasFailed) = (new StringBuilder(), false);
        runner.Problem += problem => hasFailed |= problem.Severity == Severity.Error;
        for (var steps = 0; steps < 600; steps++)
        {
            if (reloads) Assert.Equal(Match.Exact, runner.Load(runner.Save()));
            if (runner.CanContinue)
            {
                var line = runner.Continue();
                text.Append(line.Text).Append(line.Tags.Count > 0 ? $"# {string.Join(", ", line.Tags)}\n" : "");
                continue;
            }
            text.AppendJoin("",
                runner.Choices.Select(choice => $"* {choice.Text}{string.Concat(choice.Tags.Select(tag => $" #{tag}"))}\n"));
            if (runner.Choices.Count == 0 || pick(runner.Choices.Count) is not { } index) break;
            runner.Choose(index);
        }
        return text + (hasFailed ? "ERROR" : "");
    }
}
