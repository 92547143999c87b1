namespace Footlight.Story;

/// <summary>
/// Storage that lasts only as long as the object: for tests, and for runs that must not touch a player's saves.
/// </summary>
public sealed class MemoryStorage : IStorage
{
    private readonly Dictionary<string, byte[]> files = [];

    /// <inheritdoc/>
    public IEnumerable<string> List() => [.. files.Keys];

    /// <inheritdoc/>
    public byte[]? Read(string name) => files.GetValueOrDefault(name);

    /// <inheritdoc/>
    public void Write(string name, ReadOnlySpan<byte> content) => files[name] = content.ToArray();

    /// <inheritdoc/>
    public void Delete(string name) => files.Remove(name);
}
