using System.IO.Compression;
using Footlight.Story;

namespace ConsoleHost;

/// <summary>Keeps all saves in one zip file, which is replaced whole so that a crash loses nothing.</summary>
internal sealed class ZipStorage(string path) : IStorage
{
    public IEnumerable<string> List() => Load().Keys;

    public byte[]? Read(string name) => Load().GetValueOrDefault(name);

    public void Write(string name, ReadOnlySpan<byte> content) => Store(new(Load()) { [name] = content.ToArray() });

    public void Delete(string name) => Store(Load().Where(file => file.Key != name).ToDictionary());

    private Dictionary<string, byte[]> Load()
    {
        if (!File.Exists(path)) return [];
        using var zip = ZipFile.OpenRead(path);
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var reader = new BinaryReader(entry.Open());
            return reader.ReadBytes((int)entry.Length);
        });
    }

    private void Store(Dictionary<string, byte[]> files)
    {
        using (var zip = new ZipArchive(File.Create(path + ".draft"), ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }
        File.Move(path + ".draft", path, overwrite: true);
    }
}
