using AsmResolver;
using AsmResolver.PE;
using AsmResolver.PE.File;
using AsmResolver.PE.Win32Resources;
using AsmResolver.PE.Win32Resources.Builder;
using AsmResolver.PE.Win32Resources.Icon;
using AsmResolver.PE.Win32Resources.Version;

namespace Footlight.Tools;

/// <summary>Puts a name, version and icon into a finished Windows program.</summary>
internal static class WindowsProgram
{
    private const ushort Neutral = 0, Unicode = 1200;

    /// <summary>The icon that Explorer shows, and that a window takes until it is given another.</summary>
    private const uint MainIcon = 32512;

    private static readonly int[] IconSizes = [16, 24, 32, 48, 64, 128, 256];

    /// <param name="program">A .NET program, with or without its assemblies inside.</param>
    /// <param name="fileName">What it will be called.</param>
    /// <param name="label">What to put in it.</param>
    public static byte[] Label(byte[] program, string fileName, ProgramLabel label)
    {
        var file = PEFile.FromBytes(program);
        var hostLength = (int)file.Sections.Max(section => (long)section.Offset + section.GetPhysicalSize());
        var resources = PEImage.FromFile(file).Resources ?? new ResourceDirectory(0u);
        VersionOf(fileName, label).InsertIntoDirectory(resources);
        IconsOf(label).InsertIntoDirectory(resources);
        Sort(resources);

        var content = new ResourceDirectoryBuffer();
        content.AddDirectory(resources);
        var section = file.Sections.First(section => section.Name == ".rsrc");
        var directories = file.OptionalHeader.DataDirectories;
        section.Contents = content;
        file.EofData = null;
        file.UpdateHeaders();
        directories[(int)DataDirectoryIndex.ResourceDirectory] = new(section.Rva, content.GetPhysicalSize());

        using var host = new MemoryStream();
        file.Write(host);
        return SingleFileBundle.Move(program, hostLength, host.ToArray());
    }

    private static VersionInfoResource VersionOf(string fileName, ProgramLabel label)
    {
        var texts = new StringTable(Neutral, Unicode)
        {
            [StringTable.FileDescriptionKey] = label.Title,
            [StringTable.ProductNameKey] = label.Title,
            [StringTable.CompanyNameKey] = label.Author,
            [StringTable.FileVersionKey] = label.Version,
            [StringTable.ProductVersionKey] = label.Version,
            [StringTable.InternalNameKey] = fileName,
            [StringTable.OriginalFilenameKey] = fileName,
        };
        var version = new VersionInfoResource(Neutral);
        version.FixedVersionInfo.FileVersion = label.Numbers;
        version.FixedVersionInfo.ProductVersion = label.Numbers;
        version.FixedVersionInfo.FileOS = FileOS.Windows32;
        version.FixedVersionInfo.FileType = FileType.App;
        version.AddEntry(new StringFileInfo { Tables = { texts } });
        version.AddEntry(new VarFileInfo { Tables = { new VarTable { Values = { (Unicode << 16) | Neutral } } } });
        return version;
    }

    private static IconResource IconsOf(ProgramLabel label)
    {
        var group = new IconGroup(MainIcon, Neutral) { Type = IconType.Icon };
        foreach (var (index, size) in IconSizes.Index())
        {
            // A side of 256 is written as 0.
            group.Icons.Add(new((ushort)(index + 1), Neutral)
            {
                Width = unchecked((byte)size),
                Height = unchecked((byte)size),
                Planes = 1,
                BitsPerPixel = 32,
                PixelData = new DataSegment(label.Icon(size)),
            });
        }

        return new(IconType.Icon) { Groups = { group } };
    }

    /// <summary>Windows finds resources by binary search: those with names first, then the rest by number.</summary>
    private static void Sort(ResourceDirectory directory)
    {
        var sorted = directory.Entries.OrderBy(entry => entry.Name is null ? entry.Id + 1L : 0).ToList();
        directory.Entries.Clear();
        sorted.ForEach(directory.Entries.Add);
    }
}
