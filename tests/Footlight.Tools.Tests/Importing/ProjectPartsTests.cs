using System.Numerics;
using static Footlight.Tools.Tests.UnityFixture;

namespace Footlight.Tools.Tests;

/// <summary>What a project has besides its scripts and interface: Photoshop files, C#, and the settings of its start.</summary>
public sealed class ProjectPartsTests : IDisposable
{
    private readonly UnityFixture unity = new();

    public void Dispose() => unity.Dispose();

    private static string Rosa => Repository.Shared("cases/nani/psb/ROSA_SPRITE_NAMED.psb");

    [Fact]
    public void A_sprites_id_is_the_hash_that_Unity_gives_it() =>
        Assert.Equal("-1751483586595623193", LayeredPicture.FileIdOf("0123456789abcdef0123456789abcdef"));

    [Fact]
    public void A_prefabs_sprites_are_cut_from_the_layers_of_a_Photoshop_file()
    {
        var guid = AddRosa();
        var sprite = $"m_Sprite: {{fileID: {LayeredPicture.FileIdOf("75f0b37c651ea5e49b8d60484509064d")}, guid: {guid}}}";
        ImportRosa(unity.AddAsset("Assets/Rosa.prefab",
            new Ui(10, "Rosa").Holding(new Ui(20, "Puzzled")).Yaml(),
            Object("SpriteRenderer", 22, "m_GameObject: {fileID: 20}\n" + sprite)));
        using var layer = unity.Picture("characters/Rosa/Puzzled.png");
        Assert.Equal((30, 52), (layer.Width, layer.Height));
        Assert.Equal([0, 255],
            new[] { layer.Pixels.Min(pixel => (int)pixel.Alpha), layer.Pixels.Max(pixel => (int)pixel.Alpha) });
    }

    [Fact]
    public void A_binary_prefab_gets_the_layers_of_the_Photoshop_file_that_it_uses()
    {
        var swapped = Convert.FromHexString(AddRosa()).Select(pair => byte.RotateLeft(pair, 4));
        Assert.Contains("its layers are as in Assets/Rosa.psb", ImportRosa(unity.Add("Assets/Rosa.prefab", [0, 0, .. swapped])));
        Assert.Contains("characters/Rosa/Effects/Confused.png", unity.Files);
        Assert.Equal("layered", unity.Game.Config.Characters["Rosa"].Kind);
    }

    [Fact]
    public void A_damaged_Photoshop_file_is_refused_and_nothing_else()
    {
        var whole = File.ReadAllBytes(Rosa);
        var records = whole.AsSpan().IndexOf("8BIMnorm"u8);
        var refused = 0;
        foreach (var random in Fuzz.Seeds(60).Select(seed => new Random(seed)))
        {
            var bytes = whole[..(random.Next(4) == 0 ? random.Next(whole.Length) : whole.Length)];
            for (var i = 0; i < 12 && bytes.Length > records + 4000; i++)
                bytes[i == 0 ? random.Next(26) : records - 100 + random.Next(4000)] = (byte)random.Next(256);

            try
            {
                new PhotoshopFile(bytes).DrawAll().Dispose();
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }

        Assert.NotEqual(0, refused);
    }

    [Fact]
    public void Each_command_and_function_gets_a_class_that_takes_its_parameters_and_warns()
    {
        unity.Add("Assets/Code/Shop \"1\".cs".Replace("\"", OperatingSystem.IsWindows() ? "" : "\""), """
            using Naninovel;
            public abstract class ShopCommand : Command { public BooleanParameter Quiet = false; }
            // public class Gone : Command { }
            [CommandAlias("buy")]
            public class BuyItem : ShopCommand, Command.ILocalizable
            {
                [ParameterAlias(NamelessParameterAlias), RequiredParameter] public StringParameter Item;
                [ParameterAlias("n")] public IntegerParameter Count = 1;
                public NamedDecimalListParameter Prices;
                public override UniTask ExecuteAsync(AsyncToken token = default) { var text = "}"; return default; }
            }
            [CommandAlias("print")] public class LoudPrint : PrintText { public DecimalParameter Loudness; }
            [ExpressionFunctions] public static class Stock
            {
                public static int Price(string item, bool sale = false) => 3;
                public static string Join(params string[] words) { return ""; }
            }
            """);
        unity.Add("Assets/Entry.nani",
            "@buy Rope n:2 quiet:true prices:a.1,b.2\n@print \"It is {Price(\"Rope\")}{Join(\"a\",\"b\")}.\" loudness:2");
        Assert.Contains("defines @buy, now in code/BuyItemCommand.cs", unity.Import());
        Assert.Equal(["unity-only", "unity-only"], CheckReport.Of(unity.Game).Problems.Select(problem => problem.Code));
        var run = Tool.Run("run", unity.Output);
        Assert.Contains("It is 0.", run.Out);
        Assert.Contains("Price() has not been ported", run.Error);
    }

    [Fact]
    public void The_game_starts_with_the_first_script_and_its_variables_worked_out()
    {
        unity.Register(
            ("", "Scripts", "Dock", unity.Add("Assets/Dock.nani", "{who} pays {fare} to {name}.")),
            ("", "Scripts", "Attic", unity.Add("Assets/Attic.nani", "Dust.")));
        unity.Add($"{Resources}/Text/Script.txt", "T_Stranger: A stranger");
        unity.Configure("CustomVariables",
            "PredefinedVariables:\n- {name: who, value: T_Stranger}\n- {name: fare, value: 2*3}\n- {name: name, value: Ann}");
        unity.Configure("Characters", "SceneOrigin: {x: 0.5, y: -0.2}\nDefaultEasing: 3\nZStep: 0.1");
        var report = unity.Import();
        Assert.All(["starts with the first: Dock", "Characters: DefaultEasing", "Characters: ZStep"],
            expected => Assert.Contains(expected, report));
        Assert.Equal(new Vector2(50, -20), unity.Game.Config.Stage.CharacterOrigin);
        Assert.Equal("A stranger pays 6 to Ann.", Tool.Run("run", unity.Output).Out.Trim());

        Directory.CreateDirectory(Path.Combine(unity.Output, "locales"));
        File.WriteAllText(Path.Combine(unity.Output, "locales/fr.po"), "msgid \"A stranger\"\nmsgstr \"Un inconnu\"");
        Assert.StartsWith("Un inconnu", Tool.Run("run", unity.Output, "--locale", "fr").Out);
    }

    private string AddRosa()
    {
        unity.Add("Assets/Rosa.psb", File.ReadAllBytes(Rosa));
        File.WriteAllBytes(Path.Combine(unity.Project, "Assets/Rosa.psb.meta"), File.ReadAllBytes(Rosa + ".meta"));
        return File.ReadLines(Rosa + ".meta").ElementAt(1)["guid: ".Length..].Trim();
    }

    private string ImportRosa(string prefab)
    {
        unity.Add("Assets/Entry.nani", "@char Rosa\nHi.");
        unity.Register(("", "Characters", "Rosa", prefab));
        return unity.Import();
    }
}
