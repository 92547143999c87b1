using Footlight.Engine;

namespace Footlight.Desktop;

/// <summary>The program of a built game. Its player has no terminal, so a failure goes to a message box and a log.</summary>
internal sealed class BuiltGame
{
    private const string SkipTitle = "--skip-title", PrintLines = "--print-lines";
    private const int Failed = 2;

    private const string Unpack = "Some of the game's files are missing.\n\n"
        + "Unpack the whole archive into a folder, and start the game from there.";

    // Until the game has loaded, all that is known of it is the program's name.
    private string title = Path.GetFileNameWithoutExtension(Environment.ProcessPath) ?? "Footlight";
    private ProblemLog log;

    private BuiltGame() => log = LogOf(Game.IdOf(title), title);

    /// <summary>Plays the game that lies beside the program, and returns the exit status.</summary>
    public static int Run(string[] arguments, Func<IGameFiles, GameOptions> optionsOf)
    {
        if (arguments.Except([SkipTitle, PrintLines]).Any())
        {
            Console.Error.WriteLine($"The options are {SkipTitle} and {PrintLines}.");
            return Failed;
        }

        var program = new BuiltGame();
        AppDomain.CurrentDomain.UnhandledException += (_, crash) =>
        {
            program.Fail((Exception)crash.ExceptionObject);
            Environment.Exit(Failed);
        };
        try
        {
            program.Play(arguments, optionsOf);
            return 0;
        }
        catch (Exception fault)
        {
            program.Fail(fault);
            return Failed;
        }
    }

    private static ProblemLog LogOf(string id, string game) => new(FolderStorage.ForGame(id).Folder, game, TimeProvider.System);

    private static string Explain(Exception cause) => cause switch
    {
        FileNotFoundException or DirectoryNotFoundException => Unpack,
        DllNotFoundException when OperatingSystem.IsLinux() => $"{Unpack}\nIf you have, this system's glibc may be too old.",
        DllNotFoundException => Unpack,
        NoDisplayException => cause.Message,
        _ => "The game has stopped because of an error. Your saves are kept.",
    };

    private void Play(string[] arguments, Func<IGameFiles, GameOptions> optionsOf)
    {
        var files = new BuiltFiles(BuiltFiles.Location);
        var game = Game.Load(files, optionsOf(files));
        title = game.Title;
        log = LogOf(game.Id, $"{game.Title} {game.Config.Version}".TrimEnd());

        var options = new PlayOptions
        {
            SkipsTitle = arguments.Contains(SkipTitle),
            Report = problem =>
            {
                Console.Error.WriteLine(problem);
                log.Write(problem.ToString());
            },
        };
        // On Windows the console's own writer would use a code page that lacks most letters.
        using var lines = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        DesktopGame.Play(game, options, arguments.Contains(PrintLines) ? lines.WriteLine : null);
    }

    private void Fail(Exception fault)
    {
        var cause = fault.GetBaseException();
        var message = Explain(cause);
        if (log.Write(fault.ToString(), isLast: true))
            message += $"\n\nThe details, for the game's makers, are in\n{log.FilePath}";
        else
            message += $"\n\n{cause.Message}";

        Console.Error.WriteLine(message);
        if (cause is not NoDisplayException || OperatingSystem.IsWindows())
            MessageBox.ShowError(title, message);
    }
}
