namespace Footlight.Ink;

/// <summary>The tags of a choice that Inky's web export applies to its option.</summary>
internal static class OptionTags
{
    public static bool Has(WrittenTag tag) => IsClass(tag) || IsUnclickable(tag);

    public static bool IsUnclickable(WrittenTag tag) => tag is { Name: "unclickable", Value: "" };

    public static Option Apply(Option option, IEnumerable<string> written, Game game)
    {
        foreach (var tag in written.Select(text => TagMap.Apply(new(text), game)).OfType<WrittenTag>())
        {
            if (IsClass(tag))
                option = option with { Class = $"{option.Class} {tag.Value}".Trim() };
            else if (IsUnclickable(tag))
                option = option with { IsLocked = true };
        }

        return option;
    }

    private static bool IsClass(WrittenTag tag) => tag is { Name: "class", HasColon: true };
}
