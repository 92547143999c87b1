namespace Footlight.Cli;

internal static class RunVerb
{
    public static Command Create(Terminal terminal)
    {
        var choose = new Option<string>("--choose")
        {
            Description = "The picks, counted from 1. When they run out, it stops at the menu",
            HelpName = "2,1,3",
        };
        var random = new Option<bool>("--random") { Description = "Pick at random once --choose has run out" };
        var seed = new Option<long>("--seed")
        {
            Description = "Seeds the story and the random picks (default 0)",
            HelpName = "N",
        };
        var input = new Option<string[]>("--input")
        {
            Description = "The answer to text prompts (default Alex). Repeat it to answer each in turn",
            HelpName = "TEXT",
        };
        var stopAfter = new Option<int?>("--stop-after") { Description = "Stop while the Nth line is showing", HelpName = "N" };
        var save = new Option<string>("--save") { Description = "Save where the run stops", HelpName = "FILE" };
        var load = new Option<string>("--load") { Description = "Start from a save", HelpName = "FILE" };
        var shots = new Option<string>("--shots") { Description = "Write a PNG of each line and menu", HelpName = "DIR" };
        var shotAt = new Option<double?>("--shot-at")
        {
            Description = "Take each shot this long after its line began",
            HelpName = "SECONDS",
        };
        var json = new Option<bool>("--json") { Description = "Write one JSON object a line" };

        var transcript =
            new Option<bool>("--transcript") { Description = "For ink: print the story's own text and tags, and run no tag" };
        return new GameVerb("run", "Play with no window and no waiting, for tests and tools",
            choose, random, seed, input, stopAfter, save, load, shots, shotAt, json, transcript)
            .Does((request, parsed) =>
            {
                var options = new RunOptions
                {
                    Route = RouteItem.ParseList(parsed.GetValue(choose) ?? ""),
                    PicksAtRandom = parsed.GetValue(random),
                    Seed = parsed.GetValue(seed),
                    Inputs = parsed.GetValue(input) ?? [],
                    StopAfter = parsed.GetValue(stopAfter),
                    SaveTo = parsed.GetValue(save),
                    LoadFrom = parsed.GetValue(load),
                    ShotsFolder = parsed.GetValue(shots),
                    ShotAt = parsed.GetValue(shotAt),
                    AsJson = parsed.GetValue(json),
                };
                if (options.StopAfter < 1)
                    throw new UsageException("--stop-after takes a number from 1 up.");
                if (options.ShotAt is not (null or (>= 0 and <= 3600)))
                    throw new UsageException("--shot-at takes from 0 to 3600 seconds.");
                if (options is { ShotAt: not null, ShotsFolder: null })
                    throw new UsageException("--shot-at needs --shots DIR.");
                if (options.LoadFrom is not null && request.Start is not null)
                    throw new UsageException("Give --load or --start, not both.");
                if (parsed.GetValue(transcript))
                    return CommandLine.StatusOf(TranscriptRun.Run(request, options, terminal));

                return CommandLine.StatusOf(StoryRun.Run(request, options, terminal));
            });
    }
}
