using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>Moves all that is on stage. It stands still while a menu is open or a picture is on its way.</summary>
internal sealed class StageMotion(CurrentSettings settings) : IDisposable
{
    public Animator Animator { get; } = new();

    /// <summary>Whether the player wants things to change place at once, and nothing to shake.</summary>
    public bool IsReduced => settings.Value.ReducedMotion;

    public void Dispose() => Animator.Dispose();
}
