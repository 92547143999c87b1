namespace Footlight.Motion;

internal enum TweenForm { To, From, Between, By }

/// <summary>A tween's ends as they were given, before the present value is known.</summary>
internal readonly record struct TweenEnds<T>(TweenForm Form, T From, T To, Relative Change = default)
{
    public TweenEnds<T> Resolve(T present, IInterpolator<T> interpolator) => Form switch
    {
        TweenForm.To => new(TweenForm.Between, present, To),
        TweenForm.From => new(TweenForm.Between, From, present),
        TweenForm.By => new(TweenForm.Between, present, interpolator.Combine(present, To, Operation)),
        _ => this,
    };

    private Func<double, double, double> Operation => Change switch
    {
        Relative.Add => (a, b) => a + b,
        Relative.Subtract => (a, b) => a - b,
        Relative.Multiply => (a, b) => a * b,
        _ => (a, b) => a / b,
    };
}

internal sealed class PropertyTween<TTarget, TValue> : Animation, IGlider where TTarget : class
{
    private readonly TTarget target;
    private readonly Property<TTarget, TValue> property;
    private readonly Func<double, double, double>? round;
    private readonly double roundTo;
    private Ease? ease;
    private TweenEnds<TValue> ends;
    private (bool IsKnown, TValue Value) original;

    public PropertyTween(
        TTarget target, Property<TTarget, TValue> property, TweenEnds<TValue> ends, double seconds, Ease? ease, double roundTo)
        : base(Require.NotNegative(seconds))
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(property);
        this.target = target;
        this.property = property;
        this.ends = ends;
        this.roundTo = Require.NotNegative(roundTo);
        this.ease = ease;
        if (roundTo > 0)
            round = Round;
    }

    public Property Property => property;

    public Ease Ease => ease ?? Ease.Linear;

    public static Animation Read(Property<TTarget, TValue> property, DataReader data)
    {
        var values = property.Interpolator;
        var ends = new TweenEnds<TValue>(
            (TweenForm)data.Number("form"), values.Parse(data.Text("from")), values.Parse(data.Text("to")),
            (Relative)data.Number("change"));
        return new PropertyTween<TTarget, TValue>(
            data.Named<TTarget>("target"), property, ends, data.Number("seconds"), data.Ease(), data.Number("roundTo"))
        {
            original = data.Has("original") ? (true, values.Parse(data.Text("original"))) : default,
        };
    }

    public Lane CreateLane() => ((NumericInterpolator<TValue>)property.Interpolator).CreateLane(property.Set, Ease);

    public void Board(Lane lane, Playhead playhead, double speed) =>
        ((Lane<TTarget, TValue>)lane).Add(playhead, target, ends.From, ends.To, Time / Duration, speed / Duration);

    internal override void UseByDefault(Ease usual) => ease ??= usual;

    internal override void MoveTo(double time, Pass pass)
    {
        if (time == Time)
            return;

        if (!original.IsKnown)
        {
            var present = property.Get(target);
            ends = ends.Resolve(present, property.Interpolator);
            original = (true, present);
        }

        Time = time;
        if (pass.Writes)
            property.Set(target, time < 0 ? original.Value : ValueAt(time));
    }

    internal override void ListChannels(List<Channel> channels) => channels.Add(new(target, property));

    internal override IGlider? FindGlider(ref double speed) =>
        property.Interpolator is NumericInterpolator<TValue> && round is null && Lane.Accepts(Time / Duration, speed / Duration)
            ? this
            : null;

    internal override void Write(DataWriter data)
    {
        var values = property.Interpolator;
        data.Text("kind", "tween").Named("target", target).Text("property", property.Name).Number("seconds", Duration)
            .Text("ease", Ease.Name).Number("roundTo", roundTo).Number("form", (int)ends.Form).Number("change", (int)ends.Change)
            .Text("from", values.Format(ends.From)).Text("to", values.Format(ends.To));
        if (original.IsKnown)
            data.Text("original", values.Format(original.Value));
    }

    private TValue ValueAt(double time)
    {
        var value = time >= Duration ? ends.To
            : time == 0 ? ends.From
            : property.Interpolator.Interpolate(ends.From, ends.To, Ease.Apply((float)(time / Duration)));
        return round is null ? value : property.Interpolator.Combine(value, value, round);
    }

    private double Round(double number, double _) => Math.Round(number / roundTo, MidpointRounding.AwayFromZero) * roundTo;
}
