using static Footlight.Tools.Tests.UnityFixture;

namespace Footlight.Tools.Tests;

public sealed class TranslationImportTests : IDisposable
{
    private const string French = "Assets/Resources/Naninovel/Localization/fr";

    private readonly UnityFixture unity = new();

    public void Dispose() => unity.Dispose();

    private string Read() => TranslatedGame.Lines(unity.Output, "--locale", "fr");

    [Fact]
    public void Documents_of_whole_lines_are_matched_by_their_source_comments()
    {
        unity.Add("Assets/S/Entry.nani",
            "Ann.Glad: Good morning.\nYes.\nWait.[i] Now.\nYes.\nThe tide is comming in over the flats.\nLong.\nUndone.\n@choice \"Go\" goto:.A\n@stop\n# A");
        unity.Add($"{French}/Scripts/Entry.nani", """
            ; French
            # 0a
            ; Ann.Glad: Good morning.
            Anne.Glad: Bonjour.

            # 0b
            ; Yes.
            Oui.
            # 0c
            ; Wait.[i] Now.
            Attends maintenant.
            # 0d
            ; The tide is coming in over the flats.
            La marée monte.
            # 0e
            ; Long.
            Un.
            Deux.
            # 0f
            ; Undone.
            # 10
            ; @choice "Go" goto:.A
            @choice "Va" goto:.A
            # 11
            ; Cut long ago.
            Coupé.
            """);
        Assert.Contains("locales/fr.po: 2 made for lines that have changed since", unity.Import());
        Assert.Equal("Bonjour.|Oui.|Attends maintenant.|Oui.|La marée monte.|Un.\nDeux.|Undone.|* Va", Read());
        Assert.StartsWith("Anne: Bonjour.", Tool.Run("run", unity.Output, "--locale", "fr").Out);
        Assert.Contains("#~ msgstr \"Coupé.\"", File.ReadAllText(Path.Combine(unity.Output, "locales/fr.po")));
        Assert.Equal(["locales/fr.po", "scripts/Entry.nani"], unity.Files);
    }

    [Fact]
    public void Documents_of_fragments_are_matched_by_id_or_by_source()
    {
        unity.Add("Assets/S/Entry.nani",
            "@set fare=2\nOdile: You owe |#a1|{fare} coins.|#a2|\nOne.|#b1|[-] Two.|#b2|\nHashed {fare} times.\nNew.|#c|\n@choice \"Swim|#d|\"");
        unity.Add("Assets/Resources/Naninovel/Text/Tips.txt", "Fare: Fares | Money | Dear.");
        unity.Add($"{French}/Text/Tips.txt", "Fare: Tarifs | Argent | Cher.");
        unity.Add($"{French}/Text/CharacterNames.txt", "Odile: Odette");
        unity.Add($"{French}/Text/Scripts/Entry.txt", """
            ; header

            # a1|a2
            ; > Odile: |#a1|{fare}|#a2|
            ; You owe | coins.
            Tu dois | pièces.
            # b1|b2
            Un.| Deux \| trois.
            # ~1f
            ; Hashed
            Haché{space}
            # ~2e
            ;  times.
             fois.
            # c
            ; New.

            # d
            Nager
            """.Replace("{space}", " "));
        unity.Import();
        Assert.Equal("Tu dois 2 pièces.|Un. Deux | trois.|Haché 2 fois.|New.|* Nager", Read());
        using var session = new GameSession(new GameRequest(unity.Output) { Locale = "fr" }.Open());
        Assert.Equal(("Odette", "Cher."), (session.NameOf("Odile"), session.Localizer.Text("Dear.")));
    }

    [Fact]
    public void Numbered_voice_clips_are_tied_to_their_lines()
    {
        unity.Add("Assets/S/Entry.nani", "One.\nTwo.[i] Three.");
        unity.Add($"{Resources}/Voice/Entry/2.2.wav", "x");
        unity.Import();
        Assert.Equal("Three.", Assert.Single(TranslationCheck.ListedClips(unity.Game, _ => { })).Source);
    }
}
