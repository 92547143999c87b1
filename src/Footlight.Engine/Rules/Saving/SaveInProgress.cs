using System.Collections;

namespace Footlight.Engine;

/// <summary>What a save notes of the game that made it, so that a later version can tell what has changed.</summary>
[Data]
internal sealed partial record GameNotes
{
    /// <summary>The <see cref="SavesConfig.Version"/>.</summary>
    public int Version { get; init; }

    /// <summary>The variables that a new game started with.</summary>
    public NameMap<Value> Declared { get; init; }

    /// <summary>The renames that were in force.</summary>
    public ImmutableArray<string> Renamed { get; init; } = [];

    /// <summary>What the save has on stage that had no file even then.</summary>
    public ImmutableArray<string> StandIns { get; init; } = [];
}

/// <summary>A save that is being written. The work can be spread over frames.</summary>
internal sealed class SaveInProgress(Game game, Snapshot snapshot, int moments = SaveFile.UsualMoments)
{
    private SaveWriter? writer;

    /// <summary>Does the work of <see cref="Seal"/> a slice at a time.</summary>
    public IEnumerable Prepare()
    {
        if (writer is null)
        {
            var standIns = new StandIns(game);
            foreach (var state in snapshot.History.TakeLast(moments).Append(snapshot.State))
            {
                standIns.Add(state);
                yield return null;
            }

            var notes = new GameNotes
            {
                Version = game.Config.Saves.Version,
                Declared = game.Config.Variables,
                Renamed = OldNames.InForce(game),
                StandIns = [.. standIns.Keys],
            };
            writer = new(snapshot, game.Scenario, moments, DataShapes.Of<GameNotes>().Write(notes));
            yield return null;
        }

        foreach (var slice in writer.Prepare())
            yield return slice;
    }

    /// <summary>The file.</summary>
    /// <param name="summary">What a list of slots shows of it.</param>
    public byte[] Seal(Datum? summary = null)
    {
        Prepare().RunAll();
        return writer!.Seal(summary);
    }
}
