using System.IO.Compression;
using System.Security.Cryptography;
using System.Xml.Linq;
using SkiaSharp;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Footlight.Tools.Tests;

/// <summary>No Mac is at hand, so these read the application as macOS would.</summary>
[Collection(nameof(DesktopBuilds))]
public sealed class MacTests : IDisposable
{
    private const string Contents = "Café Moon.app/Contents/";
    private readonly TempFolder folder = new();

    public MacTests()
    {
        folder.Write("game/Entry.nani", "Hello.");
        folder.Write("game/game.toml", "title = 'Café <&> Moon'\nversion = '1.4'");
        Shell.Build(folder["game"], "osx-arm64", folder["out"], "--zip", folder["out.zip"]);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_is_an_application_with_a_name_a_version_an_icon_and_a_program_that_may_run()
    {
        var info = Dictionary(XDocument.Load(new MemoryStream(Read("Info.plist"))).Root.Element("dict"));
        Assert.Equal("Café <&> Moon", info["CFBundleName"].Value);
        Assert.Equal("1.4.0", info["CFBundleShortVersionString"].Value);
        Assert.Matches("^[a-z0-9.-]+$", info["CFBundleIdentifier"].Value);

        using var zip = ZipFile.OpenRead(folder["out.zip"]);
        var program = zip.GetEntry($"{Contents}MacOS/{info["CFBundleExecutable"].Value}");
        Assert.True(((UnixFileMode)(program.ExternalAttributes >> 16)).HasFlag(UnixFileMode.OtherExecute));
        Assert.NotNull(zip.GetEntry($"{Contents}Resources/game/game.json"));

        var icons = Read($"Resources/{info["CFBundleIconFile"].Value}");
        Assert.Equal(icons.Length, ReadInt32BigEndian(icons.AsSpan(4)));
        var at = icons.AsSpan().IndexOf("ic09"u8);
        Assert.Equal(512, SKBitmap.DecodeBounds(icons[(at + 8)..]).Width);
    }

    [Fact]
    public void Each_page_of_code_is_signed_and_the_programs_signature_seals_every_other_file()
    {
        var seal = Read("_CodeSignature/CodeResources");
        var listed = Dictionary(Dictionary(XDocument.Load(new MemoryStream(seal)).Root.Element("dict"))["files2"]);
        var root = folder[$"out/{Contents}"];
        var all = Directory.GetFiles(root, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(root, path));
        Assert.Equal(all.Except(["Info.plist", "MacOS/Play", "_CodeSignature/CodeResources"]).Order(), listed.Keys.Order());
        foreach (var (name, entry) in listed)
        {
            var isCode = name.StartsWith("MacOS/", StringComparison.Ordinal);
            var hash = isCode ? SHA256.HashData(VerifiedDirectory(Read(name)))[..20] : SHA256.HashData(Read(name));
            Assert.Equal(Convert.ToBase64String(hash), Dictionary(entry)[isCode ? "cdhash" : "hash2"].Value);
        }

        var directory = VerifiedDirectory(Read("MacOS/Play"));
        Assert.Equal(SHA256.HashData(Read("Info.plist")), Slot(directory, -1));
        Assert.Equal(SHA256.HashData(seal), Slot(directory, -3));
    }

    private static Dictionary<string, XElement> Dictionary(XElement dict) =>
        dict.Elements().Chunk(2).ToDictionary(pair => pair[0].Value, pair => pair[1]);

    private static byte[] Slot(byte[] directory, int index) =>
        directory.AsSpan(ReadInt32BigEndian(directory.AsSpan(16)) + 32 * index, 32).ToArray();

    /// <summary>Checks that a file is for arm64 alone and is as it was signed, and returns its code directory.</summary>
    private static byte[] VerifiedDirectory(byte[] file)
    {
        Assert.Equal("CFFAEDFE0C000001", Convert.ToHexString(file, 0, 8));
        var commands = new List<byte[]>();
        for (var at = 32; commands.Count < BitConverter.ToInt32(file, 16); at += commands[^1].Length)
            commands.Add(file[at..(at + BitConverter.ToInt32(file, at + 4))]);

        var signature = commands.Single(command => BitConverter.ToInt32(command) == 0x1D);
        var start = BitConverter.ToInt32(signature, 8);
        var lastSegment = commands.Last(command => BitConverter.ToInt32(command) == 0x19);
        Assert.Equal(file.Length, start + BitConverter.ToInt32(signature, 12));
        Assert.Equal(file.Length, BitConverter.ToInt64(lastSegment, 40) + BitConverter.ToInt64(lastSegment, 48));

        var directory = file[(start + ReadInt32BigEndian(file.AsSpan(start + 16)))..];
        directory = directory[..ReadInt32BigEndian(directory.AsSpan(4))];
        var pages = file[..start].Chunk(1 << directory[39]).ToList();
        Assert.Equal((pages.Count, start), (ReadInt32BigEndian(directory.AsSpan(28)), ReadInt32BigEndian(directory.AsSpan(32))));
        Assert.All(pages.Index(), page => Assert.Equal(SHA256.HashData(page.Item), Slot(directory, page.Index)));
        return directory;
    }

    private byte[] Read(string name) => File.ReadAllBytes(folder[$"out/{Contents}{name}"]);
}
