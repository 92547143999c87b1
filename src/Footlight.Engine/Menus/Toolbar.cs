namespace Footlight.Engine;

internal static class Toolbar
{
    public const float Height = 64;
}
