namespace Footlight.Engine;

/// <summary>
/// Something that <c>@spawn</c> and <c>@filter</c> can start by name. While it runs it is only an <see cref="EffectState"/>,
/// so it saves and rolls back by itself. Derive from <see cref="DrawnEffect"/>, or declare a <see cref="FilterEffect"/>.
/// </summary>
public abstract class StageEffect : INamedExtension
{
    private protected StageEffect(string name) => Name = name;

    /// <inheritdoc/>
    public string Name { get; }

    /// <summary>Its strength unless a script says otherwise.</summary>
    public float Power { get; init; } = 0.5f;

    /// <summary>The seconds that it takes to come and go unless a script says otherwise.</summary>
    public float Fade { get; init; } = 1;

    /// <summary>Its further numbers unless a script says otherwise.</summary>
    public ImmutableArray<float> Values { get; init; } = [];

    /// <summary>Its colour unless a script says otherwise.</summary>
    public Tint Tint { get; init; } = Tint.White;

    /// <summary>What each item of <c>@spawn params</c> is.</summary>
    internal ImmutableArray<SpawnItem> SpawnOrder { get; init; } =
        [SpawnItem.Power, SpawnItem.Fade, .. Enumerable.Range(0, SpawnItem.MostValues).Select(SpawnItem.Value)];

    /// <summary>For an effect that ends by itself, how many seconds it lasts.</summary>
    internal Func<EffectState, double?>? Lifetime { get; init; }
}

/// <summary>A shader over the whole scene, below the interface. A file <c>shaders/Name.glsl</c> is one too.</summary>
/// <remarks>
/// The source defines <c>vec4 effect(vec2 uv)</c>. It can call <c>scene(uv)</c>, <c>hash(cell)</c> and <c>noise(point)</c>,
/// and read <c>power</c>, <c>time</c>, <c>params</c>, <c>color</c> and <c>resolution</c>.
/// </remarks>
/// <param name="name">The name in scripts.</param>
/// <param name="source">The fragment shader.</param>
public sealed class FilterEffect(string name, string source) : StageEffect(name)
{
    /// <summary>The fragment shader.</summary>
    public string Source { get; } = source;
}

/// <summary>An effect that draws over the scene, such as weather.</summary>
/// <param name="name">The name in scripts.</param>
public abstract class DrawnEffect(string name) : StageEffect(name)
{
    /// <summary>Whether it moves, and so has to be drawn again in every frame.</summary>
    public bool Moves { get; init; } = true;

    /// <summary>Draws one frame. Work it out from the arguments alone, so that a loaded game looks as it did.</summary>
    public abstract void Draw(DrawList list, in EffectFrame frame);
}

/// <summary>What an effect is drawn from.</summary>
/// <param name="Area">The scene, in its pixels.</param>
/// <param name="Power">The strength right now, which follows any fade.</param>
/// <param name="Time">Seconds since the effect started.</param>
/// <param name="State">The effect.</param>
public readonly record struct EffectFrame(Rect Area, float Power, double Time, EffectState State);
