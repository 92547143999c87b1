using System.Security.Cryptography;

namespace Footlight.Studio;

/// <summary>A text file as the page sees it.</summary>
/// <param name="Text">What is on disk.</param>
/// <param name="Version">Differs whenever the file does. Null where there is no file.</param>
/// <param name="Encoding">The name of its encoding.</param>
/// <param name="Draft">Text for it that could not be saved, if any.</param>
internal sealed record TextFile(string Text, string? Version, string Encoding, Draft? Draft);

/// <summary>What came of saving.</summary>
/// <param name="Version">The file's version now.</param>
/// <param name="IsClash">Whether someone else had changed the file, which is then left as it is.</param>
internal sealed record Saved(string? Version, bool IsClash);

/// <summary>Reads and writes the game's text files. It writes only over the version that the writer has seen.</summary>
internal sealed class TextFiles(GamePaths paths, Drafts drafts)
{
    private readonly Lock gate = new();

    public Drafts Drafts => drafts;

    public TextFile Read(string path)
    {
        var bytes = BytesOf(path);
        var format = FormatOf(path, bytes);
        return new(format.Text, VersionOf(bytes), format.Name, drafts.Find(path));
    }

    public string? VersionOf(string path) => VersionOf(BytesOf(path));

    /// <summary>Saves a text. One that cannot be saved is kept as a draft.</summary>
    /// <param name="path">The file.</param>
    /// <param name="text">Its new text.</param>
    /// <param name="seen">The version that the text was made from; null for a new file.</param>
    /// <exception cref="UsageException">The file cannot be written, and is as it was.</exception>
    public Saved Save(string path, string text, string? seen)
    {
        lock (gate)
        {
            var bytes = BytesOf(path);
            var format = FormatOf(path, bytes);
            var isSame = bytes is not null && format.Text == text;
            var isSaved = false;
            try
            {
                if (!isSame && VersionOf(bytes) != seen)
                    return new(VersionOf(bytes), IsClash: true);

                var version = isSame ? VersionOf(bytes) : Write(path, format.Encode(text));
                isSaved = true;
                return new(version, IsClash: false);
            }
            finally
            {
                if (isSaved)
                    drafts.Drop(path);
                else if (text.Length > 0)
                    drafts.Keep(new(path, text, seen));
            }
        }
    }

    /// <summary>Changes a file as it is at this moment, with no other write between.</summary>
    /// <exception cref="UsageException">The file cannot be written, and is as it was.</exception>
    public void Change(string path, Func<string, string> change)
    {
        lock (gate)
        {
            var bytes = BytesOf(path);
            var format = FormatOf(path, bytes);
            var changed = format.Encode(change(format.Text));
            if (VersionOf(BytesOf(path)) != VersionOf(bytes))
                throw new UsageException($"Another program has just changed {path}, so it is left as it is. Try again.");

            if (VersionOf(changed) != VersionOf(bytes))
                Write(path, changed);
        }
    }

    private static string? VersionOf(byte[]? bytes) =>
        bytes is null ? null : Convert.ToHexStringLower(SHA256.HashData(bytes))[..24];

    private string? Write(string path, byte[] bytes)
    {
        var file = new FileInfo(paths.Resolve(path));
        if (file is { Exists: true, IsReadOnly: true })
            throw new UsageException($"{path} is read-only.");

        AtomicFile.Write(file.FullName, bytes);
        return VersionOf(bytes);
    }

    private byte[]? BytesOf(string path)
    {
        if (!FileKinds.IsText(path))
            throw new UsageException(
                $"'{path}' is not a kind of file that the Studio edits. A script's name ends in .nani or .ink.");

        var file = new FileInfo(paths.Resolve(path));
        if (file.Exists && file.Length > Limits.FileBytes)
            throw new UsageException($"{path} is larger than {Limits.FileBytes >> 20} MB.");

        return file.Exists ? File.ReadAllBytes(file.FullName) : null;
    }

    private TextFormat FormatOf(string path, byte[]? bytes) =>
        new(bytes ?? [], () => LocaleFiles.IsPo(path) ? PoReader.EncodingOf(bytes!) : StatedEncoding());

    private string? StatedEncoding() => BytesOf("game.toml") is { } config
        ? (new WritersText().ReadConfig(config, _ => { })["encoding"] as Datum.Text)?.Value
        : null;
}
