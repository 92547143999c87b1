namespace Footlight.Engine;

/// <summary>The files of one game: a folder, a web build or anything else. Paths are relative and use <c>/</c>.</summary>
public interface IGameFiles
{
    /// <summary>Every file. Nothing outside this list is ever asked for.</summary>
    IReadOnlyCollection<string> Paths { get; }

    /// <summary>Opens one of <see cref="Paths"/>. A browser can open only text and data; it loads media by itself.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    Stream Open(string path);
}
