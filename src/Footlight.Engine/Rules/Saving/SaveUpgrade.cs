namespace Footlight.Engine;

/// <summary>Reads a save into today's game: its story, its configuration and its files.</summary>
internal sealed class SaveUpgrade
{
    private readonly Game game;
    private readonly GameSession session;
    private readonly Datum content;
    private readonly GameNotes? notes;
    private readonly Dictionary<string, bool> written = [];

    private SaveUpgrade(GameSession session, Datum content)
    {
        game = session.Game;
        this.session = session;
        this.content = content;
        notes = content["game"] is { } stored ? DataShapes.Of<GameNotes>().Read(stored) : null;
    }

    // Version 1 has no notes, and nor has a save that a host made with the story alone.
    private bool IsOfThisStory => notes is null && Manifest.Read(content["scripts"]).Describes(game.Scenario);

    /// <exception cref="SaveException">The file cannot be opened.</exception>
    public static LoadedGame Read(GameSession session, ReadOnlySpan<byte> file) =>
        Envelope.Open(SaveFile.Kind, file, content => new SaveUpgrade(session, content).Read());

    private LoadedGame Read()
    {
        // Saving it again would lower its version, and the later game would then bring it up to date twice.
        if (notes?.Version > game.Config.Saves.Version)
            throw Envelope.FromNewerVersion("save");

        var names = new OldNames(game, IsOfThisStory ? OldNames.InForce(game) : notes?.Renamed ?? []);
        var stage = new StageRepair(game, names, notes?.StandIns, IsWritten);
        using var rehearsal = new Rehearsal(session);
        AfterLoad? label = null;
        var options = new LoadOptions(() => game.Starts is [var start, ..] ? start : default)
        {
            Variables = names.Variables,
            Actors = names.Actors,
            RenamedScript = names.ScriptOf,
            Declared = OfOnePlaythrough(game.Config.Variables),
            DeclaredBefore = notes?.Declared,
            Progress = session.Player.Progress,
            IsWritten = IsWritten,
            Rehearsal = rehearsal,
            Amend = (state, edit) =>
            {
                state = stage.Apply(state, edit);
                return label?.Apply(state, edit) ?? state;
            },
        };

        var edit = new StoryEdit(content, game.Scenario, options);
        if (game.Config.Saves.AfterLoad is { Length: > 0 } && IsOlder(edit))
            label = new(session, notes?.Version ?? 0);
        var loaded = SaveFile.Read(edit);
        return label?.Finish(loaded) ?? loaded;
    }

    private bool IsOlder(StoryEdit edit) =>
        game.Config.Saves.Version > 0 && !IsOfThisStory ? (notes?.Version ?? 0) < game.Config.Saves.Version : edit.HasChanged;

    private NameMap<Value> OfOnePlaythrough(NameMap<Value> variables) => variables.Names
        .Where(name => VariableNames.IsGlobal(name, game.Scenario.Dialect))
        .Aggregate(variables, (rest, name) => rest.Without(name));

    /// <summary>Whether a name stands as a word in any script, or is one that the configuration declares.</summary>
    private bool IsWritten(string name) => written.TryGetValue(name, out var known)
        ? known
        : written[name] = game.Config.Variables.Has(name) || game.Sources.Any(source => HasWord(source.Text, name));

    public static bool HasWord(string text, string word)
    {
        bool IsLetter(int index) => (uint)index < text.Length && (char.IsAsciiLetterOrDigit(text[index]) || text[index] == '_');

        // A name may be computed in part, as seen3 is by seen{day}.
        var stem = word.TrimEnd("0123456789".ToCharArray());
        if (word.Length == 0 || (stem.Length > 0 && text.Contains(stem + "{", StringComparison.OrdinalIgnoreCase)))
            return true;
        for (var at = -1; (at = text.IndexOf(word, at + 1, StringComparison.OrdinalIgnoreCase)) >= 0;)
            if (!IsLetter(at - 1) && !IsLetter(at + word.Length))
                return true;
        return false;
    }
}
