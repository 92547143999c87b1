using System.Numerics;
using Footlight.Motion;

namespace Footlight.Scene;

// What makes every node a target for Motion's tweens, routes and tickers.
public partial class Node : IMovable
{
    private bool isDestroyed;

    /// <summary>Whether it or a parent has been destroyed.</summary>
    public bool IsDestroyed => isDestroyed || Parent?.IsDestroyed == true;

    /// <summary>False while a picture that it or a child shows is on the way.</summary>
    public virtual bool IsLoaded => children.TrueForAll(static child => child.IsLoaded);

    Vector4 IMovable.Tint { get => Tint; set => Tint = (Color)value; }

    Vector2 IMovable.Size => LocalBounds.Size;

    Vector2 IMovable.Anchor => LocalBounds is { IsEmpty: false } bounds ? (Pivot - bounds.Position) / bounds.Size : default;

    /// <summary>Starts describing an animation, on the scene's animator unless another is given.</summary>
    /// <exception cref="InvalidOperationException">There is no animator, because the node is in no scene.</exception>
    public NodeAnimation Animate(Animator? animator = null) => new(
        this, animator ?? Root?.Animator
            ?? throw new InvalidOperationException($"Add {this} to a scene first, or pass an Animator."));

    /// <summary>
    /// Removes it for good, which ends its tickers and its children's, and their tweens on the scene's animator.
    /// </summary>
    public void Destroy()
    {
        if (Root is { } scene)
            CancelAnimations(scene.Animator);

        isDestroyed = true;
        Remove();
    }

    /// <summary>Ends its tickers and its children's, which unlike tweens may never end by themselves.</summary>
    internal void CancelTickers(Animator animator)
    {
        foreach (var playback in animator.Of(this))
            if (playback is not Playhead)
                playback.Cancel();

        for (var i = children.Count - 1; i >= 0; i--)
            children[i].CancelTickers(animator);
    }

    private void CancelAnimations(Animator animator)
    {
        animator.Cancel(this);
        for (var i = children.Count - 1; i >= 0; i--)
            children[i].CancelAnimations(animator);
    }
}
