namespace Footlight.Story;

/// <summary>Turns the files of one language into scripts. Add it to the <see cref="Catalog"/>.</summary>
public abstract class ScriptLanguage : IExtension
{
    /// <summary>Whether a file among the scripts is in this language, going by its path.</summary>
    public abstract bool Reads(string file);

    /// <summary>
    /// Whether a file that it <see cref="Reads"/> really is a script, for a kind of file that other things use too.
    /// </summary>
    public virtual bool Claims(string file, Func<Stream> open) => true;

    /// <summary>Makes scripts of all of a game's files in this language. A fault becomes a script's diagnostic.</summary>
    public abstract IEnumerable<Script> Compile(IReadOnlyList<ScriptSource> sources, Catalog catalog, Dialect dialect);

    /// <summary>The files that its sources take in although it does not read their kind. They become its sources too.</summary>
    internal virtual IEnumerable<string> OthersIncluded(IReadOnlyList<ScriptSource> sources, IReadOnlyCollection<string> files) =>
        [];
}
