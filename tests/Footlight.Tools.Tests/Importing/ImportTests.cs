using System.Numerics;
using System.Text;
using SkiaSharp;
using static Footlight.Tools.Tests.UnityFixture;

namespace Footlight.Tools.Tests;

public sealed class ImportTests : IDisposable
{
    private readonly UnityFixture unity = new();

    public ImportTests() => unity.Add("Assets/Story/Entry.nani", "Hello.\n@stop");

    public void Dispose() => unity.Dispose();

    private string Picture(string name) => unity.Add($"Assets/Art/{name}", Png(8, 8));

    [Fact]
    public void Resources_get_their_registered_names_whatever_debris_the_registry_holds()
    {
        unity.Add("Assets/Story/Drafts/Old.nani", "@char Annie.Glad");
        unity.Configure("Characters", "Metadata:\n  ids:\n  - n\n  metas:\n  - guid: 1-2");
        unity.Configure("Audio", "AudioLoader:\n  PathPrefix: Noises");
        unity.Register(
            ("Characters/deleted", "Characters/n", "Glad", Picture("stale.png")),
            ("Characters/1-2", "Naninovel/Characters/Annie", "Glad", Picture("a.PNG")),
            ("Backgrounds/3", "Backgrounds/MainBackground", "'CG/Shot3.1 '", Picture("b.png")),
            ("Backgrounds/4", "Backgrounds/Far", "\"\\u6797\"", Picture("c.png")),
            ("Noises", "Noises", "Theme", new string('0', 32)),
            ("Noises", "Noises", "Theme", unity.Add("Assets/t.ogg", "x")),
            ("Noises", "Noises", "", ""),
            ("UI", "UI", "TitleUI", "4b121aa1be1b7e04480b452c595ff17a"),
            ("Scripts", "Scripts", "01", unity.Add("Assets/Elsewhere/one.nani", "One.")),
            ("Scripts", "Scripts", "Entry", GuidOf("Assets/Story/Entry.nani")));
        var report = unity.Import();
        Assert.Equal(
            ["audio/Theme.ogg", "backgrounds/CG/Shot3.1.png", "backgrounds/Far/林.png",
                "characters/Annie/Glad.png", "characters/n/Glad.png",
             "scripts/01.nani", "scripts/Drafts/Old.nani", "scripts/Entry.nani"],
            unity.Files);
        Assert.Contains("Assets/Art/a.PNG is used, and Assets/Art/stale.png is left out", report);
        Assert.DoesNotContain("TitleUI", report);
    }

    [Fact]
    public void The_new_registry_addressables_and_resources_folders_all_count()
    {
        unity.Add($"{Resources}/Assets.json", $$"""
            { "Assets": [{ "guid": "{{Picture("a.png")}}", "prefix": "Characters/Ann", "path": "Glad", "group": "" },
                         { "guid": "{{unity.Add("Assets/S/Act2/Night.nani", "@back x dissolve:Masks/Swirl")}}", "prefix": "Scripts", "path": "Act2/Night" }] }
            """);
        unity.Configure("Scripts", $"StartGameScript: {GuidOf("Assets/S/Act2/Night.nani")}");
        unity.Add("Assets/Cg/Beach.png", Png(8, 8));
        unity.AddAsset("Assets/AddressableAssetsData/AssetGroups/Main.asset", Object("MonoBehaviour", 1, $"""
            m_SerializeEntries:
            - m_GUID: {Picture("b.png")}
              m_Address: Naninovel/CharacterAvatars/Ann/Default
            - m_GUID: {unity.AddMeta("Assets/Cg")}
              m_Address: Naninovel/Unlockables/CG
            """));
        unity.Add("Assets/Sound/Resources/Naninovel/Audio/Fx/Bell.wav", "x");
        unity.Add("Assets/Resources/Naninovel/Localization/fr/Voice/Hi.wav", "x");
        unity.Add("Assets/Resources/Masks/Swirl.png", Png(8, 8));
        unity.Import();
        Assert.Equal(
            ["audio/Fx/Bell.wav", "avatars/Ann/Default.png", "characters/Ann/Glad.png",
                "locales/fr/voice/Hi.wav", "masks/Masks/Swirl.png",
             "scripts/Act2/Night.nani", "scripts/Entry.nani", "unlockables/CG/Beach.png", "voice/lines.po"],
            unity.Files);
        Assert.Equal(("Act2/Night", 21), (unity.Game.Config.Start, unity.Game.Scenario.Dialect.Minor));
    }

    [Fact]
    public void A_binary_registry_still_gives_its_names_and_a_binary_configuration_is_reported()
    {
        static byte[] Text(string text) =>
            [.. BitConverter.GetBytes(text.Length), .. Encoding.ASCII.GetBytes(text), .. new byte[-text.Length & 3]];
        unity.Add($"{Data}/EditorResources.asset",
            [.. new byte[16], .. Text("Glad"), .. Text("Characters/Ann"), .. Text(Picture("a.png"))]);
        unity.Add($"{Resources}/Configuration/CameraConfiguration.asset", new byte[64]);
        Assert.Matches(@"binary format \(1\)\n.*CameraConfiguration.asset\n.*Force Text", unity.Import());
        Assert.Contains("characters/Ann/Glad.png", unity.Files);
    }

    [Fact]
    public void Settings_and_managed_text_go_into_game_toml()
    {
        unity.Add("Assets/Story/Title.nani", "@stop");
        unity.Add("ProjectSettings/ProjectSettings.asset", "PlayerSettings:\n  productName: 'Night \"Boat\": II'\n");
        unity.Add("Packages/com.elringus.naninovel/package.json",
            """{ "name": "com.elringus.naninovel", "version": "1.20.2" }""");
        unity.Configure("Scripts", "StartGameScript: Entry\nTitleScript: \nInitializationScript: Gone");
        unity.Configure("Camera", "ReferenceResolution: {x: 1280, y: 720}\nReferencePPU: 50");
        unity.Configure("ScriptPlayer", "WaitByDefault: 1");
        unity.Configure("CustomVariables",
            "PredefinedVariables:\n- name: n\n  value: 1.5\n- name: ok\n  value: True\n- name: who\n  value: '\"Ann\"'");
        unity.Add($"{Resources}/Text/CharacterNames.txt", "; Names\nAnn: Annabel");
        unity.Add($"{Resources}/Text/Script.txt", "T_Hi: Well: hello\\nthere");
        unity.Add($"{Resources}/Text/Tips.txt",
            "# Ferry\nThe ferry | Places | Leaves at nine.<br>\nOr ten.\n# Bell\nThe bell || Old.");
        Assert.Contains("InitializationScript: there is no script called 'Gone'", unity.Import());

        var config = unity.Game.Config;
        Assert.Equal(("Night \"Boat\": II", "Entry", "", "1.20", true),
            (config.Title, config.Start, config.TitleScript, $"{config.Dialect}", config.WaitByDefault));
        Assert.Equal((new Vector2(1280, 720), 50, 100),
            (config.Resolution, config.PixelsPerUnit, config.Characters["Ann"].PixelsPerUnit));
        Assert.Equal<Value>([1.5, true, "Ann"], [config.Variables["n"], config.Variables["ok"], config.Variables["who"]]);
        Assert.Equal(("Annabel", "Well: hello<br>there"), (config.Characters["Ann"].Name, config.Text["T_Hi"]));
        Assert.Equal(new() { Title = "The ferry", Category = "Places", Text = "Leaves at nine.<br>Or ten." },
            config.Tips["Ferry"]);
        Assert.Equal(new() { Title = "The bell", Text = "Old." }, config.Tips["Bell"]);
    }

    [Fact]
    public void Actors_keep_their_names_colours_pivots_and_only_the_overridden_parts_of_their_poses()
    {
        unity.Configure("Characters", """
            DefaultMetadata:
              Pivot: {x: 0.5, y: 0.25}
            Metadata:
              ids:
              - Ann
              - Voice
              metas:
              - Implementation: Naninovel.SpriteCharacter, Elringus.Naninovel.Runtime, Version=0.0.0.0,
                  Culture=neutral, PublicKeyToken=null
                Pivot: {x: 0.5, y: 0}
                PixelsPerUnit: 150
                BakedLookDirection: 2
                DisplayName: '{hero}'
                UseCharacterColor: 1
                NameColor: {r: 1, g: 0.2, b: 0, a: 1}
                HighlightWhenSpeaking: 1
                SpeakingTint: {r: 1, g: 1, b: 1, a: 1}
                NotSpeakingTint: {r: 0.2, g: 0.2, b: 0.2, a: 1}
                Poses:
                - name: Near
                  actorState:
                    position: {x: -3, y: -5.4, z: 50}
                    rotation: {x: 0, y: 0, z: 0.38268343, w: 0.92387953}
                    scale: {x: 0, y: 0, z: 0}
                  overriddenProperties:
                  - position
                  - rotation
              - Implementation: Naninovel.NarratorCharacter, Elringus.Naninovel.Runtime
                HasName: 0
            SharedPoses:
            - name: Near
              actorState:
                scale: {x: 2, y: 2, z: 1}
            - name: Dim
              actorState:
                tintColor: {r: 0, g: 0, b: 0, a: 1}
            """);
        unity.Import();
        var (ann, voice) = (unity.Game.Config.Characters["Ann"], unity.Game.Config.Characters["Voice"]);
        Assert.Equal(("{hero}", "#ff3300ff", new Vector2(0.5f, 0), 150, Engine.Look.Right),
            (ann.Name, $"{ann.Color}", ann.Pivot, ann.PixelsPerUnit, ann.Faces));
        Assert.Equal(new() { Position = new(-3, -5.4f, 50), Rotation = new(0, 0, 45) }, ann.Poses["Near"]);
        Assert.Equal(("#333333ff", "#000000ff"), ($"{ann.Poses[ann.SilentPose].Tint}", $"{ann.Poses["Dim"].Tint}"));
        Assert.Equal(("narrator", "", new Vector3(2, 2, 1)), (voice.Kind, voice.Name, voice.Poses["Near"].Scale));
        Assert.Equal(new Vector2(0.5f, 0.25f), ActorSort.Characters.ConfigOf("Unlisted", unity.Game).Pivot);
    }

    [Fact]
    public void Pictures_that_Unity_scales_down_are_as_large_on_stage_as_there()
    {
        string Tall(string name, int height) => unity.Add($"Assets/{name}.png", Png(8, height), "maxTextureSize: 32");
        unity.Register(("", "Characters/Even", "A", Tall("a", 64)), ("", "Characters/Odd", "A", Tall("b", 64)),
            ("", "Characters/Odd", "B", Tall("c", 20)));
        unity.Import();
        Assert.Equal((200, 64),
            (unity.Game.Config.Characters["Even"].PixelsPerUnit, unity.Picture("characters/Even/A.png").Height));
        Assert.Equal((32, 20), (unity.Picture("characters/Odd/A.png").Height, unity.Picture("characters/Odd/B.png").Height));
    }

    [Fact]
    public void A_layered_prefab_is_drawn_with_its_layers_in_their_places_and_order()
    {
        static string Node(int id, string name, int parent, string children, string transform, string renderer = null) =>
            Object("GameObject", id, $"m_Name: {name}")
            + Object("Transform", id + 1,
                $"m_GameObject: {{fileID: {id}}}\nm_Father: {{fileID: {parent}}}\nm_Children: [{children}]\n{transform}")
            + (renderer is null ? "" : Object("SpriteRenderer", id + 2, $"m_GameObject: {{fileID: {id}}}\n{renderer}"));
        var body = unity.Add("Assets/body.png", Png(300, 900));
        var faces = unity.Add("Assets/faces.png", Png(100, 50, 0xFFFFFFFF), """
            spriteMode: 2
            spriteSheet:
              sprites:
              - {name: a, internalID: 7, rect: {x: 0, y: 0, width: 50, height: 50}}
              - {name: b, internalID: 8, alignment: 7, rect: {x: 50, y: 0, width: 50, height: 50}}
            """);
        var prefab = unity.AddAsset(
            "Assets/Ann.prefab",
            Node(10, "Ann", 0, "{fileID: 21}, {fileID: 31}", "m_LocalPosition: {x: 9, y: 9, z: 0}"),
            Node(20, "Face", 11, "{fileID: 41}, {fileID: 51}",
                "m_LocalPosition: {x: 0, y: 3, z: 0}\nm_LocalScale: {x: 2, y: 2, z: 1}"),
            Node(30, "Body", 11, "", "", $"m_Sprite: {{fileID: 1, guid: {body}}}"),
            Node(40, "Calm", 21, "", "", $"m_SortingOrder: 1\nm_Sprite: {{fileID: 7, guid: {faces}}}"),
            Node(50, "Ill", 21, "", "",
                $"m_SortingOrder: 1\nm_Enabled: 0\nm_Color: {{r: 0, g: 1, b: 0, a: 1}}\nm_Sprite: {{fileID: 8, guid: {faces}}}"),
            Object("MonoBehaviour", 60, "compositionMap:\n- Key: Seasick\n  Composition: Face>Ill"));
        unity.Register(("Characters/1", "Characters", "Ann", prefab));
        unity.Add("Assets/Story/Entry.nani", "@char Ann\nCalm.\n# Ill\n@char Ann.Seasick\nIll.");
        unity.Import();

        // The body stands on the bottom edge, so its centre is 450 pixels up and the face 750; a shot has two thirds of the
        // pixels.
        using var calm = unity.Shot();
        Assert.Equal([SKColors.White, SKColors.Red, SKColors.Red],
            [calm.GetPixel(640, 240), calm.GetPixel(640, 170), calm.GetPixel(690, 220)]);
        using var ill = unity.Shot("--start", "Entry#Ill");
        Assert.Equal([SKColors.Red, SKColors.Lime], [ill.GetPixel(640, 240), ill.GetPixel(640, 170)]);
    }

    [Fact]
    public void A_diced_actor_gets_the_pictures_that_its_atlas_was_cut_from()
    {
        unity.Add("Assets/Ann/Glad.png", Png(8, 8));
        var atlas = unity.AddAsset("Assets/Ann.asset",
            Object("MonoBehaviour", 1, $"inputFolder: {{guid: {unity.AddMeta("Assets/Ann")}}}"));
        unity.Register(("", "Characters", "Ann", atlas));
        unity.Import();
        Assert.Contains("characters/Ann/Glad.png", unity.Files);
    }

    [Fact]
    public void A_picture_in_a_format_of_Unitys_is_converted()
    {
        Needs.Program("ffmpeg");
        byte[] onePixel = [0, 0, 2, .. new byte[9], 1, 0, 1, 0, 24, 0, 255, 0, 0];
        unity.Register(("", "Backgrounds/MainBackground", "Sky", unity.Add("Assets/sky %d.tga", onePixel)));
        unity.Import();
        Assert.Equal(SKColors.Blue, unity.Picture("backgrounds/Sky.png").GetPixel(0, 0));
    }

    [Fact]
    public void What_cannot_be_brought_is_reported_and_nothing_of_the_package_is_copied()
    {
        unity.Add("Assets/Vendor/Nani/package.json", """{ "name": "com.elringus.naninovel", "version": "1.17.0" }""");
        unity.Add("Assets/Vendor/Nani/Demo/Demo.nani", "Theirs.");
        unity.Add("Assets/Code/Shop.cs", "[CommandAlias(\"addItem\")] class AddItem : Command {}");
        unity.Add($"{Resources}/Configuration/AudioConfiguration.asset",
            "--- !u!114 &1\nMonoBehaviour:\n  a: 1\n<<<<<<< HEAD\n  b: [");
        unity.Register(
            ("", "Audio", "Big", unity.Add("Assets/big.ogg", "version https://git-lfs.github.com/spec/v1\n")),
            ("", "Audio", "Theirs", unity.Add("Assets/Vendor/Nani/Demo/t.ogg", "x")),
            ("", "Audio", "../../Out", unity.Add("Assets/out.ogg", "x")),
            ("", "Audio", "Lost", new string('2', 32)),
            ("", "Spawn", "Sparks", unity.AddAsset("Assets/Sparks.prefab")),
            ("", "Characters", "Doll", unity.AddAsset("Assets/Doll.prefab", Object("GameObject", 1, "m_Name: Doll"))));
        var report = unity.Import();
        Assert.All(
            ["Shop.cs: defines @addItem", "Assets/big.ogg\n  Run 'git lfs pull'", "Demo/t.ogg",
                "../../Out", "audio/Lost", "Sparks.prefab", "Doll.prefab",
             "AudioConfiguration.asset: Its YAML is damaged at line"],
            expected => Assert.Contains(expected, report));
        Assert.Equal(["code/AddItemCommand.cs", "scripts/Entry.nani"], unity.Files);
        Assert.Equal(("placeholder", 17), (unity.Game.Config.Characters["Doll"].Kind, unity.Game.Scenario.Dialect.Minor));
        Assert.Equal(report, File.ReadAllText(Path.Combine(unity.Output, ImportReport.FileName)));
    }

    [Fact]
    public void It_never_overwrites_never_changes_its_source_and_leaves_nothing_when_it_fails()
    {
        string[] Source() =>
            [.. Directory.GetFileSystemEntries(unity.Project, "*", SearchOption.AllDirectories)
                .Select(path => $"{path} {File.GetLastWriteTimeUtc(path).Ticks}")];
        var before = Source();
        Assert.Equal(2, Tool.Run("import", unity.Project, "-o", Path.Combine(unity.Project, "Assets", "Game")).Status);
        Assert.Equal((2, false), (unity.Try("--start", "Nowhere").Status, Directory.Exists(unity.Output)));
        unity.Import();
        Assert.Contains("is not empty", unity.Try().Error);
        Assert.Equal(before, Source());
    }

    [Fact]
    public void Damaged_assets_never_stop_an_import()
    {
        var original =
            File.ReadAllText(Repository.Shared($"cases/nani/partita/{Resources}/Configuration/CharactersConfiguration.asset"));
        foreach (var seed in Fuzz.Seeds(25))
        {
            using var project = new UnityFixture();
            project.Add("Assets/Entry.nani", "Hello.");
            project.Add($"{Resources}/Configuration/CharactersConfiguration.asset",
                Fuzz.Mangle(original, new(seed), "0", "1", "-1", "1e39", ":", "- ", "{", "}",
                    "'", "\"", "&a ", "*a ", "\n", "Vera", "Poses"));
            project.Import();
        }
    }

    [Fact]
    public void Partita_imports_and_plays_with_its_pictures_in_place()
    {
        unity.CopyFrom(Repository.Shared("cases/nani/partita"));

        Assert.Contains("a Naninovel 1.14 project", unity.Import("--start", "Chapter2"));

        // The one picture that is missing is missing in the original too.
        Assert.Contains("'Appearance'",
            Assert.Single(CheckReport.Of(unity.Game).Problems, problem => problem.Code == "missing-asset").Message);
        using var shot = unity.Shot();
        Assert.Equal([SKColors.Blue, SKColors.Red, SKColors.Blue],
            [shot.GetPixel(100, 200), shot.GetPixel(640, 200), shot.GetPixel(640, 40)]);
    }
}
