using System.Text;

namespace Footlight.Benchmarks;

/// <summary>
/// A game folder of twelve-word lines in 20 files, with a label every 50 lines, a picture every 10, an assignment every 20 and
/// a menu every 100. It is deleted on disposal.
/// </summary>
internal sealed class LongStory : IDisposable
{
    private const int Files = 20;

    public static readonly string[] Words =
        ("harbour lantern tide letter keeper gull rope evening salt window ferry bell stair wind "
            + "the a of and over under never always carries remembers finds loses counts opens quiet cold old last").Split(' ');

    private static readonly string[] Backgrounds = ["Quay", "Office", "Lamp", "Dawn"];

    public LongStory(int lines = 100_000, string repository = ".")
    {
        Directory.CreateDirectory(Path.Combine(Folder, "scripts"));
        Directory.CreateDirectory(Path.Combine(Folder, "backgrounds"));
        foreach (var name in Backgrounds)
            File.Copy(Path.Combine(repository, $"samples/tidewaiter/backgrounds/{name}.webp"),
                Path.Combine(Folder, "backgrounds", name + ".webp"));
        File.WriteAllText(Path.Combine(Folder, "game.toml"), "title = \"A Long Story\"\nstart = \"Part00\"\n");
        var random = new Random(1);
        for (var file = 0; file < Files; file++) File.WriteAllText(ScriptPath(file), Part(file, lines / Files, random));
    }

    public string Folder { get; } = Directory.CreateTempSubdirectory("footlight-").FullName;

    public string ScriptPath(int file) => Path.Combine(Folder, "scripts", $"Part{file:00}.nani");

    /// <summary>
    /// Adds 25 menus that each set a flag and add to a counter, and an epilogue that reads them. One of its endings needs one
    /// particular pick in each, and another a total within a narrow range.
    /// </summary>
    public void AddPlot()
    {
        static int Worth(int menu) => 100 + (menu * menu * 79 % 900);

        int[] menus = [.. Enumerable.Range(0, 25)];
        foreach (var menu in menus)
        {
            var path = ScriptPath(menu % Files);
            var choice = $"@choice Keep set:kept{menu}=true;trust+={Worth(menu)}\n@choice Leave\nSo be it.\n";
            File.WriteAllText(path, choice + File.ReadAllText(path));
        }

        var total = menus.Where(menu => menu % 8 != 3).Sum(Worth);
        File.AppendAllLines(ScriptPath(Files - 1),
        [
            .. menus.Select(menu => $"@print \"You kept number {menu}.\" if:kept{menu}"),
            $"@goto #True if:{string.Join("&&", menus.Select(menu => $"{(menu % 3 == 0 ? "" : "!")}kept{menu}"))}",
            $"@goto #Rich if:trust>={total - 5}&&trust<={total + 5}",
            "The plain ending.\n@stop\n# True\nThe true ending.\n@stop\n# Rich\nThe rich ending.",
        ]);
    }

    /// <summary>
    /// Adds a fault to every twentieth line: a command, parameter, label, picture or variable that is misspelt.
    /// </summary>
    public void AddFaults()
    {
        for (var file = 0; file < Files; file++)
        {
            var count = 0;
            string Fault() => (count++ % 5) switch
            {
                0 => "@bakc Quay",
                1 => "@back Quay tiem:1",
                2 => $"@goto #Scen{count / 5} if:count1<0",
                3 => $"@back Qua{file}y{count}",
                _ => $"It came to {{cuont{count}}}.",
            };

            var lines = File.ReadAllLines(ScriptPath(file));
            File.WriteAllLines(ScriptPath(file),
                lines.Select(line => line.StartsWith("@set", StringComparison.Ordinal) ? $"{line}\n{Fault()}" : line));
        }
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static string Part(int file, int lines, Random random)
    {
        var text = new StringBuilder();
        void Write(string line) => text.Append(line).Append('\n');

        for (var i = 0; i < lines; i++)
        {
            if (i % 50 == 0) Write($"# Scene{i / 50}");
            if (i % 10 == 0) Write($"@back {Backgrounds[i / 10 % Backgrounds.Length]}");
            if (i % 20 == 0) Write($"@set count{i / 20 % 10}++");
            Write((i % 3 == 0 ? "" : i % 3 == 1 ? "Odile: " : "Bram: ") + string.Join(' ', random.GetItems(Words, 12)) + ".");
            if (i % 100 == 49) Write($"@choice \"Go on\" goto:#Scene{(i / 50) + 1}\n@choice \"Linger\" set:lingered++");
        }
        if (file + 1 < Files) Write($"@goto Part{file + 1:00}");
        return text.ToString();
    }
}
