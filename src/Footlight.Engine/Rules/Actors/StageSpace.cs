namespace Footlight.Engine;

/// <summary>Converts between the scene's percentages, world units, and the scene's pixels.</summary>
/// <param name="Resolution">The size of the scene in pixels.</param>
/// <param name="PixelsPerUnit">How many of them make a world unit.</param>
internal readonly record struct StageSpace(Vector2 Resolution, float PixelsPerUnit)
{
    public static StageSpace Of(Game game) => new(game.Config.Resolution, game.Config.PixelsPerUnit);

    /// <summary>Replaces the items that a script gave, and keeps the rest.</summary>
    public static Vector3 Merge(Vector3 current, IReadOnlyList<float?>? given) =>
        new(Item(given, 0) ?? current.X, Item(given, 1) ?? current.Y, Item(given, 2) ?? current.Z);

    /// <summary>Like <see cref="Merge"/>, except that a single number scales evenly.</summary>
    public static Vector3 MergeScale(Vector3 current, IReadOnlyList<float?>? given) =>
        given is [{ } even] ? new(even) : Merge(current, given);

    public static float? Item(IReadOnlyList<float?>? list, int index) => index < list?.Count ? list[index] : null;

    public Vector2 ToWorld(Vector2 percent) => ((percent / 100) - new Vector2(0.5f)) * Resolution / PixelsPerUnit;

    /// <summary>Pixels from the centre of the scene, with y down.</summary>
    public Vector2 ToPixels(Vector3 world) => new Vector2(world.X, -world.Y) * PixelsPerUnit;

    /// <summary>Applies a <c>pos</c>, whose x and y are percentages and whose z is in world units.</summary>
    public Vector3 Place(Vector3 current, IReadOnlyList<float?>? pos)
    {
        var world = ToWorld(new(Item(pos, 0) ?? 0, Item(pos, 1) ?? 0));
        return new(Item(pos, 0) is null ? current.X : world.X, Item(pos, 1) is null ? current.Y : world.Y,
            Item(pos, 2) ?? current.Z);
    }
}
