namespace Footlight.Engine;

/// <summary>A command that is read like any other, and then reported and skipped.</summary>
internal abstract class UnityCommand(string name) : Command
{
    private StoryException Fault => new(Problems.UnityOnly, $"@{name} has meaning only inside Unity, so it is skipped.",
        "To give it one here, define a command of that name in code/.");

    public override void Run(StoryContext story) => story.Report(Fault);

    public override void Check(CheckContext check) => check.Report(Fault.At(check.Where));
}

/// <summary>Unity only: it is reported and skipped.</summary>
internal sealed class LoadScene() : UnityCommand("loadScene")
{
    /// <summary>The Unity scene.</summary>
    [Nameless] public required string SceneName { get; init; }

    /// <summary>Keeps the other scenes.</summary>
    public bool Additive { get; init; }
}

/// <summary>Unity only: it is reported and skipped.</summary>
internal sealed class UnloadScene() : UnityCommand("unloadScene")
{
    /// <summary>The Unity scene.</summary>
    [Nameless] public required string SceneName { get; init; }
}

/// <summary>Unity only: it is reported and skipped.</summary>
[Command("timeline")]
internal sealed class ControlTimeline() : UnityCommand("timeline")
{
    /// <summary>The Unity timeline.</summary>
    [Nameless] public required string Name { get; init; }

    /// <summary>Stops it.</summary>
    public bool Stop { get; init; }

    /// <summary>Pauses it.</summary>
    public bool Pause { get; init; }

    /// <summary>Resumes it.</summary>
    public bool Resume { get; init; }

    /// <summary>Waits for it.</summary>
    public bool Wait { get; init; }
}

/// <summary>Unity only: it is reported and skipped.</summary>
internal sealed class EnterDialogue() : UnityCommand("enterDialogue");

/// <summary>Unity only: it is reported and skipped.</summary>
internal sealed class ExitDialogue() : UnityCommand("exitDialogue")
{
    /// <summary>Shuts the engine down.</summary>
    public bool Destroy { get; init; }
}
