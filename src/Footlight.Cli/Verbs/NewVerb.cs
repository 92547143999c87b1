namespace Footlight.Cli;

internal static class NewVerb
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "A new or empty folder" };
        var look = new Option<string>("--look")
        {
            Description = $"Give it screens and fonts to edit: {string.Join(", ", Looks.Names)}",
            HelpName = "NAME",
        };
        var verb = new Command("new", "Make a small game that plays at once") { folder, look };
        verb.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(folder);
            var chosen = parsed.GetValue(look) is { } name ? Looks.Find(name) : null;
            NewGame.Create(path);
            if (chosen is not null)
                Looks.Apply(chosen, path);

            terminal.Error.WriteLine(
                $"Made a game. Its story is in {Path.Combine(path, "scripts", "Entry.nani")}. To play it, run: footlight play {path}");
        });
        return verb;
    }
}
