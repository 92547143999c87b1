namespace Footlight.Ink;

/// <summary>A text or tag that ink has given, and that the stage has yet to be done with.</summary>
/// <param name="Flow">The flow that gave it.</param>
/// <param name="Text">The text or tag.</param>
/// <param name="IsTag">Which of the two it is.</param>
/// <param name="At">The step that acts on it.</param>
[Data]
internal sealed partial record Errand(string Flow, string Text, bool IsTag, Place At);

/// <summary>How far one ink story of a game has come.</summary>
/// <param name="Script">The story.</param>
/// <param name="State">Its state.</param>
/// <param name="Errands">What it has given that is not over yet, in order.</param>
/// <param name="BeforeMenu">While a menu is open, the state from which it can be worked out again with no other effect.</param>
internal sealed record InkPlay(InkScript Script, InkState State, ImmutableArray<Errand> Errands, InkState? BeforeMenu = null);

/// <summary>The ink stories' piece of a game's state.</summary>
internal sealed record InkPlays(ImmutableArray<InkPlay> All) : IData<InkPlays>
{
    public static StateKey<InkPlays> Key { get; } = new("ink", new([]))
    {
        Essence = plays => new Datum.Sequence([.. plays.All.Select(EssenceOf)]),
        Format = new PlayFormat(),
    };

    // Reading needs to know how the story has changed, which only the key's format is told.
    static DataShape<InkPlays> IData<InkPlays>.Shape { get; } = DataShapes.Simple<InkPlays>(null,
        plays => Key.Format!.Write(plays, later: null),
        _ => throw new NotSupportedException("Ink's state is read by its format."));

    public InkPlay? this[InkScript script] => All.FirstOrDefault(play => play.Script == script);

    public InkPlays With(InkPlay play) => new(this[play.Script] is { } old ? All.SetItem(All.IndexOf(old), play) : All.Add(play));

    private static Datum EssenceOf(InkPlay play) =>
        new Datum.Sequence(
            [play.Script.Name, $"{play.State.Key:x}",
                .. play.Errands.Where(errand => errand.IsTag).Select(errand => (Datum)errand.Text)]);
}
