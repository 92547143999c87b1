namespace Footlight.Engine;

/// <summary>The player's settings by the names that screens read them by, and that <c>@setting</c> changes them by.</summary>
internal sealed class SettingsData(GameSession session, IHost host, CurrentSettings settings, Downloads downloads)
{
    public Downloads Downloads => downloads;

    private Settings Now => settings.Value;

    /// <summary>The data of a name in lower case, or null.</summary>
    public object? Find(string name) => name switch
    {
        "settings" => new ScreenRecord(Field),
        "volumes" => ScreenList.Of([.. VoiceVolumes(), .. GroupVolumes()], volume => volume),
        _ => null,
    };

    /// <summary>The settings with one changed. A number is kept within its range.</summary>
    public Settings With(string name, Value value)
    {
        var number = (float)(value.AsNumber ?? 0);
        var level = Math.Clamp(number, 0, 1);
        var subject = name[(name.IndexOf('.') + 1)..];
        if (name.StartsWith(ChangeSetting.OfVoice, StringComparison.OrdinalIgnoreCase))
            return Now with { SpeakerVolumes = Now.SpeakerVolumes.With(subject, level) };
        if (name.StartsWith(ChangeSetting.OfGroup, StringComparison.OrdinalIgnoreCase))
            return Now with { GroupVolumes = Now.GroupVolumes.With(subject, level) };

        // The player may have left full screen by the system's own means.
        if (name.Equals("fullScreen", StringComparison.OrdinalIgnoreCase))
            host.IsFullScreen = value.IsTrue;

        // The browser remembers this with the copy itself, and may drop both.
        if (name.Equals("offline", StringComparison.OrdinalIgnoreCase))
            downloads.KeepAll(value.IsTrue);

        return name.ToLowerInvariant() switch
        {
            "offline" => Now,
            "textspeed" => Now with { TextSpeed = level },
            "autospeed" => Now with { AutoSpeed = level },
            "textscale" => Now with { TextScale = Math.Clamp(number, 0.75f, 1.5f) },
            "skipsunread" => Now with { SkipsUnread = value.IsTrue },
            "mastervolume" => Now with { MasterVolume = level },
            "musicvolume" => Now with { MusicVolume = level },
            "soundvolume" => Now with { SoundVolume = level },
            "voicevolume" => Now with { VoiceVolume = level },
            "fullscreen" => Now with { IsFullScreen = value.IsTrue },
            "highcontrast" => Now with { HighContrast = value.IsTrue },
            "reducedmotion" => Now with { ReducedMotion = value.IsTrue },
            _ => Now with { Language = LanguageCalled(value.ToString()) },
        };
    }

    private static ScreenRecord Volume(string setting, string name, float level) => new(field => field switch
    {
        "setting" => setting,
        "name" => name,
        "level" => level,
        _ => null,
    });

    private object? Field(string name) => name switch
    {
        "textspeed" => Now.TextSpeed,
        "autospeed" => Now.AutoSpeed,
        "textscale" => Now.TextScale,
        "skipsunread" => Now.SkipsUnread,
        "mastervolume" => Now.MasterVolume,
        "musicvolume" => Now.MusicVolume,
        "soundvolume" => Now.SoundVolume,
        "voicevolume" => Now.VoiceVolume,
        "fullscreen" => host.IsFullScreen,
        "highcontrast" => Now.HighContrast,
        "reducedmotion" => Now.ReducedMotion,
        "offline" => downloads.Status.Delivery.HasFlag(Delivery.KeepsAll),
        "language" => session.Localizer.Locale ?? session.Game.Config.Language,
        _ => null,
    };

    /// <summary>
    /// In a game with voices: each character that has a table in the configuration, or a folder of pictures. One whose
    /// name the player gives is the player's own, and has no voice.
    /// </summary>
    private IEnumerable<ScreenRecord> VoiceVolumes()
    {
        var game = session.Game;
        var pictured = game.Assets.In("characters", Media.Picture).Select(picture => picture.Name.Split('/')[0]);
        var speakers = game.HasVoices ? game.Config.Characters.Names.Concat(pictured) : [];
        return speakers.Where(id => id != "*" && !Speakers.NameOf(id, game).Wording.Contains('{'))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(id => Volume(
                ChangeSetting.OfVoice + id, Markup.Plain(session.NameOf(id) ?? id), Settings.LevelOf(Now.SpeakerVolumes, id)));
    }

    private IEnumerable<ScreenRecord> GroupVolumes() => session.Game.Config.Audio.Groups.Names.Select(group =>
        Volume(ChangeSetting.OfGroup + group, session.Localizer.Text(group), Settings.LevelOf(Now.GroupVolumes, group)));

    // The game's own language is stored by its name too, so that choosing it overrides the system's.
    private string LanguageCalled(string tag) =>
        session.Localizer.Locales.FirstOrDefault(locale => LocaleFiles.AreSame(locale, tag)) ?? session.Game.Config.Language;
}
