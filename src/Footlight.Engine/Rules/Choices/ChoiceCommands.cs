namespace Footlight.Engine;

/// <summary>Adds an option and goes on, for timed or computed menus. Follow it with <c>@stop</c> or <c>@wait</c>.</summary>
/// <example>
/// @addChoice "Jump!" goto:#Jumped
/// @wait 5
/// @clearChoice
/// </example>
[Role(CommandRole.Option)]
internal class AddChoice : Command, IBlockCommand
{
    /// <summary>The caption. A picture button needs none.</summary>
    [Nameless] public StoryText? ChoiceSummary { get; init; }

    /// <summary>A name by which <c>@clearChoice</c> can withdraw it.</summary>
    public string? Id { get; init; }

    /// <summary>When true, the option is shown but cannot be picked.</summary>
    public Expression? Lock { get; init; }

    /// <summary>A picture in <c>buttons/</c>, or one of the game's own kinds of button.</summary>
    [Alias("buttonPath")] public string? Button { get; init; }

    /// <summary>For <c>ButtonArea</c>: where the button is, in pixels right and up from the centre.</summary>
    [Alias("buttonPosition")] public IReadOnlyList<float?>? Pos { get; init; }

    /// <summary>The choice handler; the default one unless given.</summary>
    [Alias("handlerId")] public string? Handler { get; init; }

    // The compiler turns these four into the steps that a pick runs, so the command itself never has their values.

    /// <summary>Where a pick jumps to.</summary>
    [Alias("gotoPath")] public Endpoint? Goto { get; init; }

    /// <summary>The subroutine that a pick calls. Where both are given, <c>goto</c> wins.</summary>
    [Alias("gosubPath")] public Endpoint? Gosub { get; init; }

    /// <summary>What a pick assigns.</summary>
    [Alias("setExpression")] public Assignments? Set { get; init; }

    /// <summary>Script lines that a pick runs.</summary>
    [Alias("onSelected")] public IReadOnlyList<string?>? Do { get; init; }

    /// <summary>With false, the script stays stopped after a pick that does not jump.</summary>
    [Alias("autoPlay")] public bool Play { get; init; } = true;

    /// <summary>Shows the handler.</summary>
    [Alias("showHandler")] public bool Show { get; init; } = true;

    /// <summary>The seconds over which the handler fades in.</summary>
    [Alias("duration")] public float Time { get; init; } = 0.35f;

    public override void Run(StoryContext story)
    {
        if (!story.HasBlock)
            throw new StoryException(Problems.LikelyMistake, "An option can only be offered by a line of a .nani script.");

        var game = story.Service<Game>();
        var sort = ActorSort.ChoiceHandlers;
        var handler = Handler ?? story.Get(sort.State).DefaultId;
        if (ButtonPicture(game) is { } picture)
            picture.Require(story);

        story.Offer(new()
        {
            Text = ChoiceSummary,
            Id = Id,
            IsLocked = Lock?.Evaluate(story).IsTrue == true,
            Handler = game.Config.Stage.ChoiceHandler.Equals(handler, StringComparison.OrdinalIgnoreCase) ? null : handler,
            Button = Button,
            Position = Pos is null ? [] : [StageSpace.Item(Pos, 0) ?? 0, StageSpace.Item(Pos, 1) ?? 0],
        });

        var actor = sort.Get(handler ?? game.Config.Stage.ChoiceHandler, story);
        if (story.Get(sort.State)[actor.Id] is null || (Show && !actor.IsVisible))
            sort.Put(actor with { IsVisible = Show }, story);

        story.Animate(new(Time), wait: false);
    }

    public override void Check(CheckContext check) => ButtonPicture(check.Service<Game>())?.Check(check);

    private Asset? ButtonPicture(Game game) =>
        Button is null || game.Find<IButtonKind>(Button) is not null ? null : Asset.Button(Button);
}

/// <summary>
/// Offers an option. Options in a row make one menu, and play waits for a pick; up to 1.20, a <c>@stop</c> does the waiting.
/// A pick runs the lines under its option, and play then goes on after the menu.
/// </summary>
/// <example>
/// @choice "Pay the ferryman" set:coins-- lock:coins&lt;1
/// @choice "Swim"
///     The water is colder than it looks.
/// </example>
[Command("choice")]
internal sealed class RequireChoice : AddChoice
{
    public override void Check(CheckContext check)
    {
        base.Check(check);
        if (!Play && check.Scenario.Dialect.PromptsHalt)
        {
            check.Report(Problems.UnityOnly, "From 1.21, 'play:false' has no effect on @choice: play goes on after the menu.",
                "Put a @stop under the option.");
        }
    }
}

/// <summary>Withdraws options.</summary>
[Command("clearChoice")]
internal sealed class ClearChoiceHandler : Command
{
    /// <summary>The handler whose options go, or <c>*</c> for all; the default one unless given.</summary>
    [Nameless] public string? HandlerId { get; init; }

    /// <summary>Only the option with this id.</summary>
    [Alias("choiceId")] public string? Id { get; init; }

    /// <summary>Also hides the handler, once it has no options left.</summary>
    public bool Hide { get; init; } = true;

    public override void Run(StoryContext story)
    {
        var usual = story.Service<Game>().Config.Stage.ChoiceHandler;
        var sort = ActorSort.ChoiceHandlers;
        var handler = HandlerId ?? story.Get(sort.State).DefaultId ?? usual;
        bool IsMeant(string? id) => handler == "*" || handler.Equals(id ?? usual, StringComparison.OrdinalIgnoreCase);

        var left = story.State.Options.RemoveAll(option =>
            IsMeant(option.Handler) && (Id is null || Id.Equals(option.Id, StringComparison.OrdinalIgnoreCase)));
        story.State = story.State with { Options = left };
        if (Hide && !left.Any(option => IsMeant(option.Handler)))
            AnyActor.ChangeAll(sort, story, actor => IsMeant(actor.Id) ? AnyActor.Hidden(actor) : actor);

        story.Animate(new(Printing.Fade), wait: false);
    }
}

/// <summary>Changes a choice handler, or makes it the default one.</summary>
[Command("choiceHandler")]
internal sealed class ModifyChoiceHandler : ActorCommand
{
    /// <summary>The handler; the default one unless given.</summary>
    [Nameless] public string? HandlerId { get; init; }

    /// <summary>Makes it the default handler.</summary>
    [Alias("makeDefault")] public bool Default { get; init; } = true;

    protected override ActorSort Sort => ActorSort.ChoiceHandlers;

    protected override (string?, string?, string?) Target(Game game) => (Id ?? HandlerId, Appearance, Via);

    protected override string DefaultId(StoryContext story) =>
        story.Get(Sort.State).DefaultId ?? story.Service<Game>().Config.Stage.ChoiceHandler;

    protected override void Changed(ActorState? before, string id, StoryContext story)
    {
        if (Default)
            story.Set(Sort.State, story.Get(Sort.State) with { DefaultId = id });
    }
}
