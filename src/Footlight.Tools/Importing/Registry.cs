using System.Buffers.Binary;
using System.Text;

namespace Footlight.Tools;

/// <summary>A name by which scripts know a file.</summary>
/// <param name="Path">Such as <c>Characters/Ann/Glad</c>.</param>
/// <param name="File">The project's file; null where its GUID leads nowhere.</param>
/// <param name="ActorGuid">The actor that the registry files it under, which may since have been renamed.</param>
/// <param name="Guid">The GUID that it is registered with.</param>
internal sealed record Resource(string Path, string? File, string? ActorGuid = null, string Guid = "");

/// <summary>Gathers a project's resources: from either registry, then Addressables, then <c>Resources</c> folders.</summary>
internal static class Registry
{
    private const string Prefix = "Naninovel/";

    public static string? OldFile(UnityProject project) => project.Named("EditorResources.asset");

    public static string? NewFile(UnityProject project) =>
        project.Named("Assets.json") is { } file && file.Contains("Naninovel", StringComparison.Ordinal) ? file : null;

    public static List<Resource> Read(UnityProject project, ImportReport report)
    {
        IEnumerable<(string Prefix, string Name, string Guid, string Group)> entries =
            [.. FromJson(project, report), .. FromAsset(project), .. FromAddressables(project)];
        return
        [
            .. from entry in entries
               where entry.Name.Trim().Length > 0
               select new Resource(Tidy($"{entry.Prefix}/{entry.Name}"), project.Find(entry.Guid),
                   entry.Group.Split('/')[^1], entry.Guid.Trim()) into resource
               from each in Expand(resource, project)
               select each,
            .. from file in project.Files
               let path = InResources(file)
               where path?.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) == true
               select new Resource(Tidy(path), file),
        ];
    }

    /// <summary>The path by which Unity loads a file that lies in a <c>Resources</c> folder.</summary>
    public static string? InResources(string file) =>
        ("/" + file).LastIndexOf("/Resources/", StringComparison.Ordinal) is >= 0 and var start
            ? Path.ChangeExtension(file[(start + "Resources/".Length)..], null)
            : null;

    /// <summary>
    /// A path without padding, and without the <c>Naninovel/</c> that addresses and the oldest prefixes start with.
    /// </summary>
    public static string Tidy(string path)
    {
        var parts = path.Split(['/', '\\'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return string.Join('/', parts.SkipWhile(part => Prefix.Equals(part + "/", StringComparison.OrdinalIgnoreCase)));
    }

    // An address can be given to a whole folder.
    private static IEnumerable<Resource> Expand(Resource resource, UnityProject project) =>
        resource.File is { } folder && project.IsFolder(folder)
            ? project.Files.Where(file => file.StartsWith(folder + "/", StringComparison.Ordinal))
                .Select(file => new Resource(resource.Path + Path.ChangeExtension(file[folder.Length..], null), file))
            : [resource];

    private static IEnumerable<(string, string, string, string)> FromJson(UnityProject project, ImportReport report)
    {
        if (NewFile(project) is not { } file || project.ReadText(file) is not { } json)
            return [];

        try
        {
            return new UnityValue(Json.Read(Encoding.UTF8.GetBytes(json)))["Assets"].Items
                .Select(entry => (entry["prefix"].Text, entry["path"].Text, entry["guid"].Text, entry["group"].Text));
        }
        catch (FormatException fault)
        {
            report.Add(Loss.Unreadable, file, fault.Message);
            return [];
        }
    }

    private static IEnumerable<(string, string, string, string)> FromAsset(UnityProject project) => OldFile(project) switch
    {
        null => [],
        var file when project.IsBinary(file) => FromBinary(project.ReadBytes(file) ?? []),
        var file => from category in project.Asset(file)["resourceCategories"].Items
                    from entry in category["Resources"].Items
                    select (entry["pathPrefix"].Text, entry["name"].Text, entry["guid"].Text, category["Id"].Text),
    };

    private static IEnumerable<(string, string, string, string)> FromAddressables(UnityProject project) =>
        from file in project.WithExtension(".asset")
        where file.Contains("AssetGroups/", StringComparison.Ordinal) && !file.Contains("/Schemas/", StringComparison.Ordinal)
        from entry in project.Asset(file)["m_SerializeEntries"].Items
        where entry["m_Address"].Text.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
        select ("", entry["m_Address"].Text, entry["m_GUID"].Text, "");

    // Unity writes a string as its length and its bytes, padded to four. An entry is three in a row, of which the last is a GUID.
    private static IEnumerable<(string, string, string, string)> FromBinary(byte[] bytes)
    {
        const int LongestName = 512;
        string? Next(ref int at)
        {
            var length = at + 4 <= bytes.Length ? BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at)) : 0;
            if (length is <= 0 or > LongestName || at + 4 + length > bytes.Length)
                return null;

            var text = Encoding.UTF8.GetString(bytes, at + 4, length);
            at += 4 + (length + 3) / 4 * 4;
            return text.Any(char.IsControl) ? null : text;
        }

        for (var start = 0; start < bytes.Length; start += 4)
        {
            var at = start;
            if (Next(ref at) is { } name && Next(ref at) is { } prefix && Next(ref at) is { Length: 32 } guid
                && guid.All(char.IsAsciiHexDigit))
                yield return (prefix, name, guid, "");
        }
    }
}
