using Footlight.Engine.Tests;

namespace Footlight.Tools.Tests;

/// <summary>Checks a game and plays it for a moment.</summary>
internal static class Ordeal
{
    /// <summary>Gives all the problems that were met, of which none may be an exception that the engine caught.</summary>
    public static List<Diagnostic> Of(MemoryFiles files, Action<Screenplay> act = null)
    {
        var game = files.Load();
        List<Diagnostic> problems = [.. CheckReport.Of(game).Problems];
        using var play = new Screenplay(game, width: 160, height: 90);
        play.Wait(0.3).Host.Capture().Dispose();
        act?.Invoke(play);
        problems.AddRange(play.Problems);
        if (problems.Find(problem => problem.Code == "game-code") is { } caught)
            Assert.Fail(caught.ToString());
        return problems;
    }
}
