using System.Globalization;

namespace Footlight.Engine;

/// <summary>
/// A printer or a choice handler on screen. It follows its actor's place, turn, scale, tint, visibility and animations.
/// </summary>
internal abstract class PanelView : Node
{
    private readonly StageMotion motion;
    private readonly Glide place, placed, turn, size, tint, opacity;
    private readonly LayerStack layers;

    protected PanelView(ScreenRenderer renderer, StageMotion motion, ActorSort sort, ActorState actor)
    {
        var session = renderer.Media.Session;
        layers = new(renderer.Media, motion, sort, (id, time) => Whereabouts.In(session.Player.State, session.Game)(id, time));
        this.motion = motion;
        Renderer = renderer;
        Actor = actor;
        place = new(motion.Animator);
        placed = new(motion.Animator);
        turn = new(motion.Animator);
        size = new(motion.Animator);
        tint = new(motion.Animator);
        opacity = new(motion.Animator);
        View = Add(new View(renderer.Media.Host, Render));
    }

    public ActorState Actor { get; private set; }

    /// <summary>Where a script has put it, in the interface's units.</summary>
    public Vector2? Place { get; private set; }

    /// <summary>
    /// For one that is written in HTML: where its own styles put its first element, in the interface's units.
    /// </summary>
    public Rect? OwnBox { get; private set; }

    /// <summary>How far up from the foot of the window it reaches, in the interface's units.</summary>
    public float? Reach => OwnBox is { IsEmpty: false } box ? View.Size.Y - box.Y - View.Y : null;

    protected ScreenRenderer Renderer { get; }

    protected View View { get; }

    protected bool IsFading => opacity.IsMoving;

    private ActorPose OwnPose =>
        new(place.Value.AsVector3(), turn.Value.AsVector3(), size.Value.AsVector3(), tint.Value, opacity.X);

    public void Refresh() => View.Refresh();

    protected abstract Element? Render(View into);

    /// <summary>Where the corner of its box goes, for the box to be at a place.</summary>
    protected abstract Vector2 CornerFor(Vector2 point, Rect box);

    /// <summary>Where it belongs while no script has placed it, if that is not where its styles put it.</summary>
    protected virtual Vector2? OwnPlace => null;

    protected void FollowActor(ActorState actor, bool isShown, Change change)
    {
        var before = OwnPose;
        var enters = opacity.X <= 0;
        var move = enters || motion.IsReduced ? change with { Seconds = 0 } : change;
        place.To(actor.Position, Actor.IsPlaced || change.IsLayered ? move : new(0));
        placed.To(actor.IsPlaced ? 1 : 0, move);
        turn.To(actor.Rotation, move);
        size.To(actor.Scale, move);
        tint.To(actor.Tint.Color, enters ? move : change with { IsLazy = true });
        opacity.To(isShown ? 1 : 0, change with { IsLazy = !change.FinishesFades });
        layers.Follow(actor, enters ? new(0) : change, before, OwnPose);
        if (actor != Actor)
            View.Refresh();

        Actor = actor;
    }

    protected void Vanish() => opacity.Snap(default);

    /// <param name="stage">Knows how far effects shake it.</param>
    /// <param name="usualPivot">What it turns and scales about while no script has placed it, as a share of the
    /// window.</param>
    protected void Pose(StageView stage, Vector2 usualPivot)
    {
        var frame = Renderer.Frame;
        var space = StageSpace.Of(Renderer.Media.Game);
        var time = Renderer.Media.Session.Player.Time;
        var now = layers.Apply(OwnPose);

        var newPlace = Actor.IsPlaced ? frame.FromScene(space.ToPixels(now.Position)) : (Vector2?)null;
        if (newPlace != Place && OwnBox is null)
            View.Refresh();

        Place = newPlace;
        View.Size = frame.Size;
        Shift();

        // Key frames move one that has no place by as much as they differ.
        var origin = Actor.Animation is { IsRelative: false, Keys: [var first, ..] } ? first.Actor.Position : Actor.Position;
        var keyed = Actor.IsPlaced ? default : now.Position - origin;
        Pivot = Place
            ?? (OwnBox?.Offset(View.Position) is { } box ? box.Position + (box.Size * usualPivot) : frame.Size * usualPivot);
        Position =
            Pivot + (space.ToPixels(keyed + new Vector3(stage.Live.Effects.ShakeOf(Actor.Id, time), 0)) * frame.SceneScale);
        Alpha = Math.Clamp(now.Alpha, 0, 1);
        Tint = (Color)now.Tint;
        Blur = stage.Live.Effects.BlurOf(Actor.Id) * frame.SceneScale;
        Scale = now.Scale.AsVector2() * CameraView.Foreshortening(now.Rotation);
        Rotation = -float.DegreesToRadians(now.Rotation.Z);
        IsGroup = Alpha < 1;
    }

    protected void OnPlaced(Rect box)
    {
        OwnBox = box;
        Shift();
    }

    /// <summary>A declaration that gives screens a length in the interface's units, as a variable.</summary>
    protected string Variable(string name, float length) =>
        $"--{name}: {MathF.Round(length / Renderer.Frame.SceneScale).ToString(CultureInfo.InvariantCulture)}px";

    private void Shift()
    {
        if (OwnBox is not { } box)
            return;

        var own = OwnPlace is { } point ? CornerFor(point, box) : box.Position;
        View.Position = Vector2.Lerp(own, Place is { } given ? CornerFor(given, box) : own, placed.X) - box.Position;
    }
}
