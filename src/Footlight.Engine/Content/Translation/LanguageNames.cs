namespace Footlight.Engine;

/// <summary>What languages call themselves. A built game carries no culture data, so the common ones are listed here.</summary>
internal static class LanguageNames
{
    private const string Table =
        "ar=العربية;cs=Čeština;da=Dansk;de=Deutsch;el=Ελληνικά;en=English;es=Español;fi=Suomi;fr=Français;he=עברית;"
            + "hi=हिन्दी;hu=Magyar;id=Bahasa Indonesia;it=Italiano;ja=日本語;ko=한국어;nb=Norsk;nl=Nederlands;pl=Polski;pt=Português;ro=Română;"
            + "ru=Русский;sv=Svenska;ta=தமிழ்;th=ไทย;tr=Türkçe;uk=Українська;vi=Tiếng Việt;zh=中文";

    /// <summary>The name for a tag such as <c>fr</c> or <c>pt-BR</c>; the tag itself where the language is not listed.</summary>
    public static string Of(string tag)
    {
        var parts = tag.Split(['-', '_'], 2);
        var entry = Array.Find(Table.Split(';'), each => each.StartsWith(parts[0] + "=", StringComparison.OrdinalIgnoreCase));
        return entry is null ? tag : entry[(entry.IndexOf('=') + 1)..] + (parts is [_, var region] ? $" ({region})" : "");
    }
}
