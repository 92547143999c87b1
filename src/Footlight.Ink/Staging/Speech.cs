using System.Globalization;

namespace Footlight.Ink;

/// <summary>Turns ink's text into the game's: who says it, and how it is worded again after an edit.</summary>
internal static class Speech
{
    // These facts travel with a text as values that its wording has no placeholder for.
    private const string Varies = "#varies", Twin = "#twin", Prefix = "#speaker";

    /// <summary>Splits <c>Name: text</c> or <c>Name.Appearance: text</c>, if the name is that of a character.</summary>
    public static (string? Speaker, string? Appearance, string Text) Split(string line, Game game)
    {
        var colon = line.IndexOf(": ", StringComparison.Ordinal);
        if (colon <= 0)
            return (null, null, line);

        var (name, appearance) = line[..colon].Split('.', 2) is [var id, var look] ? (id, look) : (line[..colon], null);
        return IsCharacter(name, game) && appearance is not ("" or [' ', ..])
            ? (name, appearance, line[(colon + 2)..])
            : (null, null, line);
    }

    public static bool IsCharacter(string id, Game game) => game.Config.Characters.Has(id)
        || game.Assets.In($"characters/{id}", Media.Picture | Media.Video).Any()
        || game.Assets.Find($"characters/{id}", Media.Picture) is not null;

    public static void Show(string line, FixedText? written, StoryContext story)
    {
        var (speaker, appearance, words) = Split(line, story.Service<Game>());
        if (appearance is not null)
            ChangeAppearance(speaker!, appearance).Run(story);

        var text = new StoryText(words)
        {
            Origin = story.Here,
            Values = line != written?.Text ? [new(Varies, "")] : speaker is null ? [] : [new(Prefix, "")],
        };
        var print = new Order("print", "text") { ["author"] = speaker }.Bind(story.Scenario,
            story.Here.Source, story.Report);
        print?.WithText(text).Execute(story);
    }

    public static Order ChangeAppearance(string speaker, string appearance) =>
        new("char", $"{speaker}.{appearance}") { ["wait"] = false };

    public static StoryText Caption(string text, Place at, bool isFixed, int twin) =>
        new(text) { Origin = at, Values = twin > 0 ? [new(Twin, $"{twin}")] : isFixed ? [] : [new(Varies, "")] };

    public static int TwinOf(StoryText? caption) =>
        int.TryParse(caption?.ValueOf(Twin), CultureInfo.InvariantCulture, out var twin) ? twin : 0;

    public static StoryText? Reword(StoryText saved, FixedText today) => saved.Values switch
    {
        [] => saved with { Wording = today.Text },
        [{ Key: Prefix }] when today.Text.Split(": ", 2) is [_, var words] => saved with { Wording = words },
        _ => null,
    };
}
