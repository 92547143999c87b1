namespace Footlight.Motion;

/// <summary>Something about a target that can be animated. Declare each once: properties are told apart by reference.</summary>
public abstract class Property
{
    private protected Property(string name) => Name = name;

    /// <summary>The name under which its tweens are saved.</summary>
    public string Name { get; }

    internal abstract Animation ReadTween(DataReader data);
}

/// <summary>A typed way to read and write one value of a target, however deep it lies.</summary>
/// <param name="name">The name under which its tweens are saved.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Writes the value.</param>
/// <param name="interpolator">
/// Numbers, vectors, text, arrays of floats and each <see cref="ITweenable{T}"/> have one. With none, any other type
/// changes at the end of its tween.
/// </param>
public sealed class Property<TTarget, TValue>(
    string name, Func<TTarget, TValue> get, Action<TTarget, TValue> set, IInterpolator<TValue>? interpolator = null)
    : Property(name) where TTarget : class
{
    internal Func<TTarget, TValue> Get { get; } = get ?? throw new ArgumentNullException(nameof(get));

    internal Action<TTarget, TValue> Set { get; } = set ?? throw new ArgumentNullException(nameof(set));

    internal IInterpolator<TValue> Interpolator { get; } = interpolator ?? Interpolators.For<TValue>();

    internal override Animation ReadTween(DataReader data) => PropertyTween<TTarget, TValue>.Read(this, data);
}
