namespace Footlight.Engine;

/// <summary>What one item of <c>@spawn params</c> stands for.</summary>
/// <param name="Index">Which of the effect's values it is; below 0 for the three that are none.</param>
internal readonly record struct SpawnItem(int Index)
{
    public const int MostValues = 10;

    public static SpawnItem Power => new(-1);

    public static SpawnItem Fade => new(-2);

    public static SpawnItem Target => new(-3);

    public static SpawnItem Value(int index) => new(index);
}
