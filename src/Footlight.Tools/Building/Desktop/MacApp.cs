using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Footlight.Desktop;

namespace Footlight.Tools;

/// <summary>
/// Makes a build a macOS application, sealed as <c>codesign --sign -</c> would seal it. Without the seal, macOS calls a
/// downloaded application damaged, and gives the player no way to open it.
/// </summary>
internal sealed class MacApp(OutputFolder output, Game game)
{
    private const string LeastSystem = "12.0";

    private static readonly (string Kind, int Size)[] IconKinds =
        [("ic11", 32), ("ic12", 64), ("ic07", 128), ("ic08", 256), ("ic13", 256), ("ic09", 512), ("ic14", 512)];

    private readonly string contents = $"{DesktopPackage.NameOf(game.Title, ' ')}.app/Contents";

    /// <summary>The folder of the program and its libraries.</summary>
    public string Programs => $"{contents}/MacOS";

    /// <summary>The folder of all else.</summary>
    public string Resources => $"{contents}/Resources";

    private string ProgramName =>
        DesktopPackage.NameOf(game.Title, '-') is var name && PortableNames.MayDecompose(name) ? "Play" : name;

    /// <summary>Only ASCII is allowed in it, so other letters are spelt as numbers.</summary>
    private string Identifier =>
        "game.footlight." + string.Concat(game.Id.Select(c => char.IsAscii(c) ? $"{c}" : $"u{(int)c:x4}"));

    /// <summary>Adds the program and seals the application, once its libraries and the game's files are in it.</summary>
    public void Finish(byte[] program, byte[] notices)
    {
        output.Add($"{Resources}/Icon.icns", Part.Pictures, Icons());
        output.Add($"{Resources}/{Notices.FileName}", Part.Notices, notices);

        var seal = Seal();
        var info = Info();
        output.Add($"{contents}/_CodeSignature/CodeResources", Part.Engine, seal);
        output.Add($"{contents}/Info.plist", Part.Engine, info);
        output.Add($"{Programs}/{ProgramName}", Part.Engine, MachO.Sign(program, Identifier, info, seal), isProgram: true);
    }

    private static byte[] Chunk(string kind, byte[] content)
    {
        byte[] chunk = [.. Encoding.ASCII.GetBytes(kind), 0, 0, 0, 0, .. content];
        BinaryPrimitives.WriteInt32BigEndian(chunk.AsSpan(4), chunk.Length);
        return chunk;
    }

    private static PropertyList SealOfLibrary(byte[] library)
    {
        var hash = MachO.CodeHashOf(library);
        return new() { ["cdhash"] = hash, ["requirement"] = $"cdhash H\"{Convert.ToHexStringLower(hash)}\"" };
    }

    private byte[] Icons() =>
        Chunk("icns", [.. IconKinds.SelectMany(icon => Chunk(icon.Kind, GameIcon.Png(game, icon.Size, IconFit.Inset)))]);

    private byte[] Info()
    {
        var label = ProgramLabel.Of(game);
        return new PropertyList
        {
            ["CFBundleInfoDictionaryVersion"] = "6.0",
            ["CFBundlePackageType"] = "APPL",
            ["CFBundleIdentifier"] = Identifier,
            ["CFBundleName"] = label.Title,
            ["CFBundleDisplayName"] = label.Title,
            ["CFBundleExecutable"] = ProgramName,
            ["CFBundleIconFile"] = "Icon.icns",
            ["CFBundleShortVersionString"] = label.Numbers.ToString(3),
            ["CFBundleVersion"] = label.Numbers.ToString(3),
            ["LSApplicationCategoryType"] = "public.app-category.games",
            ["LSMinimumSystemVersion"] = LeastSystem,
            ["NSHighResolutionCapable"] = true,
            ["NSHumanReadableCopyright"] = label.Author,
        }.ToBytes();
    }

    /// <summary>The hash of each file so far, with the rules by which macOS decides which files must be listed.</summary>
    private byte[] Seal()
    {
        PropertyList files = [];
        foreach (var (name, _) in output.Files.Where(file => file.Name.StartsWith(contents, StringComparison.Ordinal)))
        {
            var content = File.ReadAllBytes(output.FileOf(name)!);
            files[name[(contents.Length + 1)..]] = name.StartsWith(Programs, StringComparison.Ordinal)
                ? SealOfLibrary(content)
                : new PropertyList { ["hash2"] = SHA256.HashData(content) };
        }

        return new PropertyList
        {
            // The first form of the list is no longer read, but must be there.
            ["files"] = new PropertyList(),
            ["rules"] = new PropertyList { ["^Resources/"] = true },
            ["files2"] = files,
            ["rules2"] = new PropertyList
            {
                ["^.*"] = true,
                ["^MacOS/"] = new PropertyList { ["nested"] = true, ["weight"] = 10 },
                ["^Resources/"] = new PropertyList { ["weight"] = 20 },
                [@"^Info\.plist$"] = new PropertyList { ["omit"] = true, ["weight"] = 20 },
                [@"^(.*/)?\.DS_Store$"] = new PropertyList { ["omit"] = true, ["weight"] = 2000 },
            },
        }.ToBytes();
    }
}
