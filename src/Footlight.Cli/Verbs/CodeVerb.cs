namespace Footlight.Cli;

internal static class CodeVerb
{
    public static Command Create(Terminal terminal)
    {
        var game = new Argument<string>("GAME") { Description = "A game folder" };
        var verb = new Command("code", "Give the game's code/ folder a project file, for an IDE") { game };
        verb.SetAction(parsed =>
        {
            var project = CodeProject.Write(new GameRequest(parsed.GetRequiredValue(game)).Files());
            terminal.Out.WriteLine(Terminal.Safe(project));
        });

        return verb;
    }
}
