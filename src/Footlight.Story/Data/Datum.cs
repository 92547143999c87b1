using System.Globalization;

namespace Footlight.Story;

/// <summary>A piece of plain data, as held in saves and configuration. It never names a type or holds code.</summary>
public abstract record Datum
{
    private Datum() { }

    /// <summary>The line of the file that it was read from, or 0.</summary>
    public int Line { get; init; }

    /// <summary>The member of a table with this key. Null where there is none, or this is not a table.</summary>
    public Datum? this[string key]
    {
        get
        {
            if (this is not Table table)
                return null;

            foreach (var member in table.Members)
                if (member.Key == key)
                    return member.Value;

            return null;
        }
    }

    /// <summary>Makes a table, leaving out the members that are null.</summary>
    public static Table Of(params ReadOnlySpan<(string Key, Datum? Value)> members)
    {
        List<KeyValuePair<string, Datum>> present = new(members.Length);
        foreach (var (key, value) in members)
            if (value is not null)
                present.Add(new(key, value));

        return new(present);
    }

    /// <summary>Wraps a string.</summary>
    public static implicit operator Datum(string value) => new Text(value);

    /// <summary>Wraps a number.</summary>
    public static implicit operator Datum(double value) => new Number(value);

    /// <summary>Wraps true or false.</summary>
    public static implicit operator Datum(bool value) => new Flag(value);

    internal string Description => this switch
    {
        Text text => $"the text \"{text.Value}\"",
        Number number => $"the number {number.Value.ToString(CultureInfo.InvariantCulture)}",
        Flag flag => flag.Value ? "true" : "false",
        Sequence => "a list",
        Table => "a table",
        _ => "nothing",
    };

    /// <summary>No value.</summary>
    public sealed record Nothing : Datum;

    /// <summary>True or false.</summary>
    /// <param name="Value">The value.</param>
    public sealed record Flag(bool Value) : Datum;

    /// <summary>A number.</summary>
    /// <param name="Value">The value.</param>
    public sealed record Number(double Value) : Datum;

    /// <summary>A string.</summary>
    /// <param name="Value">The value.</param>
    public sealed record Text(string Value) : Datum;

    /// <summary>A list.</summary>
    /// <param name="Items">The items, in order.</param>
    public sealed record Sequence(IReadOnlyList<Datum> Items) : Datum;

    /// <summary>Named members, in the order they were written.</summary>
    /// <param name="Members">The keys and their values.</param>
    public sealed record Table(IReadOnlyList<KeyValuePair<string, Datum>> Members) : Datum;

    /// <summary>A place in the story. Saves write it so that it is found again after the story has been edited.</summary>
    /// <param name="Place">The place in today's story.</param>
    /// <param name="Match">How surely it was found again.</param>
    public sealed record Position(Place Place, Match Match = Match.Exact) : Datum
    {
        /// <summary>Whether the saved step itself was not found, so that this is the first step of a line.</summary>
        public bool IsRewound { get; init; }

        /// <summary>For a line that was not found, what now stands where it stood.</summary>
        internal Gap? Gap { get; init; }

        /// <summary>The variables that have been renamed since it was saved.</summary>
        internal Renames Variables { get; init; } = Renames.None;

        /// <summary>Whether play does not go on from it, so that a save need keep little of what is around it.</summary>
        internal bool IsIncidental { get; init; }
    }
}
