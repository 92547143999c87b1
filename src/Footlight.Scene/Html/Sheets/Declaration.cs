namespace Footlight.Scene;

/// <summary>One <c>name: value</c> of a style sheet. Its value is read when it is first needed.</summary>
/// <param name="name">The property, shorthand or custom property.</param>
/// <param name="value">The value as written, without <c>!important</c>.</param>
/// <param name="offset">Where it starts in its sheet.</param>
internal sealed class Declaration(string name, string value, int offset)
{
    public string Name => name;

    public string Value => value;

    public int Offset => offset;

    public bool IsImportant { get; init; }

    public bool IsVariable { get; } = name is ['-', '-', ..];

    /// <summary>Whether it sets something that other values are relative to.</summary>
    public bool SetsContext { get; } = name is "font-size" or "font" or "color";

    public bool UsesVariables { get; } = value.Contains("var(", StringComparison.Ordinal);

    /// <summary>What it sets; null for a custom property, and for a name that is not known.</summary>
    public Settable? Target { get; } = Shorthands.Find(name);

    public Term[] Terms => field ??= Term.Read(value);

    /// <summary>The word that any property takes, if the terms are one.</summary>
    public static string? GlobalKeyword(Term[]? terms) =>
        terms is [{ Kind: TermKind.Word, Text: "inherit" or "initial" or "unset" } only] ? only.Text : null;

    public static object?[]? Expand(Settable target, Term[] terms, ValueContext context)
    {
        var reader = new ValueReader(terms, context);
        return target.Expand(reader) is { } values && reader.AtEnd ? values : null;
    }
}
