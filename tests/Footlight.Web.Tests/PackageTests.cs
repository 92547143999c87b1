using System.Diagnostics;

namespace Footlight.Web.Tests;

/// <summary>
/// The tool as a user gets it: installed from its package, outside the checkout. <c>.ci/run</c> packs it first.
/// </summary>
public sealed class PackageTests(Chromium chromium) : IDisposable
{
    private readonly TempFolder folder = new();

    private static string Packages
    {
        get
        {
            var packages = Environment.GetEnvironmentVariable("FOOTLIGHT_PACKAGES");
            Needs.That(packages is not null,
                "Set FOOTLIGHT_PACKAGES to the full path of a folder that 'dotnet pack -o' has filled.");
            return packages;
        }
    }

    private string Footlight => folder["tool/footlight"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_installed_tool_makes_plays_and_builds_a_game_with_code_and_ink()
    {
        Run("dotnet", "tool", "install", "Footlight.Tool", "--tool-path", "tool", "--source", Packages);
        Run(Footlight, "new", "Demo");
        Assert.Contains("Wren", Run(Footlight, "play", "Demo", "--text"));

        folder.Write("Demo/game.toml", "title = \"Demo\"");
        folder.Write("Demo/code/Tricks.cs", CodeTests.Tricks);
        folder.Write("Demo/scripts/Entry.nani", "@back Meadow\n@boom\nTwice 21 is {twice(21)}.\n@goto Tale");
        folder.Write("Demo/scripts/Tale.ink", "Told in ink.\n-> END");
        Run(Footlight, "build", "Demo", "--target", "web", "-o", "web");
        Run(Footlight, "build", "Demo", "--target", "linux-x64", "-o", "linux");

        using (var desktop = new VirtualDesktop())
        {
            desktop.Start(new(folder["linux/Demo"], ["--skip-title", "--print-lines"])
            {
                Environment = { ["DOTNET_ROOT"] = folder["none"] },
            }, "Demo");
            desktop.WaitFor("Twice 21 is 42.");
            desktop.WaitUntil(() => desktop.Do("key", "Return") && desktop.Output.Contains("Told in ink."), "the ink story");
            Assert.Contains(desktop.Output, line => line.Contains("code/Tricks.cs:line 4"));
        }
        Assert.Contains("LESSER GENERAL PUBLIC LICENSE", File.ReadAllText(folder["linux/THIRD-PARTY-NOTICES.txt"]));

        using var server = new Tools.SiteServer(new FolderSite(folder["web"]));
        await using var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 640, Height = 360 } });
        await tab.Open(server.Address);
        var reader = new Reader(tab);
        await reader.Press("New game");
        await tab.Hear("Boom.Run");
        await reader.ReadUntil("The End");
        await reader.Expect("Twice 21 is 42.Told in ink.");
    }

    [Theory, InlineData(false), InlineData(true)]
    public void The_console_sample_builds_from_the_packages_and_keeps_its_own_saves(bool isOfFirstRelease)
    {
        const string Sample = "samples/console";
        Run("cp", "-r", isOfFirstRelease ? Release.PathOf(Sample) : Repository.PathOf(Sample), "host");
        BuildFromPackages("host");
        Assert.Contains("Saved.", Run("sh", "-c", "echo q | dotnet out/ConsoleHost.dll"));
        Assert.StartsWith("  1. Pay him\n  2. Swim\nDong! Dong!", Run("dotnet", "out/ConsoleHost.dll"));
    }

    [Fact]
    public void The_first_releases_use_of_scenes_and_tweens_builds_from_the_packages()
    {
        Run("cp", "-r", Release.PathOf("samples/playground"), "host");
        folder.Write("host/Playground.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Footlight.Desktop" Version="*" />
              </ItemGroup>
            </Project>
            """);
        BuildFromPackages("host");
        Assert.True(File.Exists(folder["out/Playground.dll"]));
    }

    private void BuildFromPackages(string project) => Run(
        "dotnet", "build", project, "-o", "out", "--disable-build-servers", $"-p:RestoreAdditionalProjectSources={Packages}",
        $"-p:RestorePackagesPath={folder["cache"]}");

    private string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Path,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        // A program that reads nothing may be over before its input is written.
        Record.Exception(() =>
        {
            using var input = process.StandardInput;
            input.Write(string.Concat(Enumerable.Repeat("1\n", 100)));
        });
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output + errors.Result);
        return output;
    }
}
