using System.Collections.Concurrent;
using System.IO.Compression;

namespace Footlight.Tools;

/// <summary>Gathers a build in a scratch folder, and only when it is whole puts it where the user asked.</summary>
internal sealed class OutputFolder : ISite
{
    private readonly ConcurrentDictionary<string, (Part Part, bool IsProgram)> files = [];

    public string Scratch { get; } = Directory.CreateTempSubdirectory("footlight-build-").FullName;

    public IEnumerable<(string Name, Part Part)> Files =>
        files.Select(file => (file.Key, file.Value.Part)).OrderBy(file => file.Key, StringComparer.Ordinal);

    public static void WriteFile(string folder, string name, byte[] content)
    {
        var path = Path.Combine(folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
    }

    /// <exception cref="UsageException">Building there could destroy something that no build made.</exception>
    public static void RequireUsable(string folder)
    {
        if (File.Exists(folder))
            throw new UsageException($"'{folder}' is a file. Give a new or empty folder.");
        if (Directory.Exists(folder) && !IsEmpty(folder) && !File.Exists(Path.Combine(folder, GameFolder.BuildMarker)))
            throw new UsageException($"'{folder}' is not empty, and is not an earlier build. Give a new or empty folder.");
    }

    public string? FileOf(string name) => files.ContainsKey(name) ? Path.Combine(Scratch, name) : null;

    public UnixFileMode ModeOf(string name) => (UnixFileMode)Convert.ToInt32(files[name].IsProgram ? "755" : "644", 8);

    /// <summary>Safe on any thread. A name that is there already is left as it is.</summary>
    public void Add(string name, Part part, byte[] content, bool isProgram = false)
    {
        if (!files.TryAdd(name, (part, isProgram)))
            return;

        WriteFile(Scratch, name, content);
        if (isProgram && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(Path.Combine(Scratch, name), ModeOf(name));
    }

    /// <summary>Takes a file out again, and gives its content.</summary>
    public byte[] Take(string name)
    {
        var content = File.ReadAllBytes(Path.Combine(Scratch, name));
        File.Delete(Path.Combine(Scratch, name));
        files.TryRemove(name, out _);
        return content;
    }

    public long SizeOf(string name) => new FileInfo(Path.Combine(Scratch, name)).Length;

    /// <summary>Replaces an earlier build's files, which its marker lists. Anything else in the folder stays.</summary>
    public void MoveTo(string folder)
    {
        RequireUsable(folder);
        var root = Path.TrimEndingDirectorySeparator(Directory.CreateDirectory(folder).FullName);
        var marker = Path.Combine(root, GameFolder.BuildMarker);
        string[] earlier = File.Exists(marker) ? File.ReadAllLines(marker) : [], names = [.. Files.Select(file => file.Name)];

        // Until the move is complete the marker lists both builds, so one that is interrupted can be built over.
        File.WriteAllLines(marker, earlier.Union(names));
        foreach (var name in earlier)
            Delete(root, Path.GetFullPath(Path.Combine(root, name)));

        foreach (var name in names)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(root, name))!);
            File.Move(Path.Combine(Scratch, name), Path.Combine(root, name), overwrite: true);
        }

        File.WriteAllLines(marker, names);
    }

    /// <summary>Writes the same files as an archive, the same for the same game, and returns each one's packed size.</summary>
    public Dictionary<string, long> Zip(Stream output)
    {
        long indexStart;
        using (var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, _) in Files)
            {
                const int RegularFile = 0x8000;
                var entry = zip.CreateEntry(name, CompressionLevel.SmallestSize);
                entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                entry.ExternalAttributes = (RegularFile | (int)ModeOf(name)) << 16;
                using Stream source = File.OpenRead(Path.Combine(Scratch, name)), packed = entry.Open();
                source.CopyTo(packed);
            }

            indexStart = output.Position;
        }

        MarkAsMadeOnUnix(output, indexStart);
        output.Position = 0;
        using var written = new ZipArchive(output, ZipArchiveMode.Read, leaveOpen: true);
        return written.Entries.ToDictionary(entry => entry.FullName, entry => entry.CompressedLength);
    }

    public void Dispose() => Directory.Delete(Scratch, recursive: true);

    /// <summary>
    /// An archive that says it was made on Windows is unpacked without its modes, so no program in it would run.
    /// </summary>
    private static void MarkAsMadeOnUnix(Stream archive, long indexStart)
    {
        const int EntryLength = 46, System = 5, Unix = 3;
        var entry = new byte[EntryLength];
        archive.Position = indexStart;
        while (archive.ReadAtLeast(entry, EntryLength, throwOnEndOfStream: false) == EntryLength
            && entry is [0x50, 0x4B, 1, 2, ..])
        {
            entry[System] = Unix;
            archive.Position -= EntryLength;
            archive.Write(entry);

            // Its name, extra fields and comment follow.
            archive.Position += BitConverter.ToUInt16(entry, 28) + BitConverter.ToUInt16(entry, 30)
                + BitConverter.ToUInt16(entry, 32);
        }
    }

    private static bool IsEmpty(string folder) => !Directory.EnumerateFileSystemEntries(folder).Any();

    private static void Delete(string root, string path)
    {
        if (!path.StartsWith(root + Path.DirectorySeparatorChar, StringComparison.Ordinal) || !File.Exists(path))
            return;

        File.Delete(path);
        for (var folder = Path.GetDirectoryName(path)!; folder != root && IsEmpty(folder);
            folder = Path.GetDirectoryName(folder)!)
            Directory.Delete(folder);
    }
}
