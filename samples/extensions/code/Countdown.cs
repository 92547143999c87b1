/// <summary>Rings a bell a number of times, a second apart. A click rings it no more.</summary>
public sealed class Countdown : AsyncCommand
{
    /// <summary>How many times.</summary>
    [Nameless] public required int From { get; init; }

    public override void Check(CheckContext check) => Asset.Sound("Bell").Check(check);

    protected override async Task RunAsync(StoryContext story, CommandToken token)
    {
        for (var left = From; left > 0 && !token.FinishNow.IsCancellationRequested; left--)
        {
            story.Run("sfx Bell volume:0.4");
            await story.Delay(1);
        }
        story["rung"] = true;
    }
}
