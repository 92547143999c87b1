namespace Footlight.Cli;

internal static class NewVerb
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "A new or empty folder" };
        var verb = new Command("new", "Make a small game that plays at once") { folder };
        verb.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(folder);
            NewGame.Create(path);
            terminal.Error.WriteLine(
                $"Made a game. Its story is in {Path.Combine(path, "scripts", "Entry.nani")}. To play it, run: footlight play {path}");
        });
        return verb;
    }
}
