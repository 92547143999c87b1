namespace Footlight.Engine;

/// <summary>
/// The game's pictures in memory. One that is on stage is held. Those that may come next are loaded ahead, nearest first and
/// within a budget, and all others are freed.
/// </summary>
internal sealed class Pictures(IHost host, long budget, Action<string, string> report) : IDisposable
{
    // What a picture is taken to need until its size is known.
    private const long UsualBytes = 1920 * 1080 * 4;
    private const int MostLoadingAhead = 2;

    private readonly Dictionary<string, Entry> entries = [];
    private IReadOnlyList<string> upcoming = [];
    private bool isSettled = true;

    /// <summary>Whether a picture that is on stage has yet to arrive.</summary>
    public bool IsWaiting { get; private set; }

    /// <summary>The memory that the pictures take, decoded.</summary>
    public long Bytes => entries.Values.Sum(entry => entry.Bytes);

    /// <summary>The files that are loaded only because they may come next.</summary>
    public IEnumerable<string> Ahead => entries.Keys.Where(file => entries[file].Holders == 0);

    public Texture Hold(string file)
    {
        // One that could not be had before is tried again each time that it is needed.
        if (entries.GetValueOrDefault(file) is { Holders: 0, Texture.State: LoadState.Failed }
            && entries.Remove(file, out var failed))
            failed.Texture.Dispose();

        var entry = entries.GetValueOrDefault(file) ?? Load(file);
        if (entry.Holders++ == 0)
            entry.ShownFor = 0;

        IsWaiting |= entry.Texture.State == LoadState.Pending;
        return entry.Texture;
    }

    public void Release(string file)
    {
        if (entries.TryGetValue(file, out var entry) && --entry.Holders == 0)
            isSettled = false;
    }

    /// <summary>Says which files may be needed next, nearest first.</summary>
    public void Expect(IReadOnlyList<string> files)
    {
        upcoming = files;
        isSettled = false;
    }

    /// <summary>Moves on the animated pictures that are held. Each starts as it is first shown.</summary>
    public void Play(double seconds)
    {
        foreach (var entry in entries.Values)
            if (entry is { Holders: > 0, Texture.IsReady: true })
                entry.Texture.ShowFrameAt(entry.ShownFor += seconds);
    }

    public void Update()
    {
        if (isSettled)
            return;

        IsWaiting = false;
        isSettled = true;
        var loading = 0;
        foreach (var (file, entry) in entries)
        {
            entry.IsExpected = false;
            if (entry.Texture.State == LoadState.Failed && entry.Holders > 0)
                report(file, entry.Texture.Failure ?? "");
            if (entry.Texture.State != LoadState.Pending)
                continue;

            loading = loading + 1;
            isSettled = false;
            IsWaiting |= entry.Holders > 0;
        }

        LoadAhead(IsWaiting ? MostLoadingAhead : loading);
        foreach (var (file, entry) in entries)
        {
            if (entry.Holders > 0 || entry.IsExpected)
                continue;

            entry.Texture.Dispose();
            entries.Remove(file);
        }
    }

    public void Dispose()
    {
        foreach (var entry in entries.Values)
            entry.Texture.Dispose();

        entries.Clear();
    }

    private void LoadAhead(int loading)
    {
        var room = budget;
        for (var i = 0; i < upcoming.Count; i++)
        {
            var entry = entries.GetValueOrDefault(upcoming[i]);
            if (entry is not { Holders: > 0 } && (room -= entry?.Bytes ?? UsualBytes) < 0)
                return;
            if (entry is null && loading++ >= MostLoadingAhead)
                continue;

            (entry ?? Load(upcoming[i])).IsExpected = true;
        }
    }

    private Entry Load(string file)
    {
        isSettled = false;
        return entries[file] = new(host.LoadTexture(file));
    }

    private sealed class Entry(Texture texture)
    {
        public Texture Texture { get; } = texture;

        public int Holders { get; set; }

        public double ShownFor { get; set; }

        public bool IsExpected { get; set; }

        public long Bytes => Texture.State == LoadState.Pending ? UsualBytes : (long)(Texture.Size.X * Texture.Size.Y * 4);
    }
}
