namespace Footlight.Engine;

/// <summary>Works out where a game starts.</summary>
internal static class StartFinder
{
    /// <summary>The labels of the title script that play when the player starts a game, loads one, or quits.</summary>
    public const string OnNewGame = "OnNewGame", OnLoad = "OnLoad", OnExit = "OnExit";

    public static readonly string[] UsualNames = ["Entry", "Start", "Main"];

    public static Place? Find(Game game)
    {
        var scenario = game.Scenario;
        if ((game.Options.Start ?? game.Config.Start) is { } stated)
            return scenario.Resolve(new(stated));

        foreach (var name in UsualNames)
            if (scenario.Find(new(name)) is { } usual)
                return usual;

        return Candidates(game) is [var only] ? new(only, 0) : null;
    }

    /// <summary>The scripts that no other jumps to, leaving out the title and initialization scripts.</summary>
    public static List<Script> Candidates(Game game)
    {
        var scripts = game.Scenario.Scripts;
        if (scripts.Count <= 1)
            return [.. scripts];

        var special = new[] { TitleOf(game)?.Script, InitOf(game)?.Script };
        using var services = game.OpenServices();
        var jumps = new Jumps(game.Scenario, services);
        foreach (var script in scripts.Except(special).OfType<Script>())
            for (var step = 0; step < script.StepCount; step++)
                jumps.Visit(new(script, step));

        List<Script> unreached = [.. scripts.Except(jumps.Reached).Except(special).OfType<Script>()];
        return unreached.Count > 0 ? unreached : [.. scripts];
    }

    public static Place? TitleOf(Game game) =>
        (game.Config.TitleScript ?? "Title") is { Length: > 0 } name ? game.Scenario.Find(new(name)) : null;

    /// <summary>A label of the title script or, with none, its top.</summary>
    public static Place? TitleOf(Game game, string? label) =>
        TitleOf(game) is { } title && label is not null ? game.Scenario.Find(new("#" + label), title.Script) : TitleOf(game);

    public static Place? InitOf(Game game) =>
        game.Config.InitScript is { Length: > 0 } name ? game.Scenario.Find(new(name)) : null;

    private sealed class Jumps(Scenario scenario, IServiceProvider services) : CheckContext(scenario, services)
    {
        public HashSet<Script> Reached { get; } = [];

        public override void MayGoTo(Place place)
        {
            if (place.Script != Here.Script)
                Reached.Add(place.Script);
        }
    }
}
