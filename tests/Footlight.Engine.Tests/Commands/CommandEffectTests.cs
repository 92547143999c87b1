namespace Footlight.Engine.Tests;

public sealed class CommandEffectTests
{
    public static TheoryData<string> Commands => [.. Game.CreateCatalog().Commands.Select(command => command.Name)];

    /// <summary>A case counts only if it stops holding when its command is taken out.</summary>
    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_has_its_effect(string command)
    {
        Assert.True(EffectOfEachCommand.All.TryGetValue(command, out var effect),
            $"Add a case for @{command} to {nameof(EffectOfEachCommand)}.");
        Assert.True(Holds(effect, effect.Script), "The command has no such effect.");
        Assert.False(Holds(effect, Without(command, effect)), "The case holds without the command too.");
    }

    /// <summary>The same cases, with every command replaced twice over by one that only calls its original.</summary>
    [Theory]
    [MemberData(nameof(Commands))]
    public void It_has_the_same_through_a_replacement(string command)
    {
        var catalog = Game.CreateCatalog();
        var runs = 0;
        foreach (var name in catalog.Commands.Select(each => each.Name).ToList())
        {
            for (var depth = 0; depth < 2; depth++)
                catalog.Add(new CommandDefinition(name, [], _ => new Passing(() => runs += name == command ? 1 : 0)));
        }

        var effect = EffectOfEachCommand.All[command];
        Assert.True(Holds(effect, effect.Script, catalog));

        // These three are notes on their line, which its compiler reads.
        Assert.Equal(command is "<" or ">" or "skipInput", runs == 0);
    }

    private static bool Holds(EffectCase effect, string script, Catalog catalog = null)
    {
        using var play = new Screenplay(EffectOfEachCommand.GameOf(script, catalog));
        return effect.Holds(play.Wait(3));
    }

    private static string Without(string command, EffectCase effect)
    {
        if (effect.Use is { } use)
            return effect.Script.Replace(use, "");

        var lines = effect.Script.Split('\n').ToList();
        lines.RemoveAt(lines.FindLastIndex(line => line.Trim().Split(' ')[0] == "@" + command));
        return string.Join('\n', lines);
    }

    private sealed class Passing(Action ran) : Command
    {
        public override void Run(StoryContext story)
        {
            ran();
            story.RunOriginal();
        }
    }
}
