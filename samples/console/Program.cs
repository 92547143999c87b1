// A story in a plain console program: no stage, a command of its own, and saves in storage of its own.
using ConsoleHost;
using Footlight.Engine;

var catalog = ConsoleHost.Declarations.AddTo(Game.CreateCatalog());
var game = GameFolder.Load(Path.Combine(AppContext.BaseDirectory, "story"), new() { Catalog = catalog });
var storage = new ZipStorage(args is [var path] ? path : "saves.zip");

using var session = new GameSession(game) { Listener = new Bell() };
session.Problem += problem => Console.Error.WriteLine(problem);
var reader = new StoryReader(session);
if (storage.Read("bookmark") is { } saved) reader.Load(session.Read(saved));
else reader.NewGame();

while (true)
{
    switch (reader.Next())
    {
        case Beat.Said line:
            Console.WriteLine(line.Name is null ? line.Text : $"{line.Name}: {line.Text}");
            break;
        case Beat.Menu menu:
            foreach (var (index, option) in menu.Options.Index()) Console.WriteLine($"  {index + 1}. {option.Text}");
            if (int.TryParse(Console.ReadLine(), out var pick) && pick >= 1 && pick <= menu.Options.Count)
            {
                session.Player.Choose(pick - 1);
                break;
            }
            storage.Write("bookmark", session.Save());
            Console.WriteLine("Saved.");
            return;
        default:
            storage.Delete("bookmark");
            return;
    }
}
