using System.Collections;
using System.Diagnostics;

namespace Footlight.Engine;

/// <summary>How a write ended.</summary>
/// <param name="IsStored">Whether the content is stored.</param>
/// <param name="Fault">What to tell the player. Null, with nothing stored, where another copy of the game wrote first.</param>
internal sealed record WriteOutcome(bool IsStored, string? Fault = null);

/// <summary>
/// Does the work of storing without holding up a frame: it runs jobs a few slices at a time, in
/// order, and lets the storage finish its writes in the background.
/// </summary>
internal sealed class StorageWork(IStorage storage)
{
    private static readonly TimeSpan ShareOfFrame = TimeSpan.FromMilliseconds(2);

    // A game at rest has few frames, and nothing else to do in them.
    private static readonly TimeSpan ShareAtRest = TimeSpan.FromMilliseconds(4);

    private readonly Queue<IEnumerator> jobs = [];
    private readonly List<PendingWrite> writes = [];
    private bool isRunning;

    /// <summary>What a job yields to wait for the next frame.</summary>
    public static object NextFrame { get; } = new();

    public IStorage Storage => storage;

    /// <summary>Whether the jobs are being run to their end, so that one must not wait for anything.</summary>
    public bool IsHurried { get; private set; }

    public bool IsBusy => jobs.Count > 0 || writes.Count > 0;

    // Storage that makes a frame wait for its writes gains little by slices, and tests can then count on it.
    private bool Slices => storage is ISharedStorage || OperatingSystem.IsBrowser();

    public void Add(IEnumerable job)
    {
        jobs.Enqueue(job.GetEnumerator());
        if (!Slices)
            RunJobs();
    }

    /// <summary>Stores a file, and tells how that went: at once, or in a later <see cref="Update"/>.</summary>
    public void Write(string name, byte[] content, Action<WriteOutcome> done)
    {
        if (storage is ISharedStorage shared)
        {
            writes.Add(new(shared.BeginWrite(name, content), done));
            return;
        }

        WriteOutcome outcome = new(IsStored: true);
        try
        {
            storage.Write(name, content);
        }
        catch (IOException fault)
        {
            outcome = new(IsStored: false, fault.Message);
        }
        done(outcome);
    }

    /// <summary>Does one frame's share, and says whether a write has ended.</summary>
    /// <param name="elapsed">The time since the last frame.</param>
    public bool Update(TimeSpan elapsed)
    {
        if (!IsBusy)
            return false;

        RunFor(elapsed * 2 > Application.IdleInterval ? ShareAtRest : ShareOfFrame);
        return ReportWrites();
    }

    /// <summary>Runs every job to its end, so that reading gives all that has been saved.</summary>
    public void RunJobs()
    {
        if (isRunning)
            return;

        IsHurried = true;
        Run(_ => true);
        IsHurried = false;
    }

    /// <summary>Runs every job, and sees that all of it is safe even if the game ends now.</summary>
    public void Finish()
    {
        RunJobs();
        (storage as ISharedStorage)?.Secure();
        ReportWrites();
    }

    private void RunFor(TimeSpan share)
    {
        var start = Stopwatch.GetTimestamp();
        Run(job => job.Current != NextFrame && Stopwatch.GetElapsedTime(start) < share);
    }

    private void Run(Func<IEnumerator, bool> goesOn)
    {
        isRunning = true;
        try
        {
            while (jobs.TryPeek(out var job))
            {
                if (!job.MoveNext())
                    jobs.Dequeue();
                if (!goesOn(job))
                    break;
            }
        }
        finally
        {
            isRunning = false;
        }
    }

    private bool ReportWrites()
    {
        var ended = writes.FindAll(write => write.Task.IsCompleted);
        writes.RemoveAll(ended.Contains);
        foreach (var (task, done) in ended)
            done(task.Exception is { } fault ? new(IsStored: false, fault.InnerException!.Message) : new(task.Result));
        return ended.Count > 0;
    }

    private sealed record PendingWrite(Task<bool> Task, Action<WriteOutcome> Done);
}
