namespace Footlight.Scene;

/// <summary>The rule by which every host decides what <see cref="IHost.OpenUrl"/> may open.</summary>
public static class Links
{
    /// <summary>Whether an address is <c>http</c>, <c>https</c> or <c>mailto</c>, with no control character.</summary>
    public static bool IsWebOrMail(string url)
    {
        if (url.AsSpan().ContainsAnyInRange('\0', '\x1f'))
            return false;

        foreach (var scheme in (ReadOnlySpan<string>)["https://", "http://", "mailto:"])
            if (url.Length > scheme.Length && url.StartsWith(scheme, StringComparison.OrdinalIgnoreCase))
                return true;

        return false;
    }
}
