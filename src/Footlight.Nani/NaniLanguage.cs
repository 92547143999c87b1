namespace Footlight.Nani;

/// <summary>The Naninovel script language, versions 1.13 to 1.22.</summary>
public sealed class NaniLanguage : ScriptLanguage
{
    /// <summary>Adds the language, and the commands that exist only inside its text lines, to a catalog.</summary>
    public static Catalog AddTo(Catalog catalog) => Declarations.AddTo(catalog);

    /// <summary>Works out which version scripts were written for, from the forms that they use.</summary>
    public static (Dialect Dialect, string Reason) InferDialect(IEnumerable<ScriptSource> sources) =>
        DialectEvidence.Weigh(sources);

    /// <inheritdoc/>
    public override bool Reads(string file) => file.EndsWith(".nani", StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc/>
    /// <remarks>Each script compiles when it is first used, so a long game starts as quickly as a short one.</remarks>
    public override IEnumerable<Script> Compile(IReadOnlyList<ScriptSource> sources, Catalog catalog, Dialect dialect) =>
        sources.Select(source => new NaniScript(source, catalog, dialect));
}
