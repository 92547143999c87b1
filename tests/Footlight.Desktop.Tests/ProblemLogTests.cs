namespace Footlight.Desktop.Tests;

public sealed class ProblemLogTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_keeps_the_run_before_and_the_last_words_of_one_that_repeats_itself()
    {
        new ProblemLog(folder.Path, "Tale", TimeProvider.System).Write("First run");
        var log = new ProblemLog(folder.Path, "Tale", TimeProvider.System);
        for (var i = 0; i < 2 * ProblemLog.MostEntries; i++)
            log.Write("Again");

        log.Write("The end", isLast: true);
        var lines = File.ReadAllLines(folder["log.txt"]);
        Assert.Equal(ProblemLog.MostEntries + 2, lines.Length);
        Assert.EndsWith("The end", lines[^1]);
        Assert.Contains("First run", File.ReadAllText(folder["log.previous.txt"]));
    }

    [Fact]
    public void A_log_that_cannot_be_written_says_so_and_does_not_end_the_game() =>
        Assert.False(new ProblemLog(folder.Write("a file", ""), "Tale", TimeProvider.System).Write("Lost"));
}
