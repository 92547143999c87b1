using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>The languages that the system asks for. A build has no culture data, so .NET cannot tell.</summary>
internal static unsafe class SystemLanguages
{
    public static List<string> Read()
    {
        int count;
        var locales = SDL_GetPreferredLocales(&count);
        List<string> tags = [];
        for (var i = 0; locales is not null && i < count; i++)
            tags.Add($"{PtrToStringUTF8(locales[i]->language)}-{PtrToStringUTF8(locales[i]->country)}".TrimEnd('-'));

        SDL_free(locales);
        return tags;
    }
}
