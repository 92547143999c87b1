using System.Buffers;
using System.Collections;
using System.IO.Compression;

namespace Footlight.Story;

/// <summary>Writes one saved game. A snapshot never changes, so the work can be spread over frames.</summary>
/// <param name="snapshot">What to save.</param>
/// <param name="scenario">The story that it is from.</param>
/// <param name="moments">How many earlier moments to keep.</param>
/// <param name="game">What the engine notes of the game, for whoever reads the save after a patch.</param>
internal sealed class SaveWriter(Snapshot snapshot, Scenario scenario, int moments, Datum? game = null)
{
    private const int BytesInSlice = 1 << 14;
    private const int FewItems = 4;

    private readonly ArrayBufferWriter<byte> json = new();
    private readonly PlaceTable places = new();
    private byte[]? deflated;
    private IEnumerator? work;

    /// <summary>Does the work of <see cref="Seal"/> a slice at a time.</summary>
    public IEnumerable Prepare()
    {
        work ??= WriteContent().Cast<object?>().Concat(Deflate().Cast<object?>()).GetEnumerator();
        while (work.MoveNext())
            yield return null;
    }

    /// <summary>The file.</summary>
    /// <param name="summary">What a list of slots shows of it.</param>
    public byte[] Seal(Datum? summary)
    {
        Prepare().RunAll();
        return Envelope.SealDeflated(SaveFile.Kind, deflated, summary);
    }

    private IEnumerable WriteContent()
    {
        // Newest first, so that the present is whole and each earlier state is a difference from the
        // one after it.
        var states = new MomentWriter();
        json.Write("{\"data\":["u8);
        yield return null;
        var present = states.Next(snapshot.State);
        yield return null;
        foreach (var slice in Write(present))
            yield return slice;

        places.IsSparing = true;
        var history = snapshot.History;
        for (var i = history.Count - 1; i >= Math.Max(0, history.Count - moments); i--)
        {
            json.Write(","u8);
            Json.Write(json, states.Next(history[i]), places);
            yield return null;
        }
        json.Write("]"u8);

        foreach (var slice in places.Prepare())
            yield return slice;
        foreach (var slice in Manifest.Prepare(scenario))
            yield return slice;

        var rest = Datum.Of(
            ("scripts", new Manifest(scenario.Scripts).Write()),
            ("excerpts", places.Excerpts()),
            ("game", game));
        foreach (var (key, value) in rest.Members)
        {
            json.Write(","u8);
            foreach (var slice in Write(key, value))
                yield return slice;
        }
        json.Write("}"u8);
    }

    /// <summary>Writes data of any size, with a slice for each item of a long list.</summary>
    private IEnumerable Write(Datum datum)
    {
        if (datum is Datum.Table table)
        {
            json.Write("{"u8);
            for (var i = 0; i < table.Members.Count; i++)
            {
                json.Write(i > 0 ? ","u8 : ""u8);
                foreach (var slice in Write(table.Members[i].Key, table.Members[i].Value))
                    yield return slice;
            }
            json.Write("}"u8);
        }
        else if (datum is Datum.Sequence list)
        {
            json.Write("["u8);
            for (var i = 0; i < list.Items.Count; i++)
            {
                json.Write(i > 0 ? ","u8 : ""u8);
                foreach (var slice in WriteItem(list.Items[i], list.Items.Count))
                    yield return slice;
            }
            json.Write("]"u8);
        }
        else
            Json.Write(json, datum, places);
    }

    private IEnumerable WriteItem(Datum item, int count)
    {
        if (count <= FewItems)
            return Write(item);

        Json.Write(json, item, places);
        return Slices.One;
    }

    private IEnumerable Write(string key, Datum value)
    {
        Json.Write(json, key, places);
        json.Write(":"u8);
        return value is Datum.Table or Datum.Sequence ? Write(value) : WriteItem(value, int.MaxValue);
    }

    private IEnumerable Deflate()
    {
        using var packed = new MemoryStream();
        using (var deflater = new DeflateStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            for (var start = 0; start < json.WrittenCount; start += BytesInSlice)
            {
                yield return null;
                deflater.Write(json.WrittenSpan.Slice(start, Math.Min(BytesInSlice, json.WrittenCount - start)));
            }
        }
        deflated = packed.ToArray();
    }
}
