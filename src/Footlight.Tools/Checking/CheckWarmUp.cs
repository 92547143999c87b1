using System.Text;

namespace Footlight.Tools;

/// <summary>
/// A game of a few lines. Loading the checker's code is a third of the time that a long story takes, so a spare core checks
/// this one while the real one is being read.
/// </summary>
internal sealed class CheckWarmUp : IGameFiles
{
    private const string Config = "start = \"Entry\"";
    private const string Script = """
        # Start
        @back Room
        @set n++
        Ann: It is {m}.
        @choice "Again" goto:#Start
        """;

    public IReadOnlyCollection<string> Paths { get; } = ["game.toml", "Entry.nani"];

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => CheckReport.Of(new GameRequest("Entry").Open(new CheckWarmUp()))) { IsBackground = true }.Start();
    }

    public Stream Open(string path) => new MemoryStream(Encoding.UTF8.GetBytes(path == "game.toml" ? Config : Script));
}
