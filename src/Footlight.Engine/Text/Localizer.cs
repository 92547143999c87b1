namespace Footlight.Engine;

/// <summary>Gives text and files in the player's language. Derive from it to take translations from somewhere else.</summary>
public class Localizer : StoryService
{
    /// <summary>The language being played in, such as <c>fr</c>. Null is the one that the game is written in.</summary>
    public string? Locale { get; set; }

    /// <summary>The other languages that the game has.</summary>
    public virtual IReadOnlyList<string> Locales => [];

    /// <summary>The game.</summary>
    protected Game Game { get; private set; } = null!;

    /// <inheritdoc/>
    public override void Initialize(ServiceSet services) => (Game, Locale) = (services.Get<Game>(), services.Get<Game>().Options.Locale);

    /// <summary>A text with its values in it, and with its tags.</summary>
    public string Text(StoryText text) => text.Fill((Locale is null ? null : Translate(text)) ?? text.Wording);

    /// <summary>A text of the interface or the configuration.</summary>
    public string Text(string wording) => Locale is null ? wording : Text(new StoryText(wording));

    /// <summary>The file to use in place of one of the game's: that under <c>locales/fr/</c> with the same name, if any.</summary>
    public virtual string File(string file) =>
        (Locale is null ? null : Game.Assets.Find($"locales/{Locale}/{file[..file.LastIndexOf('.')]}", AssetIndex.MediaOf(file))) ?? file;

    /// <summary>The wording of a text in <see cref="Locale"/>, or null where there is none.</summary>
    protected virtual string? Translate(StoryText text) => null;
}
