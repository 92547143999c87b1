using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Footlight.Engine.Tests;

/// <summary>
/// Gives each parameter of each command two values, and plays both in a window. What a player or a script can tell must differ,
/// or the writer must be told that it does not. Being stored in the stage's state is not enough.
/// </summary>
public sealed class ParameterTests
{
    private static readonly Catalog Commands = Game.CreateCatalog();

    /// <summary>What is done to both games. They are compared after each.</summary>
    private static readonly Action<Screenplay>[] Script =
    [
        play => play.Wait(0.13),
        play => play.Wait(0.4),
        play => play.Point(new(150, 10)),
        play => play.Wait(1),
        play => play.Press(Key.Q, Key.D1),
        play => play.Wait(1.5).Type("ab1"),
        play => play.Press(Key.Enter),
        play => play.Press(Key.B),
    ];

    public static TheoryData<string> Names =>
        [.. Commands.Commands.SelectMany(command => command.Parameters.Select(parameter => $"{command.Name}.{parameter.Name}"))];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_parameter_does_something_or_says_that_it_does_not(string name)
    {
        if (name == "movie.moviePath")
            Needs.Program("ffmpeg");

        var command = Commands.FindCommand(name.Split('.')[0]);
        var parameter = command.Find(name.Split('.')[1]);
        var scripts = ParameterTrials.For(command, parameter);
        using Screenplay first = Play(scripts[0]), second = Play(scripts[1]);
        if (scripts[0].StartsWith(';') && command.Name != "answer")
            Array.ForEach([first, second], play => play.Click("Own"));

        var differs = Script.Prepend(_ => { }).Any(act =>
        {
            act(first);
            act(second);
            return Observe(first) != Observe(second);
        });

        var problems = first.Problems.Concat(second.Problems).Where(problem => problem.Code != "bad-asset").ToList();
        var isTold = problems.RemoveAll(problem => Tells(problem, name)) > 0 || IsToldByCheck(first) || IsToldByCheck(second);
        Assert.True(problems.Count == 0, $"The trial is faulty: {problems.FirstOrDefault()}\n{scripts[0]}");
        if (ParameterTrials.Exceptions.ContainsKey(name))
            Assert.False(differs || isTold, $"It is listed as an exception, but need not be:\n{Observe(first)}\n--\n{Observe(second)}");
        else
            Assert.True(differs || isTold, $"These do the same:\n{scripts[0]}\n--\n{scripts[1]}");
    }

    [Fact]
    public void The_manual_lists_each_exception()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/naninovel.md"));
        Assert.All(ParameterTrials.Exceptions, exception => Assert.Matches(
            $@"`{exception.Key.Split('.')[1]}`.*`@{exception.Key.Split('.')[0]}`.*{Regex.Escape(exception.Value)}", manual));
    }

    private static bool IsToldByCheck(Screenplay play)
    {
        Checker checker = new(play.View.Session);
        var script = checker.Scenario.Scripts.First(each => each.Name == "Entry");
        for (var step = 0; step < script.StepCount; step++)
            checker.Visit(new(script, step));
        return checker.IsTold;
    }

    private static bool Tells(Diagnostic problem, string name) => problem.Code == "unity-only"
        || problem.Message.Contains("do nothing to") || (name == "set.const" && problem.Message.Contains("constant"));

    private static Screenplay Play(string script) => new(ParameterTrials.GameOf(script), width: 160, height: 90);

    private static string Observe(Screenplay play)
    {
        var player = play.View.Session.Player;
        var list = play.Host.Record();
        var picture = new HashCode();
        picture.AddBytes(MemoryMarshal.AsBytes(list.Ops));
        picture.AddBytes(MemoryMarshal.AsBytes(list.Data));
        foreach (var resource in list.Resources)
            picture.Add(resource switch { Texture texture => $"{texture.Size}", Shader shader => shader.Source, _ => "" });

        return string.Join('\n',
        [
            $"{picture.ToHashCode()} {play.Line} {play.View.Flow.Page} {play.View.Flow.Pacing.IsAuto} {play.View.Flow.Pacing.IsSkipToggled}",
            $"{play.State.Main.Pause.Kind} {play.View.Settings.MusicVolume}",
            .. play.Sounds.Select(sound => sound.ToString()),
            .. play.State.Variables.Concat(player.Progress.Globals).Select(variable => variable.ToString()),
            .. player.Progress.Unlockables.Select(each => each.ToString()),

            // The marks of what was read are named after the script's text, which always differs.
            .. play.Storage.List().Where(name => !name.StartsWith("marks", StringComparison.Ordinal)).Order(),
            .. play.View.Settings.Keys.Select(binding => binding.ToString()),
            .. play.Host.OpenedUrls,
            .. play.Host.Exports.Keys,
        ]);
    }

    private sealed class Checker(GameSession session) : CheckContext(session.Game.Scenario, session.Services)
    {
        public bool IsTold { get; private set; }

        public override void Report(Diagnostic problem) => IsTold |= problem.Code == "unity-only";
    }
}
