namespace Footlight.Engine;

/// <summary>Makes extensions from files, for each game that is loaded.</summary>
internal interface IExtensionSource : IExtension
{
    /// <summary>Those that anything of the same name in the game's code replaces.</summary>
    IEnumerable<INamedExtension> BuiltIn(Game game);

    /// <summary>Those of the game's own files.</summary>
    IEnumerable<INamedExtension> Own(Game game);
}
