namespace Footlight.Engine;

/// <summary>Moves the camera. The interface stays where it is.</summary>
/// <example>@camera offset:2,-1 zoom:0.25 time:4</example>
[Command("camera")]
internal sealed class ModifyCamera : TimedCommand
{
    /// <summary>How far it is from where it started, in world units. Up to 1.19, an item that is left out is 0.</summary>
    public IReadOnlyList<float?>? Offset { get; init; }

    /// <summary>Its turn about z, in degrees. It is ignored where <c>rotation</c> is given.</summary>
    public float? Roll { get; init; }

    /// <summary>Its turn about x, y and z, in degrees.</summary>
    public IReadOnlyList<float?>? Rotation { get; init; }

    /// <summary>From 0 for the whole scene toward 1; 0.5 shows things twice as large.</summary>
    public float? Zoom { get; init; }

    /// <summary>With false, farther actors move less as the camera does.</summary>
    [Alias("orthographic")] public bool? Ortho { get; init; }

    /// <summary>Unity components. It has no effect here; see <c>@filter</c>.</summary>
    [Alias("toggleTypeNames")] public IReadOnlyList<string?>? Toggle { get; init; }

    /// <summary>Unity components. It has no effect here.</summary>
    [Alias("setTypeNames")] public IReadOnlyList<Named<bool?>?>? Set { get; init; }

    /// <summary>How it speeds up and slows down.</summary>
    [Alias("easingTypeName")] public Easing? Easing { get; init; }

    /// <summary>Starts from wherever a running move has got to, instead of first finishing that.</summary>
    public bool Lazy { get; init; }

    private StoryException? Unsupported => Toggle is null && Set is null
        ? null
        : new(Problems.UnityOnly, "'toggle' and 'set' name Unity components, so they do nothing here.",
            "For a screen filter, use @filter.");

    public override void Run(StoryContext story)
    {
        if (Unsupported is { } fault)
            story.Report(fault);

        var scene = story.Get(SceneState.Key);
        story.Set(SceneState.Key, scene with
        {
            Offset =
                StageSpace.Merge(Offset is not null && story.Scenario.Dialect.OffsetsAreWhole ? default : scene.Offset, Offset),
            Rotation = StageSpace.Merge(scene.Rotation, Rotation ?? [null, null, Roll]),
            Zoom = Math.Clamp(Zoom ?? scene.Zoom, -1, 0.95f),
            HasPerspective = !Ortho ?? scene.HasPerspective,
        });
        Animate(story, Usual(story) with { Ease = Easing?.Ease, IsLazy = Lazy });
    }

    public override void Check(CheckContext check)
    {
        if (Unsupported is { } fault)
            check.Report(fault.At(check.Where));
    }
}

/// <summary>Lets the player nudge the camera with the pointer, or stops that.</summary>
[Command("look")]
internal sealed class CameraLook : Command
{
    /// <summary>On or off.</summary>
    [Nameless] public bool Enable { get; init; } = true;

    /// <summary>The width and height of the box that the camera moves in; 5 by 3 world units unless given.</summary>
    [Alias("lookZone")] public IReadOnlyList<float?>? Zone { get; init; }

    /// <summary>How quickly it follows along x and y; 1.5 and 1 unless given.</summary>
    [Alias("lookSpeed")] public IReadOnlyList<float?>? Speed { get; init; }

    /// <summary>Drifts back while the pointer is still.</summary>
    public bool Gravity { get; init; }

    public override void Run(StoryContext story)
    {
        var look = new LookAround(StageSpace.Merge(new(5, 3, 0), Zone).AsVector2(),
            StageSpace.Merge(new(1.5f, 1, 0), Speed).AsVector2(), Gravity);
        story.Set(SceneState.Key, story.Get(SceneState.Key) with { LookAround = Enable ? look : null });
        story.Cue(new Change(0));
    }
}
