namespace Footlight.Story;

/// <summary>Where one game keeps its saves, progress and settings. Names are short and plain, like <c>slot-3</c>.</summary>
public interface IStorage
{
    /// <summary>The name of everything that is stored.</summary>
    IEnumerable<string> List();

    /// <summary>What was last written under a name, or null.</summary>
    /// <exception cref="IOException">The storage cannot be read.</exception>
    byte[]? Read(string name);

    /// <summary>
    /// What was under a name before the last write, if the storage keeps that. It stands in for a damaged file.
    /// </summary>
    /// <exception cref="IOException">The storage cannot be read.</exception>
    byte[]? ReadPrevious(string name) => null;

    /// <summary>Stores UTF-8 text whole or not at all: after a failure or a crash, the earlier content is still there.</summary>
    /// <exception cref="IOException">The storage is full or blocked. The message says which, in words for a player.</exception>
    void Write(string name, ReadOnlySpan<byte> content);

    /// <summary>Removes what is stored under a name, if anything.</summary>
    void Delete(string name);
}
