namespace Footlight.Scene;

[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>An element has its parent's value unless it is given one.</summary>
    Inherited = 1,

    /// <summary>A change never moves a box.</summary>
    PaintOnly = 2,
}

/// <summary>A name that a declaration can set: a property, or a shorthand for several.</summary>
internal abstract class Settable(string name)
{
    public string Name => name;

    /// <summary>The properties that it sets.</summary>
    public abstract CssProperty[] Parts { get; }

    /// <summary>
    /// The values of <see cref="Parts"/>, with null for one that is left initial. Null where the value is not
    /// valid.
    /// </summary>
    public abstract object?[]? Expand(ValueReader reader);
}

/// <summary>One CSS property.</summary>
internal abstract class CssProperty : Settable
{
    private readonly Func<ValueReader, object?> read;

    protected CssProperty(string name, int index, object initial, Traits traits, Func<ValueReader, object?> read)
        : base(name)
    {
        this.read = read;
        Index = index;
        Initial = initial;
        IsInherited = (traits & Traits.Inherited) != 0;
        AffectsLayout = (traits & Traits.PaintOnly) == 0;
        Parts = [this];
    }

    /// <summary>Its place among the values of a <see cref="ComputedStyle"/>.</summary>
    public int Index { get; }

    public object Initial { get; }

    public bool IsInherited { get; }

    public bool AffectsLayout { get; }

    public override CssProperty[] Parts { get; }

    public object? Read(ValueReader reader)
    {
        var start = reader.Position;
        var value = read(reader);
        if (value is null)
            reader.Position = start;

        return value;
    }

    public override object?[]? Expand(ValueReader reader) => read(reader) is { } value ? [value] : null;
}

/// <summary>A property whose computed value is a <typeparamref name="T"/>.</summary>
internal sealed class CssProperty<T>(string name, int index, object initial, Traits traits, Func<ValueReader, object?> read)
    : CssProperty(name, index, initial, traits, read);

/// <summary>A name that sets several properties at once.</summary>
internal sealed class Shorthand(string name, CssProperty[] parts, Func<ValueReader, CssProperty[], object?[]?> expand)
    : Settable(name)
{
    public override CssProperty[] Parts => parts;

    public override object?[]? Expand(ValueReader reader) => expand(reader, parts);
}
