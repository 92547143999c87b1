namespace Footlight.Engine;

/// <summary>
/// A game's own storage. What it throws is reported, and then looks to the player like storage that is blocked.
/// </summary>
internal sealed class GuardedStorage(IStorage inner, CodeGuard guard) : IStorage
{
    /// <summary>The storage that a game's setups make of the host's.</summary>
    public static IStorage Around(IStorage usual, Game game, CodeGuard guard)
    {
        var chosen = guard.SetUp(game.Catalog, usual, (setup, storage) => setup.Storage(storage));
        return chosen == usual ? usual : new GuardedStorage(chosen, guard);
    }

    public IEnumerable<string> List() => Call(() => inner.List().ToList());

    public byte[]? Read(string name) => Call(() => inner.Read(name));

    public byte[]? ReadPrevious(string name) => Call(() => inner.ReadPrevious(name));

    public void Write(string name, ReadOnlySpan<byte> content)
    {
        var bytes = content.ToArray();
        Call(() => inner.Write(name, bytes));
    }

    public void Delete(string name) => Call(() => inner.Delete(name));

    private void Call(Action work) => Call(() =>
    {
        work();
        return true;
    });

    private T Call<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is not (IOException or OutOfMemoryException))
        {
            guard.Report(inner.GetType().Name, fault);
            throw new IOException("The game's storage is not working.", fault);
        }
    }
}
