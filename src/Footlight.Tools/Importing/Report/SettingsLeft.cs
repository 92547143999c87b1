namespace Footlight.Tools;

/// <summary>Names each setting of a project that the import does not bring.</summary>
internal static class SettingsLeft
{
    private const string Suffix = "Configuration.asset";

    private static readonly HashSet<string> Brought = new(
        ("Metadata DefaultMetadata SharedPoses DefaultDuration AutoArrangeOnAdd ReferenceResolution ReferencePPU DefaultOrthoSize "
            + "StartGameScript TitleScript InitializationScript WaitByDefault SourceLocale PredefinedVariables DefaultPrinterId "
            + "DefaultHandlerId EnableAutoVoicing VoiceOverlapPolicy ResetOnGoto FontOptions DefaultFont StateRollbackSteps "
            + "Implementation Pivot PixelsPerUnit BakedLookDirection HighlightWhenSpeaking MatchMode CustomMatchRatio HasName "
            + "DisplayName UseCharacterColor NameColor MessageColor LinkedPrinter MessageSound SpeakingPose NotSpeakingPose "
            + "SpeakingTint NotSpeakingTint Poses AutoReset RevealInstantly guid EnableStateRollback").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Those that a player would notice, with the values at which they do nothing special.</summary>
    private static readonly Dictionary<string, string> Noticeable = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Movies.PlayIntroMovie"] = "0",
        ["Camera.Orthographic"] = "1",
        ["Camera.CustomCameraPrefab"] = "0",
        ["Engine.ShowTitleUI"] = "1",
        ["Engine.CustomInitializationUI"] = "0",
        ["Audio.CustomAudioMixer"] = "0",
        ["Characters.AutoShowOnModify"] = "1",
        ["Characters.DefaultEasing"] = "0",
        ["Backgrounds.AutoShowOnModify"] = "1",
        ["Backgrounds.DefaultEasing"] = "0",
        ["Localization.DefaultLocale"] = "",
        ["ScriptPlayer.CompleteOnContinue"] = "1",
    };

    public static void Report(UnityProject project, ImportReport report)
    {
        foreach (var file in project.WithExtension(Suffix).Where(file => file.Contains("Naninovel", StringComparison.Ordinal)))
        {
            var area = Path.GetFileName(file)[..^Suffix.Length];
            var settings = project.Asset(file);
            var left = Left(settings).Where(each => (area, each.Key) != ("Characters", "SceneOrigin"))
                .ToLookup(each => Noticeable.TryGetValue($"{area}.{each.Key}", out var usual) && Spell(each.Value) != usual);
            foreach (var (key, value) in left[true])
                report.Add(Loss.Setting, $"{area}: {key}", $"its value, {Spell(value)}, is not brought");

            if (left[false].Any())
                report.Add(Loss.OtherSettings, area, string.Join(", ", left[false].Select(each => each.Key)));

            foreach (var actor in UnityActor.In(settings, area).Skip(1))
            {
                var own = Left(actor.Metadata).Where(each => settings["DefaultMetadata"][each.Key] is { Exists: true } usual
                    && Spell(usual) != Spell(each.Value)).Select(each => each.Key).ToList();
                if (own.Count > 0)
                    report.Add(Loss.Setting, actor.Id, $"{string.Join(", ", own)} not brought");
            }
        }
    }

    private static IEnumerable<(string Key, UnityValue Value)> Left(UnityValue settings) => settings.Members.Where(member =>
        !Brought.Contains(member.Key) && !member.Key.StartsWith("m_", StringComparison.Ordinal)
        && !member.Key.EndsWith("Loader", StringComparison.Ordinal));

    private static string Spell(UnityValue value) => value["fileID"].Exists ? value.Id
        : value.Text + string.Join(',', value.Items.Concat(value.Members.Select(member => member.Value)).Select(Spell));
}
