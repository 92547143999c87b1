using System.Globalization;

namespace Footlight.Tools;

/// <summary>Plays a game in a terminal.</summary>
internal sealed class TerminalPlay(GameSession session, Terminal terminal)
{
    private readonly StoryReader reader = new(session);
    private readonly LoopWatch loops = new(linesAreBounded: false);
    private bool hasQuit;

    private StoryPlayer Player => session.Player;

    /// <summary>Plays to the end, or until the player quits, and says whether it met no error.</summary>
    public static bool Play(GameRequest request, Game game, Terminal terminal, ulong seed)
    {
        var hasErrors = false;
        void Report(Diagnostic problem)
        {
            hasErrors |= problem.Severity == Severity.Error;
            terminal.Report(problem);
        }

        using var session = new GameSession(game);
        session.Problem += Report;
        foreach (var problem in game.Diagnostics)
            Report(problem);

        var play = new TerminalPlay(session, terminal);
        var start = request.StartOf(game, play.AskForScript);
        if (terminal.IsInteractive)
            terminal.Error.WriteLine(Terminal.Paint("Enter goes on, b goes back, q quits.", "2", terminal.ErrorIsLive));

        session.Initialize();
        play.reader.NewGame(seed, start);
        while (!play.hasQuit)
            play.Present(play.reader.Next());

        return !hasErrors;
    }

    private void Present(Beat beat)
    {
        switch (beat)
        {
            case Beat.Said line:
                var name = line.Name is null
                    ? ""
                    : Terminal.Paint(Terminal.Safe(line.Name), "1;33", terminal.OutHasColor) + ": ";
                terminal.Out.Write(name + Terminal.Safe(line.Text));

                // Piped input holds only picks and answers, so lines do not wait for it.
                if (terminal.IsInteractive && Player.State.Main.Pause.Kind == PauseKind.Continue)
                    AskAtLine();
                else
                    terminal.Out.WriteLine();

                if (loops.Line(line.At) is { } endless)
                {
                    session.Report(endless with { Fix = "Give the loop a way out." });
                    hasQuit = true;
                }

                break;
            case Beat.Menu menu:
                foreach (var (index, (text, isLocked)) in menu.Options.Index())
                    terminal.Out.WriteLine(Terminal.Paint($"  {index + 1}. {Terminal.Safe(text)}{(isLocked ? " (locked)" : "")}",
                        isLocked ? "2" : "36", terminal.OutHasColor));
                if (menu.IsTimed)
                    terminal.Out.WriteLine("  0. (Let the time run out)");
                Ask("> ", answer => Pick(menu, answer));
                break;
            case Beat.Asked asked:
                Ask($"{Terminal.Safe(asked.Prompt)} [{Terminal.Safe(asked.Question.Initial)}] ".TrimStart(),
                    answer => reader.Make(new Move.Answer(answer.Length > 0 ? answer : asked.Question.Initial)),
                    takesKeys: false);
                break;
            case Beat.Ended { Fault: not null } when terminal.IsInteractive && Player.CanRollBack:
                Ask("The story cannot go on. b goes back, q quits. ", _ => false);
                break;
            default:
                terminal.Out.WriteLine(beat is Beat.Ended { Fault: null } ? "The end." : "The story cannot go on.");
                hasQuit = true;
                break;
        }
    }

    // Options that are open during a line can be picked there, as in a window.
    private void AskAtLine()
    {
        var options = Player.State.Options;
        var open = options.Index().Where(each => !each.Item.IsLocked)
            .Select(each => $" [{each.Index + 1}. {Terminal.Safe(Markup.Plain(session.Show(each.Item.Text)))}]");
        Ask(Terminal.Paint(string.Concat(open), "36", terminal.OutHasColor) + " ", answer =>
            options.IsEmpty || !int.TryParse(answer, CultureInfo.InvariantCulture, out var number)
                || reader.Make(new Move.Pick(number - 1)));
    }

    private bool Pick(Beat.Menu menu, string answer)
    {
        if (!int.TryParse(answer, CultureInfo.InvariantCulture, out var number))
            return false;
        if (number == 0 || number > menu.Options.Count || number < 0 || menu.Options[number - 1].IsLocked)
            return number == 0 && menu.IsTimed;

        return reader.Choose(menu, number - 1);
    }

    private void Ask(string prompt, Func<string, bool> accept, bool takesKeys = true)
    {
        loops.Forget();
        while (true)
        {
            terminal.Out.Write(prompt);
            terminal.Out.Flush();
            var answer = terminal.In.ReadLine()?.Trim();
            if (!terminal.IsInteractive)
                terminal.Out.WriteLine(Terminal.Safe(answer ?? ""));

            hasQuit = answer is null || (takesKeys && answer is "q" or "Q");
            if (hasQuit || (takesKeys && answer is "b" or "B" ? reader.RollBack() : accept(answer!)))
                return;
        }
    }

    private Script? AskForScript(IReadOnlyList<Script> scripts)
    {
        if (!terminal.IsInteractive)
            return null;

        terminal.Out.WriteLine("Which script starts the game?");
        foreach (var (index, each) in scripts.Index())
            terminal.Out.WriteLine($"  {index + 1}. {Terminal.Safe(each.Name)}");

        Script? script = null;
        Ask("> ",
            answer => (script = int.TryParse(answer, CultureInfo.InvariantCulture, out var number)
                ? scripts.ElementAtOrDefault(number - 1)
                : null) is not null);
        return script;
    }
}
