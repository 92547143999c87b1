namespace Footlight.Engine;

/// <summary>An extension that scripts or <c>game.toml</c> choose by name.</summary>
public interface INamedExtension : IExtension
{
    /// <summary>The name; case is ignored.</summary>
    string Name { get; }
}
