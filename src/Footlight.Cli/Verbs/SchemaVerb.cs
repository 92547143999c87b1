namespace Footlight.Cli;

internal static class SchemaVerb
{
    public static Command Create(Terminal terminal) =>
        new GameVerb("schema", "Write a JSON Schema of game.toml for editors, with the game's own sections").Does((request, _) =>
        {
            var game = request.Open();
            foreach (var problem in game.Diagnostics)
                terminal.Report(problem);

            terminal.WriteJson(game.ConfigSchema);
            return CommandLine.StatusOf(game.Diagnostics.All(problem => problem.Code != Story.Problems.GameCode.Code));
        });
}
