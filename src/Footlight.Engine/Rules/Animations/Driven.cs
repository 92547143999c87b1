namespace Footlight.Engine;

/// <summary>The properties of an actor that can be animated apart from each other.</summary>
[Flags]
internal enum Driven
{
    Nothing = 0,
    X = 1,
    Y = 2,
    Z = 4,
    Rotation = 8,
    Scale = 16,
    Tint = 32,
    Visibility = 64,
    Appearance = 128,
}

internal static class Drivers
{
    /// <summary>The properties in which two states differ.</summary>
    public static Driven Between(ActorState first, ActorState second) =>
        If(first.Position.X != second.Position.X, Driven.X)
        | If(first.Position.Y != second.Position.Y, Driven.Y)
        | If(first.Position.Z != second.Position.Z, Driven.Z)
        | If(first.Rotation != second.Rotation, Driven.Rotation)
        | If(first.Scale != second.Scale, Driven.Scale)
        | If(first.Tint != second.Tint, Driven.Tint)
        | If(first.IsVisible != second.IsVisible, Driven.Visibility)
        | If(first.Appearance != second.Appearance, Driven.Appearance);

    public static Driven If(bool holds, Driven property) => holds ? property : Driven.Nothing;
}
