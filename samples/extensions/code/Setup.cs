/// <summary>Changes the engine itself for this game.</summary>
public sealed class Setup : GameSetup
{
    public override GameConfig Config(GameConfig config) => config with { RollbackSteps = 200 };

    public override PlayerOptions Player(PlayerOptions options) => options with { Variables = new NoDebts() };

    public override void OnEnded(StoryContext story) => story["g_finished"] = story["g_finished"].ToNumber() + 1;

    private sealed class NoDebts : VariableStore
    {
        public override void Write(StoryContext story, string name, Value value, bool isGlobal) =>
            base.Write(story, name, name == "coins" ? Math.Max(0, value.ToNumber()) : value, isGlobal);
    }
}
