using System.ComponentModel;

namespace Footlight.Story;

/// <summary>The shape of a <see cref="DataAttribute"/> record. Members that have their default value are not written.</summary>
/// <param name="blank">The record with every member at its default.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RecordShape<T>(T blank) : DataShape<T>
{
    private readonly List<Member> members = [];

    /// <summary>Adds a member. Generated code calls this.</summary>
    public RecordShape<T> With<TMember>(string key, DataShape<TMember> shape, Func<T, TMember> get, Func<T, TMember, T> set,
        string summary = "", double least = double.NegativeInfinity, double greatest = double.PositiveInfinity)
    {
        var usual = get(blank);
        members.Add(new(key, summary, least, greatest,
            (record, always) => get(record) is var value && (always || !EqualityComparer<TMember>.Default.Equals(value, usual))
                ? shape.Write(value)
                : null,
            (record, datum, report) => set(record, shape.Read(datum, report)),
            shape.Schema));
        return this;
    }

    /// <summary>Names the editor of the member that was added last. Generated code calls this.</summary>
    public RecordShape<T> EditedWith(string editor)
    {
        members[^1] = members[^1] with { Editor = editor };
        return this;
    }

    /// <inheritdoc/>
    public override Datum Write(T value)
    {
        List<KeyValuePair<string, Datum>> written = [];
        foreach (var member in members)
            if (member.Write(value, false) is { } datum)
                written.Add(new(member.Key, datum));

        return new Datum.Table(written);
    }

    /// <inheritdoc/>
    public override T Read(Datum datum, Action<DataException>? report = null)
    {
        var record = blank;
        foreach (var (key, value) in (datum as Datum.Table ?? throw DataException.Expected("a table", datum)).Members)
        {
            if (Find(key) is not { } member)
            {
                var suggestion = Spelling.Suggest(key, members.Select(each => each.Key));
                report?.Invoke(
                    new(Problems.UnknownKey, $"There is no key called '{key}' here. {suggestion}".TrimEnd(), value.Line));
                continue;
            }

            try
            {
                if (value is Datum.Number { Value: var number } && !(number >= member.Least && number <= member.Greatest))
                    throw DataException.Expected(
                        FormattableString.Invariant($"a number from {member.Least} to {member.Greatest}"), value);

                record = member.Read(record, value, report);
            }
            catch (DataException fault)
            {
                var named = new DataException(fault.Kind, $"'{key}': {fault.Message}", fault.Line > 0 ? fault.Line : value.Line);
                if (report is null)
                    throw named;

                report(named);
            }
        }

        return record;
    }

    /// <inheritdoc/>
    public override Datum.Table Schema() => Datum.Of(
        ("type", "object"),
        ("properties", new Datum.Table(members.ConvertAll(member => KeyValuePair.Create(member.Key, (Datum)SchemaOf(member))))),
        ("additionalProperties", false));

    private Datum.Table SchemaOf(Member member) =>
        new([.. member.Schema().Members.Where(each => each.Key != "x-editor" || member.Editor is null), .. Datum.Of(
        ("description", member.Summary.Length > 0 ? (Datum)member.Summary : null),
        ("x-editor", member.Editor is null ? null : (Datum)member.Editor),
        ("default", member.Write(blank, true) is { } usual and not (Datum.Nothing or Datum.Table) ? usual : null),
        ("minimum", double.IsFinite(member.Least) ? (Datum)member.Least : null),
        ("maximum", double.IsFinite(member.Greatest) ? (Datum)member.Greatest : null)).Members]);

    private Member? Find(string key)
    {
        foreach (var member in members)
            if (member.Key == key)
                return member;

        return members.Find(member => DataShapes.SameKey(member.Key, key));
    }

    private sealed record Member(string Key, string Summary, double Least, double Greatest, Func<T, bool, Datum?> Write,
        Func<T, Datum, Action<DataException>?, T> Read, Func<Datum.Table> Schema)
    {
        public string? Editor { get; init; }
    }
}
