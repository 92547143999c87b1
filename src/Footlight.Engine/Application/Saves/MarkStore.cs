using System.Collections;
using System.Globalization;

namespace Footlight.Engine;

/// <summary>
/// Keeps the read marks as many small files, a page of a script in each, so that a write costs the
/// same however much has been read. After an edit, a script's old pages are read, written anew under
/// its new hash, and only then deleted.
/// </summary>
internal sealed class MarkStore
{
    private const string Kind = "marks";
    private const string PagePrefix = "marks-";

    private readonly Scenario scenario;
    private readonly StorageWork work;
    private readonly Action<string> tell;
    private readonly LineFinder finder;
    private readonly Dictionary<string, string> stamps = [];
    private readonly HashSet<MarkPage> changed = [];
    private readonly List<StoredMarks> adopted = [];
    private readonly List<string> outdated = [];
    private readonly HashSet<string> fromNewerVersion = [];
    private bool hasWrittenManifest;
    private bool isQueued;
    private int pendingWrites;
    private string? told;

    public MarkStore(Scenario scenario, StorageWork work, Action<string> tell)
    {
        this.scenario = scenario;
        this.work = work;
        this.tell = tell;
        var manifest = StoredFile.TryOpen(Kind, () => work.Storage.Read(Kind), datum => Manifest.Read(datum["scripts"]));
        finder = new(scenario, manifest ?? new([]));
        foreach (var name in StoredFile.NamesIn(work.Storage))
            if (name.StartsWith(PagePrefix, StringComparison.Ordinal))
                Take(name);
    }

    public ReadMarks Marks { get; } = new();

    public bool IsBusy => isQueued || pendingWrites > 0;

    /// <summary>Whether all that was adopted, or changed before the last <see cref="Store"/>, is in the storage.</summary>
    public bool IsStored { get; private set; }

    /// <summary>Takes over the marks of a progress file of version 1.</summary>
    /// <exception cref="FormatException">The data is not such marks.</exception>
    public void Adopt(Datum old)
    {
        var oldFinder = new LineFinder(scenario, Manifest.Read(old["scripts"]));
        foreach (var datum in (old["read"] as Datum.Sequence)?.Items ?? [])
        {
            var stored = new StoredMarks(datum);
            Marks.Merge(stored, scenario, oldFinder);

            // Those of an unchanged script are copied as they are, which spares compiling it.
            if (stored.UnchangedScript(scenario) is not null)
                adopted.Add(stored);
        }
        IsStored = false;
    }

    /// <summary>Starts to store what has changed.</summary>
    public void Store()
    {
        changed.UnionWith(Marks.TakeChanged());
        var hasPages = changed.Count + adopted.Count > 0;
        IsStored = !hasPages && !IsBusy;
        if (isQueued || (!hasPages && outdated.Count == 0))
            return;

        isQueued = true;
        work.Add(StoreAll());
    }

    private static string NameOf(string script, ulong sourceHash, string page) =>
        $"{PagePrefix}{Excerpt.Hex(Hashing.Mix(Hashing.Of(script) ^ sourceHash))}-{page}";

    private void Take(string name)
    {
        static StoredMarks Read(Datum datum) => new(datum);

        StoredMarks? stored;
        try
        {
            var file = work.Storage.Read(name);
            if (file is null || stamps.GetValueOrDefault(name) == Envelope.StampOf(file))
                return;

            stamps[name] = Envelope.StampOf(file);
            stored = Envelope.Open(Kind, file, Read);
        }
        catch (SaveException fault) when (fault.IsFromNewerVersion)
        {
            fromNewerVersion.Add(name);
            return;
        }
        catch (SaveException)
        {
            stored = StoredFile.TryOpen(Kind, () => work.Storage.ReadPrevious(name), Read);
            Tell("The record of what you have read is damaged, so some lines may count as unread.");
            outdated.Add(name);
            if (stored?.UnchangedScript(scenario) is not null)
                adopted.Add(stored);
        }
        catch (IOException)
        {
            return;
        }

        if (stored is null)
            return;
        Marks.Merge(stored, scenario, finder);
        if (stored.UnchangedScript(scenario) is null)
            outdated.Add(name);
    }

    private IEnumerable StoreAll()
    {
        foreach (var stored in adopted.ToList())
        {
            var runs = Excerpt.Hex(Hashing.Of(Json.Write(stored.Datum["runs"]!)));
            adopted.Remove(stored);
            Write(NameOf(stored.Excerpt.Script, stored.Excerpt.SourceHash, runs), stored.Datum, () => adopted.Add(stored));
            yield return null;
        }

        foreach (var page in changed.ToList())
            foreach (var slice in StorePage(page))
                yield return slice;

        while (pendingWrites > 0 && outdated.Count > 0 && !work.IsHurried)
            yield return StorageWork.NextFrame;
        if (pendingWrites == 0 && changed.Count + adopted.Count == 0)
        {
            foreach (var name in outdated.ToList())
            {
                StoredFile.Discard(work.Storage, name);
                outdated.Remove(name);
                yield return null;
            }
        }

        if (outdated.Count == 0 && !hasWrittenManifest)
            foreach (var slice in StoreManifest())
                yield return slice;
        isQueued = false;
    }

    private IEnumerable StorePage(MarkPage page)
    {
        var name = NameOf(page.Script.Name, page.Script.SourceHash, page.Number.ToString(CultureInfo.InvariantCulture));
        changed.Remove(page);

        // Another copy of the game may have stored this page, also while it is being made here.
        MarkWriter writer;
        string? seen;
        Take(name);
        do
        {
            seen = stamps.GetValueOrDefault(name);
            writer = Marks.WriterOf(page);
            foreach (var slice in writer.Prepare())
                yield return slice;
            Take(name);
        }
        while (stamps.GetValueOrDefault(name) != seen);

        outdated.Remove(name);
        Write(name, writer.Write(), () => changed.Add(page));
        yield return null;
    }

    // It says which scripts have changed since, and so spares compiling the others after a patch.
    private IEnumerable StoreManifest()
    {
        hasWrittenManifest = true;
        foreach (var slice in Manifest.Prepare(scenario))
            yield return slice;
        if (!finder.Before.Describes(scenario))
            Write(Kind, Datum.Of(("scripts", new Manifest(scenario.Scripts).Write())), () => hasWrittenManifest = false);
    }

    private void Write(string name, Datum content, Action retry)
    {
        if (fromNewerVersion.Contains(name))
            return;

        var file = Envelope.Seal(Kind, content);
        stamps[name] = Envelope.StampOf(file);
        pendingWrites++;
        work.Write(name, file, outcome =>
        {
            pendingWrites--;
            if (outcome.IsStored)
                return;
            retry();
            Tell(outcome.Fault);
        });
    }

    private void Tell(string? message)
    {
        if (message is null || message == told)
            return;
        told = message;
        tell(message);
    }
}
