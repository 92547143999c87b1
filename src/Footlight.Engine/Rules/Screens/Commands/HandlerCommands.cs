namespace Footlight.Engine;

/// <summary>A command that only means something in a screen's handler.</summary>
internal abstract class HandlerCommand : Command
{
    private static StoryException Misplaced =>
        new(Problems.LikelyMistake, "This command is for a screen's handler, and does nothing in a script.");

    public sealed override void Run(StoryContext story)
    {
        if (story.Locals is ScreenScope scope)
            Run(story, scope);
        else
            story.Report(Misplaced);
    }

    public override void Check(CheckContext check)
    {
        if (check.Here.Script is { } script && !ScreenFiles.IsInFolder(script.File))
            check.Report(Misplaced.At(check.Where));
    }

    protected abstract void Run(StoryContext story, ScreenScope scope);
}

/// <summary>In a screen's handler: closes that screen.</summary>
[Command("close")]
internal sealed class CloseScreen : HandlerCommand
{
    protected override void Run(StoryContext story, ScreenScope scope)
    {
        var name = scope.Memory.Screen;
        if (MenuPages.IsAutomatic(name) || MenuPages.Find(name, story.Service<Game>()) is not null)
            story.Cue(new MenuCue.ShowPage(name, IsShown: false));
        else
            story.Set(InterfaceState.Key, story.Get(InterfaceState.Key).WithScreen(name, isOpen: false));
    }
}

/// <summary>In a screen's handler: goes on after the <c>@stop</c> that the story is waiting at, if it is.</summary>
[Command("resume")]
internal sealed class ResumeStory : HandlerCommand
{
    protected override void Run(StoryContext story, ScreenScope scope)
    {
        if (story is
            {
                Track.Pause.Kind: PauseKind.Stop, Here.Exists: true,
                State: { Options.IsEmpty: true, Question: null }
            })
            story.MoveTo(story.Here.Next);
    }
}

/// <summary>In a screen's handler: asks the player, and runs the commands after it only on a yes.</summary>
/// <example>@confirm "Sell the boat?" verb:Sell</example>
[Command("confirm")]
internal sealed class AskToConfirm : HandlerCommand
{
    /// <summary>The question.</summary>
    [Nameless]
    public required StoryText Question { get; init; }

    /// <summary>The caption of the button that says yes.</summary>
    public StoryText? Verb { get; init; }

    protected override void Run(StoryContext story, ScreenScope scope)
    {
        string Shown(StoryText text) => Markup.Plain(story.Service<Localizer>().Text(text with { Origin = default }));

        scope.Asking = new(Shown(Question), Shown(Verb ?? new("OK")));
    }
}

/// <summary>In a screen's handler: picks an option of the open menu.</summary>
[Command("pick")]
internal sealed class PickOption : HandlerCommand
{
    /// <summary>The option's <c>number</c>, from 1.</summary>
    [Nameless]
    public required int Number { get; init; }

    protected override void Run(StoryContext story, ScreenScope scope)
    {
        if (story.State.Options.ElementAtOrDefault(Number - 1) is { } option)
            story.Cue(new MenuCue.Pick(option));
    }
}

/// <summary>In a screen's handler: answers <c>@input</c>, or says yes to <c>@confirm</c>.</summary>
[Command("answer")]
internal sealed class GiveAnswer : HandlerCommand
{
    /// <summary>An expression for what the player typed.</summary>
    [Nameless]
    public Expression? Text { get; init; }

    /// <summary>Whether the open <c>@input</c> would take a text as its answer.</summary>
    [Function]
    public static bool CanAnswer(StoryContext story, Value text) => story.State.Question?.Read(text.ToString()) is not null;

    protected override void Run(StoryContext story, ScreenScope scope) =>
        story.Cue(new MenuCue.Answer($"{Text?.Evaluate(story)}"));
}
