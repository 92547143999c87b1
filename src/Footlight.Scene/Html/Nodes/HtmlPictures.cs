namespace Footlight.Scene;

/// <summary>The pictures that one document's tags and styles name.</summary>
internal sealed class HtmlPictures(IHost host)
{
    /// <summary>Up to so many are kept though nothing shows them, since a style may soon want one again.</summary>
    private const int MostSpare = 8;

    private readonly Dictionary<string, Entry> entries = [];
    private readonly List<Entry> pending = [];
    private HtmlFiles files = HtmlFiles.AsWritten;
    private int filesVersion;
    private int loadedSinceSweep;

    /// <summary>The picture at an address, which starts loading if need be. Null where there is no such file.</summary>
    public Texture? this[string address] => EntryOf(address).Texture;

    public void Preload(string address) => EntryOf(address).IsPreloaded = true;

    /// <summary>Takes where addresses lead, and says whether pictures have to be asked for anew.</summary>
    public bool Follow(HtmlFiles next)
    {
        var hasChanged = next != files || next.Version != filesVersion;
        files = next;
        filesVersion = next.Version;
        return hasChanged && ReleaseAll();
    }

    /// <summary>Says whether a picture has arrived.</summary>
    public bool Update() => pending.Count > 0 && pending.RemoveAll(HasArrived) > 0;

    public void KeepOnlyThoseOf(TagNode root)
    {
        if (loadedSinceSweep <= MostSpare)
            return;

        foreach (var entry in entries.Values)
            entry.IsUsed = false;

        root.Visit(static node => node.RequestPictures());
        loadedSinceSweep = 0;
        foreach (var (address, entry) in entries)
        {
            if (entry.IsUsed || entry.IsPreloaded)
                continue;

            entry.Texture?.Dispose();
            entries.Remove(address);
        }
    }

    /// <summary>Says whether there were any.</summary>
    public bool ReleaseAll()
    {
        var hadAny = entries.Count > 0;
        foreach (var entry in entries.Values)
            entry.Texture?.Dispose();

        entries.Clear();
        return hadAny;
    }

    private Entry EntryOf(string address)
    {
        if (!entries.TryGetValue(address, out var entry))
        {
            var path = files.Locate(address);
            entries[address] = entry = new(path, path is null ? null : host.LoadTexture(path));
            pending.Add(entry);
            loadedSinceSweep++;
        }

        entry.IsUsed = true;
        return entry;
    }

    private bool HasArrived(Entry entry)
    {
        if (entry.Texture is { State: LoadState.Failed } failed)
            files.ReportFailure(entry.Path!, failed.Failure ?? "");

        return entry.Texture?.State != LoadState.Pending;
    }

    private sealed class Entry(string? path, Texture? texture)
    {
        public string? Path => path;

        public Texture? Texture => texture;

        public bool IsUsed { get; set; }

        public bool IsPreloaded { get; set; }
    }
}
