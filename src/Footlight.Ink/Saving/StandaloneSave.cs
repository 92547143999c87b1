namespace Footlight.Ink;

/// <summary>The saves of a story that is played by itself, which find their places as a game's saves do.</summary>
internal sealed class StandaloneSave
{
    private readonly InkScript script;
    private readonly Scenario scenario;

    public StandaloneSave(InkStory story)
    {
        script = new("story", story.File, () => story);
        scenario = new([script], new(), Dialect.Default);
    }

    public byte[] Write(InkState state) => Json.Write(PlaceTable.Pack(new StateWriter(script).Write(state), scenario));

    public (InkState State, Match Match) Read(ReadOnlySpan<byte> save)
    {
        var edit = new StoryEdit(Json.Read(save), scenario, new(() => default));
        return (new StateReader(script, edit).Read(edit.Data), edit.Match);
    }
}
