namespace Footlight.Engine.Tests;

public sealed class OwnHostTests
{
    [Fact]
    public void Every_cue_and_signal_of_the_built_in_commands_is_public()
    {
        var heard = new Ears();
        foreach (var effect in EffectOfEachCommand.All.Values)
        {
            using var session = new GameSession(EffectOfEachCommand.GameOf(effect.Script, null)) { Listener = heard };
            session.Driver.Moving += move => heard.Signals.Add((move as Move.Signal)?.Name);
            var reader = new StoryReader(session);
            reader.NewGame();
            while (reader.Next() is Beat.Said) { }
        }

        Assert.Superset(new HashSet<Type>(
            [typeof(StopCue), typeof(PrintCue), typeof(MovieCue), typeof(FreezeCue), typeof(InterfaceCue.Save)]), heard.Cues);
        Assert.All(heard.Cues, cue => Assert.True(cue.IsVisible, $"{cue} is not public."));
        Assert.All(heard.Cues.SelectMany(
            cue => cue.GetProperties(System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic)),
            hidden => Assert.Equal("EqualityContract", hidden.Name));
        Assert.Subset(new HashSet<string>([null, .. typeof(Signals).GetFields().Select(field => (string)field.GetValue(null))]),
            heard.Signals);
    }

    private sealed class Ears : IStoryListener
    {
        public HashSet<Type> Cues { get; } = [];

        public HashSet<string> Signals { get; } = [];

        public void OnCue(object cue, StoryState state) =>
            Cues.Add(cue.GetType().BaseType.Name == "MenuCue" ? typeof(InterfaceCue) : cue.GetType());
    }
}
