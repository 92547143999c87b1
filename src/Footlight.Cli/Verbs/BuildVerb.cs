namespace Footlight.Cli;

internal static class BuildVerb
{
    public static Command Create(Terminal terminal)
    {
        var target = new Option<string>("--target") { Description = "What the game is to run on", Required = true }
            .AcceptOnlyFromAmong(BuildTarget.Names);
        var output = new Option<string>("--output", "-o")
        {
            Description = "A new folder, an empty one or an earlier build",
            HelpName = "DIR",
            Required = true,
        };
        var zip = new Option<string>("--zip") { Description = "Also write the build as an archive", HelpName = "FILE" };
        var force = new Option<bool>("--force") { Description = "Build even if the game has errors" };
        var keep = new Option<bool>("--keep-pictures") { Description = "Ship pictures as they are, not scaled or made WebP" };
        return new GameVerb("build", "Make a game for players", target, output, zip, force, keep).Does((request, parsed) =>
        {
            var options = new BuildOptions(new(parsed.GetRequiredValue(target)), parsed.GetRequiredValue(output))
            {
                Zip = parsed.GetValue(zip),
                Force = parsed.GetValue(force),
                Polish = parsed.GetValue(keep) ? Polish.All & ~Polish.Pictures : Polish.All,
            };
            return CommandLine.StatusOf(GameBuild.Run(request, options, terminal) is not null);
        });
    }
}
