namespace Footlight.Engine;

/// <summary>
/// Presents the running effects of one scene: it draws some, filters the scene with others, and moves or blurs actors.
/// </summary>
/// <param name="session">The open game.</param>
/// <param name="motion">Fades the effects.</param>
/// <param name="shaders">Compiles the filters.</param>
/// <param name="filtered">The node that filters apply to. Weather goes inside it.</param>
/// <param name="above">The node for what covers the filtered scene, such as letterbox bars.</param>
internal sealed class EffectsView(GameSession session, StageMotion motion, Shaders shaders, Node filtered, Node above)
{
    private const float FullBlur = 22;

    /// <summary>The uniforms that take a filter's values, four each. A shader declares the later two itself.</summary>
    private static readonly string[] ValueNames = ["params", "params2", "params3"];

    private readonly List<Running> running = [];
    private RunningEffects? shown;

    public void Follow(RunningEffects effects, Change change)
    {
        if (ReferenceEquals(effects, shown))
            return;

        shown = effects;
        change = change with { IsLazy = true };
        foreach (var each in running)
            if (!effects.Effects.Has(each.Slot))
                each.Power.To(0, each.Effect.Lifetime is null ? change : new(0));

        foreach (var (slot, state) in effects.Effects)
        {
            var each = running.Find(other => other.Slot.Equals(slot, StringComparison.OrdinalIgnoreCase)) ?? Start(slot, state);
            if (each is null)
                continue;

            each.State = state;
            each.Power.To(state.Power, change);

            // A save may hold fewer values than the effect now has.
            float At(int index) => index < state.Values.Length ? state[index] : each.Effect.Values.ElementAtOrDefault(index);
            for (var i = 0; i < each.Values.Length; i++)
                each.Values[i].To(new Vector4(At(4 * i), At((4 * i) + 1), At((4 * i) + 2), At((4 * i) + 3)),
                    each.Power.X > 0 ? change : new(0));

            each.Color.To(state.Color.Color, each.Power.X > 0 ? change : new(0));
            each.Drawing?.Invalidate();
        }
    }

    /// <summary>How far the effects move an actor, a printer or the camera, in world units.</summary>
    public Vector2 ShakeOf(string target, double time)
    {
        var offset = Vector2.Zero;
        foreach (var each in running)
        {
            if (each.Effect is ShakeEffect && each.PowerAt(time) > 0
                && target.Equals(each.State.Target, StringComparison.OrdinalIgnoreCase) && !motion.IsReduced)
                offset += ShakeEffect.OffsetAt(each.State, time - each.State.StartedAt);
        }

        return offset;
    }

    /// <summary>How much a printer or a choice handler is blurred, in the scene's pixels.</summary>
    public float BlurOf(string id) => InPixels(OwnBlurOf(id));

    /// <summary>How much an actor is blurred, in the scene's pixels.</summary>
    public float BlurOf(ActorView actor, List<ActorView> cast)
    {
        var blur = OwnBlurOf(actor.State.Id);
        foreach (var each in running)
        {
            if (each.Effect != BlurEffect.DepthOfField)
                continue;

            var focus = each.Values[0].X;
            foreach (var other in cast)
                if (other.State.Id.Equals(each.State.Target, StringComparison.OrdinalIgnoreCase))
                    focus = CameraView.DistanceTo(other.Depth);

            var isSubject = actor.State.Id.Equals(each.State.Target, StringComparison.OrdinalIgnoreCase);
            blur += isSubject
                ? 0
                : each.Power.X * 0.1f * Math.Min(1,
                    (each.State.Target is null ? 0 : 0.3f) + (Math.Abs(CameraView.DistanceTo(actor.Depth) - focus) / 50));
        }

        return InPixels(blur);
    }

    public void Update(double time, Rect view)
    {
        var filtersChanged = false;
        for (var i = running.Count - 1; i >= 0; i--)
        {
            var each = running[i];
            var power = each.PowerAt(time);
            var isOn = power > 0 && !(motion.IsReduced && each.Effect == Filters.Glitch);
            filtersChanged |= each.Filter is not null && isOn != each.IsOn;
            each.IsOn = isOn;
            each.Drawing?.Show(power, motion.IsReduced ? 0 : time - each.State.StartedAt, each.State, view);
            if (each.Filter is { } filter)
                Feed(filter, each, power, time);
            if (power > 0 || each.Power.IsMoving || shown?.Effects.Has(each.Slot) == true)
                continue;

            each.Drawing?.Remove();
            running.RemoveAt(i);
        }

        if (filtersChanged)
            filtered.Filters = [.. running.Where(each => each is { IsOn: true, Filter: not null })
                .OrderBy(each => each.Slot, StringComparer.Ordinal).Select(each => each.Filter!)];
    }

    private float InPixels(float blur) => Math.Min(blur, 3) * FullBlur * session.Game.Config.Resolution.Y / 1080;

    private float OwnBlurOf(string id)
    {
        var blur = 0f;
        foreach (var each in running)
            if (each.Effect == BlurEffect.OfActor
                && id.Equals(each.State.Target ?? Appearances.MainBackground, StringComparison.OrdinalIgnoreCase))
                blur += each.Power.X;

        return blur;
    }

    private void Feed(Effect filter, Running each, float power, double time)
    {
        filter.Set("power", power);
        for (var i = 0; i < ValueNames.Length; i++)
            filter.Set(ValueNames[i], each.Values[i].Value);

        filter.Set("color", each.Color.Value);
        if (each.UsesTime && !motion.IsReduced)
            filter.Set("time", (float)((time - each.State.StartedAt) % 3600));
    }

    private Running? Start(string slot, EffectState state)
    {
        if (EffectRequest.Find(state.Name, session.Game) is not { } effect)
            return null;

        var filter = effect is FilterEffect shaded ? shaders.ForFilter(shaded) : null;
        var values = Array.ConvertAll(ValueNames, _ => new Glide(motion.Animator));
        var each = new Running(slot, effect, new(motion.Animator), values, new(motion.Animator))
        {
            State = state,
            Filter = filter,

            // A filter that never reads the time need not be drawn again in every frame.
            UsesTime = filter?.Shader.Source.AsSpan(Filters.Prelude.Length).Contains("time", StringComparison.Ordinal) == true,
            Drawing = effect is DrawnEffect drawn
                ? (drawn.Moves ? filtered : above).Add(new Drawing(drawn, StageSpace.Of(session.Game), session.Guard) { Z = 1 })
                : null,
        };
        running.Add(each);
        return each;
    }

    private sealed record Running(string Slot, StageEffect Effect, Glide Power, Glide[] Values, Glide Color)
    {
        public required EffectState State { get; set; }

        public Effect? Filter { get; init; }

        public bool UsesTime { get; init; }

        public Drawing? Drawing { get; init; }

        public bool IsOn { get; set; }

        public float PowerAt(double time) => time >= State.EndsAt ? 0 : Power.X;
    }

    private sealed class Drawing(DrawnEffect effect, StageSpace space, CodeGuard guard) : Node
    {
        private EffectFrame frame;

        protected override Rect ContentBounds => frame.Area;

        public void Show(float power, double time, EffectState state, Rect view)
        {
            Position = space.ToPixels(state.Position);
            Rotation = -float.DegreesToRadians(state.Rotation.Z);
            Scale = state.Scale.AsVector2();
            if (power != frame.Power || view != frame.Area || (effect.Moves && time != frame.Time))
                Invalidate();

            frame = new(view, power, time, state);
        }

        internal override bool Catches(Node source, Exception fault)
        {
            guard.Report($"The effect {effect.Name}", fault);
            return true;
        }

        protected override void OnDraw(DrawList list)
        {
            if (frame.Power > 0)
                effect.Draw(list, frame);
        }
    }
}
