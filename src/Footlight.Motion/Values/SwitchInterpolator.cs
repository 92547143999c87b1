namespace Footlight.Motion;

/// <summary>For a type with nothing between its values: the first is kept until the tween ends.</summary>
internal class SwitchInterpolator<T> : IInterpolator<T>
{
    public T Interpolate(T from, T to, float progress) => progress == 1 ? to : from;
}

/// <summary>True and false, which can be saved too.</summary>
internal sealed class FlagInterpolator : SwitchInterpolator<bool>, IInterpolator<bool>
{
    public string Format(bool value) => value ? "true" : "false";

    public bool Parse(string text) => bool.Parse(text);
}
