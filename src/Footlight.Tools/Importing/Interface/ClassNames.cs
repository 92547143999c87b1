namespace Footlight.Tools;

/// <summary>Gives each object of a screen a class of its own, made from its name.</summary>
/// <param name="prefix">What each starts with, for a file whose styles are used within another.</param>
internal sealed class ClassNames(string prefix = "")
{
    // Those of the styles that all screens share.
    private readonly HashSet<string> used =
    [
        "actions", "backdrop", "box", "button", "choice", "custom", "dialog-card", "icon", "icon-button", "main", "note",
        "panel", "picture", "placed", "plain", "prose", "stage", "timer",
    ];

    public static string Slug(string name)
    {
        var words = name.Select((letter, index) => !char.IsLetterOrDigit(letter) ? "-"
            : char.IsUpper(letter) && index > 0 && char.IsLower(name[index - 1]) ? $"-{letter}"
            : $"{letter}");
        var slug = string.Join('-',
            string.Concat(words.Take(40)).ToLowerInvariant().Split('-', StringSplitOptions.RemoveEmptyEntries));
        return slug.Length > 0 && char.IsLetter(slug[0]) ? slug : $"object-{slug}".TrimEnd('-');
    }

    public string For(string name)
    {
        var slug = Slug(name);
        var stem = prefix.Length == 0 || slug == prefix ? slug : $"{prefix}-{slug}";
        return Numbering.FreeName(stem, used.Add, separator: "-");
    }
}
