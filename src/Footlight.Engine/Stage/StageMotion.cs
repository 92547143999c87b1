using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>Moves all that is on stage. It stands still while a menu is open or a picture is on its way.</summary>
internal sealed class StageMotion(CurrentSettings settings) : IDisposable
{
    public Animator Animator { get; } = new();

    /// <summary>Whether the player wants things to change place at once, and nothing to shake.</summary>
    public bool IsReduced => settings.Value.ReducedMotion;

    /// <summary>How many times the player has hurried things. An animation with an end is cut short by the next time.</summary>
    public int Hurries { get; private set; }

    /// <summary>Finishes all that is moving and has an end, or all of that but actors' animations.</summary>
    public void Hurry(bool sparesLayers = false)
    {
        if (!sparesLayers)
            Hurries++;

        Animator.CompleteAll();
    }

    public void Dispose() => Animator.Dispose();
}
