namespace Footlight.Engine;

/// <summary>
/// The names of all the data that screens can read, for checking them. Tests hold it against the data and the
/// manual.
/// </summary>
internal static class ScreenSchema
{
    public const string Root = "";

    /// <summary>
    /// The fields of each kind of record. After a colon stands the kind of a field, with <c>[]</c> for a list.
    /// </summary>
    private static readonly Dictionary<string, string> Kinds = new()
    {
        [Root] = "game:game menu:menu allowed:allowed line:line history:line[] printer:printer messages:line[] options:option[] "
            + "timer:timer question:question starts:start[] pages:page[] slots:slot[] autosaves:slot[] settings:settings "
            + "languages:language[] volumes:volume[] controls:control[] toasts:toast[] confirmation:confirmation gallery:tile[] "
            + "tips:tip[] music:extra[] scenes:extra[] endings:extra[] achievements:extra[]",
        ["game"] = "title author logo splash about credits creditSeconds fault replaying",
        ["menu"] = "page playing canSave canContinue canRollBack canQuit savingFails auto skipping slot tip "
            + "noConnection canKeep keptPercent megabytes",
        ["allowed"] = "rollback skip auto history pause save",
        ["line"] = "number speaker name color text avatar portrait picture class voice picked "
            + "canReturn last first typing fresh read",
        ["printer"] = "id appearance revealing waiting more ended",
        ["option"] = "number id text locked button picture hoverPicture placed x y",
        ["timer"] = "running left",
        ["question"] = "prompt initial hint maxLength waits",
        ["start"] = "name title",
        ["page"] = "name title open",
        ["slot"] = "name number title empty age line picture",
        ["settings"] =
            "textSpeed autoSpeed textScale skipsUnread masterVolume musicVolume soundVolume voiceVolume fullScreen "
            + "highContrast reducedMotion language offline",
        ["language"] = "id name current",
        ["volume"] = "setting name level",
        ["control"] = "action name keys pointer touch gamepad waiting",
        ["toast"] = "text warning appearance",
        ["confirmation"] = "question verb",
        ["tile"] = "id title unlocked picture pictures:text[]",
        ["tip"] = "id title category text unlocked",
        ["extra"] = "id title text picture unlocked playing start",
    };

    public static IEnumerable<string> KindNames => Kinds.Keys;

    /// <summary>The fields of a kind, each with its own kind, which is <c>text</c> for a plain value.</summary>
    public static Dictionary<string, string> FieldsOf(string kind)
    {
        var fields = kind.EndsWith("[]", StringComparison.Ordinal) ? "count unlocked" : Kinds.GetValueOrDefault(kind, "");
        return fields.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(field => field.Split(':'))
            .ToDictionary(parts => parts[0], parts => parts.Length > 1 ? parts[1] : "text", StringComparer.OrdinalIgnoreCase);
    }
}
