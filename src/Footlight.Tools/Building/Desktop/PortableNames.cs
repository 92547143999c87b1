using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using Footlight.Desktop;

namespace Footlight.Tools;

/// <summary>Finds the paths that would not survive being unpacked on Windows or macOS, and gives them others.</summary>
internal static class PortableNames
{
    /// <summary>Explorer unpacks no path over 260 characters, and the player's own folder needs some of them.</summary>
    private const int Longest = 140;

    private static readonly SearchValues<char> Forbidden = SearchValues.Create("<>:\"\\|?*");

    /// <summary>The name to store each such path under.</summary>
    public static Dictionary<string, string> Replacements(IEnumerable<string> paths)
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, string> replacements = [];
        foreach (var path in paths.Distinct().Order(StringComparer.Ordinal))
        {
            if (!IsPortable(path) || !ClaimSpelling(path, spellings))
                replacements[path] = StoredNameOf(path);
        }

        return replacements;
    }

    /// <summary>Whether Windows takes a name for a device's, whatever its extension.</summary>
    public static bool IsDevice(string name) => name.Split('.')[0].TrimEnd().ToUpperInvariant()
        is "CON" or "PRN" or "AUX" or "NUL" or "CONIN$" or "CONOUT$"
        or ['C', 'O', 'M', (>= '0' and <= '9') or '¹' or '²' or '³']
        or ['L', 'P', 'T', (>= '0' and <= '9') or '¹' or '²' or '³'];

    /// <summary>Whether macOS may store a name with its accents apart from their letters.</summary>
    public static bool MayDecompose(string name) => !Ascii.IsValid(name) && !name.IsNormalized(NormalizationForm.FormD);

    private static bool IsPortable(string path) =>
        path.Length <= Longest
        && !MayDecompose(path)
        && path.Split('/').All(IsLegal);

    private static bool IsLegal(string name) =>
        !name.AsSpan().ContainsAny(Forbidden)
        && !name.Any(char.IsControl)
        && name is not [.., '.' or ' ']
        && !IsDevice(name);

    /// <summary>Says whether the file and its folders differ from all earlier ones by more than their letters' case.</summary>
    private static bool ClaimSpelling(string path, Dictionary<string, string> spellings)
    {
        var parts = path.Split('/');
        for (var count = 1; count <= parts.Length; count++)
        {
            var start = string.Join('/', parts[..count]);
            if (!spellings.TryAdd(start, start) && spellings[start] != start)
                return false;
        }

        return true;
    }

    private static string StoredNameOf(string path) =>
        $"{BuiltFiles.RenamedFolder}/{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(path)))[..20]}";
}
