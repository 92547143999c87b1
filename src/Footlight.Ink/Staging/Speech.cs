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
        var (named, appearance, words) = Split(line, story.Service<Game>());
        if (appearance is not null)
            ChangeAppearance(named!, appearance).Run(story);

        foreach (var picture in HtmlText.PicturesAbove(words))
            new ImageTag().Run(picture, story);

        if (HtmlText.IsWordless(words))
            return;

        var speaker = named ?? story.Get(Telling.Key).Speaker;
        var classes = $"{story.Get(Telling.Key).NextClass} {HtmlText.ClassOf(words)}".Trim();
        var portrait = TakePortrait(speaker, story);

        var text = new StoryText(words)
        {
            Origin = story.Here,
            Values = line != written?.Text ? [new(Varies, "")] : named is null ? [] : [new(Prefix, "")],
        };
        var print = new Order("print", "text")
        {
            ["author"] = speaker,
            ["printer"] = InkDefaults.OnlyPrinterOf(story.Service<Game>()),
            ["portrait"] = portrait,
            ["class"] = classes.Length > 0 ? classes : null,
        };
        print.Bind(story.Scenario, story.Here.Source, story.Report)?.WithText(text).Execute(story);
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

    /// <summary>Uses up what tags have said of the next line, and gives the picture that goes beside it, if any.</summary>
    private static string? TakePortrait(string? speaker, StoryContext story)
    {
        var game = story.Service<Game>();
        var told = story.Get(Telling.Key);
        var portraits = told.Portraits;
        if (speaker is not null && told.NextPortrait is { } given)
        {
            var isAppearance = PortraitTag.IsAppearance(given, speaker, game);
            var file = isAppearance ? null : PortraitTag.FileOf(given, speaker, story.Here.Script, game);
            portraits = file is null ? portraits.Without(speaker) : portraits.With(speaker, StoryFiles.NameOf(file));
            if (isAppearance)
                ChangeAppearance(speaker, given).Run(story);
        }

        if ((told.NextPortrait ?? told.NextClass) is not null)
            story.Set(Telling.Key, told with { Portraits = portraits, NextPortrait = null, NextClass = null });

        return speaker is null ? null : portraits[speaker];
    }
}
