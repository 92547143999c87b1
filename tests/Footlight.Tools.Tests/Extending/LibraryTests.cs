namespace Footlight.Tools.Tests;

public sealed class LibraryTests
{
    private const string Code = """
        public static class Probes
        {
            [Function]
            public static string Probe() => new YamlDotNet.RepresentationModel.YamlScalarNode("a library").Value;
        }
        """;

    [Fact]
    public void A_games_code_can_use_a_package() => Assert.Contains("From a library.", Run("#:package YamlDotNet@18.1.0\n" + Code).Out);

    [Fact]
    public void A_games_code_can_use_an_assembly() =>
        Assert.Contains("From a library.", Run(Code, File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "YamlDotNet.dll"))).Out);

    [Fact]
    public void A_package_with_no_version_and_a_file_that_is_no_assembly_are_named()
    {
        var run = Run("\n#:package YamlDotNet\n" + Code, [1, 2, 3]);
        Assert.Contains("code/Probes.cs:2", run.Out + run.Error);
        Assert.Contains("code/lib/Any.dll", run.Out + run.Error);
    }

    private static Tool Run(string code, byte[] assembly = null)
    {
        using var game = new TempFolder();
        game.Write("scripts/Entry.nani", "From {probe()}.");
        game.Write("code/Probes.cs", code);
        if (assembly is not null) game.Write("code/lib/Any.dll", assembly);
        return Tool.Run("run", game.Path);
    }
}
