namespace Footlight.Ink;

internal sealed class ClearTag : Convention
{
    public override bool ClearsPage => true;

    public override void Run(string value, StoryContext story) => new Order("resetText").Run(story);
}

/// <summary>Begins the game again, with all of its state as it was at first.</summary>
internal sealed class RestartTag : Convention
{
    public override bool ClearsPage => true;

    public override void Run(string value, StoryContext story)
    {
        var start = StartOf(story.Service<Game>(), story.Here.Script);
        story.EndOtherWork();
        story.LeaveAllBlocks();
        new Order("resetState", "IScriptPlayer").Run(story);
        story.Track = story.Track with { Frames = [] };
        story.GoTo(start);
    }

    public override void Check(string value, CheckContext check) =>
        check.MayGoTo(StartOf(check.Service<Game>(), check.Here.Script));

    private static Place StartOf(Game game, Script current) => game.Starts is [var only] ? only : new(current, 0);
}

internal sealed class LinkTag : Convention
{
    public override void Run(string value, StoryContext story) => Open(value).Run(story);

    public override void Check(string value, CheckContext check)
    {
        if (value is "http:" or "https:")
            check.Report(Problems.LikelyMistake, "Ink reads '//' as a comment, so this address is cut short.", @"Write '\/\/'.");
        else
            Open(value).Check(check);
    }

    private static Order Open(string address) =>
        new("openURL", address.StartsWith("www.", StringComparison.OrdinalIgnoreCase) ? $"https://{address}" : address);
}
