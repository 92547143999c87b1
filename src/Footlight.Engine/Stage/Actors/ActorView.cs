namespace Footlight.Engine;

/// <summary>
/// One actor on stage. It follows the actor's state: its place, turn, scale, tint, appearance and visibility.
/// </summary>
internal sealed class ActorView : Node, IDisposable
{
    private readonly GameMedia media;
    private readonly StageMotion motion;
    private readonly ActorConfig config;
    private readonly Swap<ActorBody> body;
    private readonly Offscreen? offscreen;
    private readonly Glide place, turn, size, tint, opacity;
    private readonly LayerStack layers;
    private readonly ulong seed;
    private ActorState? shown;

    public ActorView(GameMedia media, StageMotion motion, Shaders shaders, ActorSort sort, ActorState state, Locator locate)
    {
        layers = new(media, motion, sort, locate);
        seed = (ulong)Script.HashOf(state.Id.ToUpperInvariant());
        this.media = media;
        this.motion = motion;
        Sort = sort;
        State = state;
        config = sort.ConfigOf(state.Id, media.Game);
        place = new(motion.Animator);
        turn = new(motion.Animator);
        size = new(motion.Animator);
        tint = new(motion.Animator);
        opacity = new(motion.Animator);
        if (config.RenderToTexture)
            media.ActorTextures[state.Id] = (offscreen = Add(new Offscreen())).Texture;

        body = (offscreen ?? (Node)this).Add(new Swap<ActorBody>(motion, shaders, media));
    }

    public ActorSort Sort { get; }

    public ActorState State { get; private set; }

    /// <summary>Whether it is hidden and has finished fading, so that the view can go.</summary>
    public bool IsGone => !State.IsVisible && opacity.X <= 0 && !opacity.IsMoving && !layers.IsBusy;

    /// <summary>Its place in world units, as it is right now.</summary>
    public Vector3 Place { get; private set; }

    /// <summary>Its z in world units, as it is right now.</summary>
    public float Depth => place.Value.Z;

    /// <summary>How far effects move it in this frame, in world units.</summary>
    public Vector2 Shake { get; set; }

    /// <summary>The point that a speech bubble points at, in the scene root's units.</summary>
    public Vector2? BubbleAnchor => body.Current is { Size.Y: > 0 } current
        ? current.ToGlobal((config.BubbleAnchor - (config.Pivot ?? Sort.Pivot)) * new Vector2(1, -1) * current.Size)
        : null;

    private ActorPose OwnPose =>
        new(place.Value.AsVector3(), turn.Value.AsVector3(), size.Value.AsVector3(), tint.Value, opacity.X);

    private bool IsMatched => Sort == ActorSort.Backgrounds && config.Match != MatchMode.Disable;

    public void Follow(ActorState state, Change change)
    {
        if (state == State && shown is not null)
            return;

        State = state;
        var before = OwnPose;

        // What is not on screen yet gets into place at once, and then comes in.
        var enters = opacity.X <= 0 && opacity.Target.X <= 0;
        var move = enters || motion.IsReduced ? change with { Seconds = 0 } : change;
        place.To(state.Position, move);
        turn.To(state.Rotation, move);
        size.To(state.Scale, move);
        tint.To(state.Tint.Color, enters ? move : change with { IsLazy = true });

        var entersByTransition = enters && state.IsVisible && change.Transition is not null;
        opacity.To(state.IsVisible ? 1 : 0, entersByTransition ? move : change with { IsLazy = !change.FinishesFades });
        layers.Follow(state, enters ? new(0) : change, before, OwnPose);
        if (enters)
            Place = state.Position;

        var (appearance, byKey) = layers.Dress(state.Appearance, shown?.Appearance);
        Dress(state with { Appearance = appearance }, change.IsLayered ? byKey : enters && !entersByTransition ? move : change);
    }

    public void Update(in StageMoment moment, CameraView camera)
    {
        if (layers.Dress(State.Appearance, shown?.Appearance) is var (appearance, change) && appearance != shown?.Appearance)
            Dress(State with { Appearance = appearance }, change);

        var (position, rotation, scale, color, alpha) = layers.Apply(OwnPose);
        Place = position;
        var (seenAt, nearness) = camera.Project(position);
        Position = StageSpace.Of(media.Game).ToPixels(seenAt + new Vector3(Shake, 0));
        if (IsMatched && body.Current?.Size is { X: > 0, Y: > 0 } picture)
        {
            // A background grows about the middle of the view, and its distance from there with it, so that layers stay in
            // register.
            var growth = Magnification(picture, moment.View.Size) / Magnification(picture, media.Game.Config.Resolution);
            Position = moment.View.Center + (Position * growth);
        }

        Scale = scale.AsVector2() * CameraView.Foreshortening(rotation) * nearness;
        Rotation = -float.DegreesToRadians(rotation.Z);
        Z = offscreen is null
            ? -position.Z
            : float.MinValue;
        Tint = (Color)color;
        Alpha = Math.Clamp(alpha, 0, 1);

        Tick(body.Previous, moment, false);
        Tick(body.Current, moment, Speakers.Includes(moment.Speaker, State.Id) && !State.IsMute);
        body.Update(null);
        offscreen?.Area = body.LocalBounds;
        FilterArea = Blur > 0 && Sort == ActorSort.Backgrounds ? LocalBounds : null;
    }

    public void Dispose()
    {
        if (offscreen is not null)
            media.ActorTextures.Remove(State.Id);

        body.Dispose();
        Remove();
    }

    private void Dress(ActorState state, Change change)
    {
        var before = shown;
        var current = body.Current;
        shown = state;
        if (before is not null && current is not null && FlipOf(before) == FlipOf(state)
            && media.Session.Guard.Call($"The actor {state.Id}",
                () => current.Follow(before, state, change) ? current : null) is not null)
            return;

        var context = new ActorContext(media, Sort, state);
        var next = media.Session.Guard.Call($"The actor {state.Id}",
            () => (media.Game.Find<ActorKind>(config.Kind) ?? FileKind.Sprite).Create(context))
            ?? new PlaceholderBody(context);
        next.Context = context;
        next.Scale = new(FlipOf(state), 1);
        body.Show(next, change);
    }

    private void Tick(ActorBody? each, in StageMoment moment, bool isSpeaking)
    {
        if (each is null)
            return;

        try
        {
            each.Scale = new Vector2(MathF.CopySign(1, each.Scale.X), 1) * Magnification(each.Size, moment.View.Size);
            each.Mouth = isSpeaking ? moment.Loudness ?? Features.MouthAt(moment.Time) : 0;
            each.IsBetweenWords = moment.Loudness < Features.Open / 3;
            each.IsBlinking = Features.IsBlinkingAt(moment.Time, seed);
            each.Tick(moment.Time, isSpeaking);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            media.Session.Guard.Report($"The actor {State.Id}", fault);
        }
    }

    private float FlipOf(ActorState state) =>
        (state.Look, config.Faces) is (Look.Left, Look.Right) or (Look.Right, Look.Left) ? -1 : 1;

    private float Magnification(Vector2 pictureSize, Vector2 view)
    {
        var game = media.Game.Config;
        if (!IsMatched || pictureSize is not { X: > 0, Y: > 0 })
            return game.PixelsPerUnit / (config.PixelsPerUnit ?? game.PixelsPerUnit);

        var fit = view / pictureSize;
        return config.Match switch
        {
            MatchMode.Fit => Math.Min(fit.X, fit.Y),
            MatchMode.Custom => float.Lerp(fit.X, fit.Y, config.MatchRatio),
            _ => Math.Max(fit.X, fit.Y),
        };
    }
}
