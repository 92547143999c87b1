using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>Shows one node, and goes from it to the next by a transition. Nodes that are done with are disposed of.</summary>
internal sealed class Swap<T>(StageMotion motion, Shaders shaders, GameMedia media) : Node, IDisposable where T : Node,
    IDisposable
{
    private readonly Glide progress = new(motion.Animator);
    private EffectNode? mixer;
    private string? mask;
    private bool isRunning;
    private bool isHeld;

    public T? Current { get; private set; }

    /// <summary>The node on its way out, if any.</summary>
    public T? Previous { get; private set; }

    public void Show(T? next, Change change)
    {
        // A node that was never seen gives way at once, and the one before it stays.
        var kept = isHeld ? Previous : null;
        Previous = isHeld ? Current : Previous;
        Current = isHeld ? kept : Current;
        Finish();
        Previous = Current;
        Current = next;
        isRunning = true;
        if (next is not null)
            Add(next).Visible = true;

        if (change.Seconds <= 0)
        {
            progress.Finish();
            FinishOrHold();
            return;
        }

        progress.Snap(default);
        progress.To(1, change with { Ease = change.Ease ?? (change.Transition is null ? Ease.Linear : Ease.InOutSine) });
        if (shaders.ForTransition(change.Transition) is not { } effect)
            return;

        mixer = Add(new EffectNode(effect));
        if (Previous is not null)
            mixer.SetInput(0, Previous);
        if (Current is not null)
            mixer.SetInput(1, Current);
        if ((mask = change.Transition?.Mask) is not null)
            mixer.SetInput(2, media.Pictures.Hold(mask));
    }

    /// <param name="area">What the transition covers; by default both nodes.</param>
    public void Update(Rect? area)
    {
        if (!isRunning)
            return;

        if (!progress.IsMoving)
            FinishOrHold();
        else if (mixer is null)
            (Current ?? Previous)?.Alpha = Current is null ? 1 - progress.X : progress.X;
        else
        {
            mixer.Area = area ?? BoundsOf(Previous).Union(BoundsOf(Current));
            mixer.Effect.Set("progress", Math.Clamp(progress.X, 0, 1));
        }
    }

    public void Dispose() => Show(null, new(0));

    private static Rect BoundsOf(T? node) => node?.LocalBounds.Transform(node.LocalTransform) ?? default;

    /// <summary>The old node stays until the new one's pictures have arrived.</summary>
    private void FinishOrHold()
    {
        isHeld = Previous is not null && Current is not null && mixer is null && media.Pictures.IsWaiting;
        if (isHeld)
            Current!.Alpha = 0;
        else
            Finish();
    }

    private void Finish()
    {
        isHeld = false;
        if (!isRunning)
            return;

        progress.Finish();
        Previous?.Remove();
        if (Previous is { } gone)
            media.Session.Guard.Try(gone.GetType().Name, gone.Dispose);

        mixer?.Remove();
        if (Current is not null)
            Add(Current).Alpha = 1;
        if (mask is not null)
            media.Pictures.Release(mask);

        Previous = null;
        mixer = null;
        mask = null;
        isRunning = false;
    }
}
