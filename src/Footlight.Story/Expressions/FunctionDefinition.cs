namespace Footlight.Story;

/// <summary>
/// Makes a static method a function of expressions. Its parameters and result are <c>double</c>, <c>float</c>, <c>int</c>,
/// <c>string</c>, <c>bool</c> or <see cref="Value"/>; the last parameter may be a <c>params</c> array, and the first a
/// <see cref="StoryContext"/>. A game's function replaces a built-in one of the same name.
/// </summary>
/// <param name="name">The name in scripts, where it is not that of the method.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FunctionAttribute(string? name = null) : Attribute
{
    /// <summary>The name in scripts, where it is not that of the method.</summary>
    public string? Name { get; } = name;
}

/// <summary>A function of expressions. The source generator makes one of each <see cref="FunctionAttribute"/> method.</summary>
/// <param name="Name">The name in scripts; case is ignored.</param>
/// <param name="Signature">How to call it, for help and messages.</param>
/// <param name="Summary">What it gives.</param>
/// <param name="LeastArguments">How many values it needs.</param>
/// <param name="MostArguments">How many values it can take.</param>
/// <param name="Call">The function.</param>
public sealed record FunctionDefinition(string Name, string Signature, string Summary, int LeastArguments, int MostArguments,
    Func<StoryContext, Value[], Value> Call) : IExtension;
