namespace Footlight.Ink;

/// <summary>Takes a tag through parsing, validation and execution, and turns the results into diagnostics.</summary>
internal static class ActionRunner
{
    private static readonly ProblemKind Failed = new("ink-action", Severity.Error),
        Doubtful = Failed with { Severity = Severity.Warning };

    public static void Check(InkAction action, string tag, CheckContext check)
    {
        var (arguments, result) = Validate(action, tag);
        if (Describe(result, action, check.Service<Localizer>()) is { } fault)
            check.Report(fault.At(check.Where));
        if (result.Status is ActionStatus.Ok or ActionStatus.Warn)
            action.Check(arguments, check);
    }

    public static void Run(InkAction action, string tag, StoryContext story)
    {
        var (arguments, result) = Validate(action, tag);
        Settle(result, action, story);
        if (result.Status == ActionStatus.Ignored || (action.Side == ActionSide.Presentation && !HasStage(story)))
            return;

        if (action.NeedsScene && !story.Get(ActorSort.Backgrounds.State).Actors.Any(actor => actor.IsVisible))
        {
            Settle(ActionResult.Warn("'{0}' needs a scene, and no background is showing.", action.Id), action, story);
            return;
        }

        if (action is LastingAction replacing)
            LastingActions.Stop(replacing.SlotOf(arguments), story);

        var context = new ActionContext(action, arguments, story);
        Settle(result = action.Execute(context), action, story);
        if (action is LastingAction lasting && result.Status != ActionStatus.Ignored && !context.HasEnded)
            LastingActions.Start(lasting.SlotOf(arguments), tag, context.Values,
                blocks: result.Status == ActionStatus.Block, story);
    }

    public static bool HasStage(StoryContext story) => story.Service<GameSession>().Listener is not null;

    private static (ActionArguments, ActionResult) Validate(InkAction action, string tag) =>
        action.Grammar.Read(tag) is var (arguments, read) && read.Status == ActionStatus.Ok
            ? (arguments, action.Validate(arguments))
            : (arguments, read);

    private static void Settle(ActionResult result, InkAction action, StoryContext story)
    {
        if (Describe(result, action, story.Service<Localizer>()) is not { } fault)
            return;
        if (result.Status == ActionStatus.Error)
            throw fault;

        story.Report(fault);
    }

    private static StoryException? Describe(ActionResult result, InkAction action, Localizer localizer) => result.Status switch
    {
        ActionStatus.Warn => new(Doubtful, localizer.Text(result.Message ?? new(action.Id))),
        ActionStatus.Error => new(Failed, localizer.Text(result.Message ?? new(action.Id)), $"Write: # {action.Syntax}"),
        _ => null,
    };
}
