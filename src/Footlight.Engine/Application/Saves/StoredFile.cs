namespace Footlight.Engine;

/// <summary>What the player is told of a damaged file, with and without a previous copy to go on from.</summary>
internal sealed record DamageWords(string Recovered, string Lost);

/// <summary>
/// The settings or the progress as one stored file, which other copies of the game may change. One
/// that cannot be opened is left as it is, and a numbered one beside it is used instead. That starts
/// from the copy which the storage kept of the damaged one.
/// </summary>
/// <param name="kind">The file's kind, and its name.</param>
/// <param name="words">What the player is told when it is damaged.</param>
/// <param name="work">Where it is kept.</param>
/// <param name="tell">Takes a message for the player.</param>
internal sealed class StoredFile(string kind, DamageWords words, StorageWork work, Action<string> tell)
{
    /// <summary>
    /// What a storage puts between a name and a suffix, for a version of that file which it could not
    /// store in its place because another copy of the game had written there.
    /// </summary>
    public const char StrayMark = '~';

    private const int MostSpares = 9;

    private string? name;
    private string? stamp;
    private string? told;

    /// <summary>Whether what was last read is not in its file yet, because it came from the earlier copy.</summary>
    public bool IsRecovered { get; private set; }

    public bool IsBeingWritten { get; private set; }

    private IStorage Storage => work.Storage;

    /// <summary>The names in a storage; none where it cannot be read.</summary>
    public static List<string> NamesIn(IStorage storage)
    {
        try
        {
            return [.. storage.List()];
        }
        catch (IOException)
        {
            return [];
        }
    }

    /// <summary>Deletes what is no longer needed. If that fails, it is tried again the next time.</summary>
    public static void Discard(IStorage storage, string name)
    {
        try
        {
            storage.Delete(name);
        }
        catch (IOException)
        {
            // It does no harm where it is.
        }
    }

    /// <summary>Opens a file, or gives null where it is missing or cannot be opened.</summary>
    public static T? TryOpen<T>(string kind, Func<byte[]?> file, Func<Datum, T> read) where T : class
    {
        try
        {
            return file() is { } content ? Envelope.Open(kind, content, read) : null;
        }
        catch (Exception fault) when (fault is SaveException or IOException)
        {
            return null;
        }
    }

    /// <summary>The content, unless it is just as this copy of the game last read or wrote it.</summary>
    public T? ReadIfChanged<T>(Func<Datum, T> read) where T : class
    {
        try
        {
            if (stamp is not null && (name is null || Envelope.StampOf(Storage.Read(name)) == stamp))
                return null;
        }
        catch (IOException)
        {
            return null;
        }
        return Read(read);
    }

    /// <summary>The strays of this file that can be opened, by name.</summary>
    public List<(string Name, T Content)> ReadStrays<T>(Func<Datum, T> read) where T : class =>
    [
        .. from stray in NamesIn(Storage)
           where name is not null && stray.StartsWith(name + StrayMark, StringComparison.Ordinal)
           let content = TryOpen(kind, () => Storage.Read(stray), read)
           where content is not null
           select (stray, content),
    ];

    public void Write(Datum content, Action<bool> done)
    {
        if (name is null)
            return;

        var file = Envelope.Seal(kind, content);
        var before = stamp;
        stamp = Envelope.StampOf(file);
        IsBeingWritten = true;
        work.Write(name, file, outcome =>
        {
            IsBeingWritten = false;
            IsRecovered &= !outcome.IsStored;
            stamp = outcome.IsStored ? stamp : before;
            Tell(outcome.Fault);
            done(outcome.IsStored);
        });
    }

    private T? Read<T>(Func<Datum, T> read) where T : class
    {
        string? fault = null;
        T? earlier = null;
        name = null;
        stamp = "";
        for (var spare = 1; spare <= MostSpares && name is null; spare++)
        {
            var candidate = spare == 1 ? kind : $"{kind}-{spare}";
            try
            {
                var file = Storage.Read(candidate);
                var value = file is null ? null : Envelope.Open(kind, file, read);
                name = candidate;
                stamp = Envelope.StampOf(file);
                if (value is not null)
                    return value;
            }
            catch (Exception failure) when (failure is SaveException or IOException)
            {
                fault ??= failure is SaveException { IsFromNewerVersion: false } ? words.Lost : failure.Message;
                if (failure is not SaveException { IsFromNewerVersion: true })
                    earlier = TryOpen(kind, () => Storage.ReadPrevious(candidate), read) ?? earlier;
            }
        }

        IsRecovered = earlier is not null;
        Tell(IsRecovered ? words.Recovered : fault);
        return earlier;
    }

    private void Tell(string? message)
    {
        if (message is not null && message != told)
            tell(message);
        told = message;
    }
}
