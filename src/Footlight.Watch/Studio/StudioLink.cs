using System.Numerics;
using System.Text;

namespace Footlight.Watch;

/// <summary>
/// Ties a watched game to the Studio's page, which takes the overlay's place. It obeys orders, and tells where the story stands.
/// Both are JSON, and <c>write/preview.js</c> of the Studio is the other end.
/// </summary>
internal sealed class StudioLink
{
    private readonly Func<string?> takeOrder;
    private readonly Action<string> tell;
    private readonly Trail trail = new();
    private readonly CharacterDrag drag;
    private StoryState? toldState;
    private Progress? toldProgress;
    private int seed;

    /// <summary>An order to resume that came ahead of the revision which its save was made with.</summary>
    private Datum? early;

    /// <summary>Whether the story has been changed in a way that the trail does not record.</summary>
    private bool isOffTrail;

    public StudioLink(Func<string?> takeOrder, Action<string> tell)
    {
        this.takeOrder = takeOrder;
        this.tell = tell;
        drag = new(TellDrop);
    }

    /// <summary>Takes up the first revision, or a later one.</summary>
    public void Follow(GameView game)
    {
        trail.Follow(game.Session);
        if (early is { } order)
            Resume(game, order);

        early = null;
    }

    public bool Handle(GameView game, InputEvent input) => drag.Handle(game, input);

    public void Update(GameView game)
    {
        while (takeOrder() is { } order)
        {
            try
            {
                Obey(game, Json.Read(Encoding.UTF8.GetBytes(order)));
            }
            catch (StoryException fault)
            {
                Tell("refused", ("message", $"{fault.Message} {fault.Fix}".TrimEnd()));
            }
        }

        isOffTrail |= game.Flow.Page == MenuPages.Load;
        var player = game.Session.Player;
        if (!ReferenceEquals(toldState, player.State) || !ReferenceEquals(toldProgress, player.Progress))
            TellState(game);
    }

    /// <summary>A revision has taken over, and shows.</summary>
    public void TellReloaded() => Tell("reloaded");

    public void TellErrors(IReadOnlyList<string> errors) =>
        Tell("errors", ("errors", new Datum.Sequence([.. errors.Select(error => (Datum)error)])));

    public void TellProblem(Diagnostic problem) => Tell("problem",
        ("message", problem.FullMessage),
        ("file", problem.Where.File),
        ("line", problem.Where.Line),
        ("isError", problem.Severity == Severity.Error));

    private static string TextOf(Datum? datum) => (datum as Datum.Text)?.Value ?? "";

    private static Assignments ParseAssignment(string text, Dialect dialect)
    {
        try
        {
            return Assignments.Parse(text, dialect);
        }
        catch (StoryException fault)
        {
            throw new StoryException(Problems.Syntax, fault.Message,
                "Write it as coins=5, or with text in quotes: plan=\"a picnic\".");
        }
    }

    private void Obey(GameView game, Datum order)
    {
        var player = game.Session.Player;
        early = null;
        switch (TextOf(order["kind"]))
        {
            case "start" when game.Session.Game.Starts is [var start, ..]:
                BeginTrail(order);
                game.Flow.ShowTitle();
                game.Flow.NewGame(start);
                break;
            case "title":
                BeginTrail(order);
                game.Flow.ShowTitle();
                break;
            case "resume":
                Resume(game, order);
                break;
            case "back":
                game.Flow.RollBack();
                break;
            case "show":
                player.Do(story => story.Run($"showUI {TextOf(order["screen"])}"));
                break;
            case "set":
                player.Do(ParseAssignment(TextOf(order["assignment"]), player.Scenario.Dialect).Run);
                isOffTrail = true;
                toldState = null;
                break;
            case "sound":
                game.Settings = game.Settings with { MasterVolume = order["isOn"] is Datum.Flag { Value: true } ? 1 : 0 };
                break;
        }
    }

    private void BeginTrail(Datum order)
    {
        trail.Read(order["trail"]);
        seed = (int)((order["seed"] as Datum.Number)?.Value ?? 0);
        isOffTrail = false;
    }

    private void Resume(GameView game, Datum order)
    {
        var saved = game.Session.Read(Convert.FromBase64String(TextOf(order["save"])));
        if (saved.Match == Match.Approximate)
        {
            early = order;
            return;
        }

        if (order["progress"] is Datum.Table progress)
            game.Session.Player.Progress = DataShapes.Of<Progress>().Read(progress);

        game.Resume(saved);
        BeginTrail(order);
    }

    private void TellState(GameView game)
    {
        var player = game.Session.Player;
        toldState = player.State;
        toldProgress = player.Progress;
        trail.Rewind(toldState);
        var at = toldState.Main.At.Source;
        var said = toldState.LastLine is { IsPick: false, Parts: [{ Origin.Exists: true } first, ..] } ? first.Origin.Source : at;
        var variables = toldState.Variables.Concat(toldProgress.Globals)
            .Select(variable => KeyValuePair.Create(variable.Key, (Datum)Inspector.Literal(variable.Value)));

        Tell("state",
            ("isPlaying", game.Flow.IsPlaying),
            ("at", Datum.Of(("file", at.File), ("line", at.Line))),
            ("said", Datum.Of(("file", said.File), ("line", said.Line))),
            ("variables", new Datum.Table([.. variables])),
            ("seed", seed),
            ("trail", isOffTrail ? new Datum.Nothing() : trail.Write()));
    }

    private void TellDrop(string id, Vector2 place) => Tell("dropped", ("id", id), ("x", place.X), ("y", place.Y));

    private void Tell(string kind, params ReadOnlySpan<(string, Datum?)> members) =>
        tell(Encoding.UTF8.GetString(Json.Write(Datum.Of([("kind", kind), .. members]))));
}
