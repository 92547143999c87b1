namespace Footlight.Motion;

/// <summary>Eases as text: a name, or a call such as <c>steps(4)</c>.</summary>
internal static class EaseText
{
    public static Ease? Parse(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return null;

        text = text.Trim().ToLowerInvariant();
        var open = text.IndexOf('(');
        if (open < 0)
            return Named(text) ?? Named("ease" + text);
        if (!text.EndsWith(')'))
            return null;

        try
        {
            return (text[..open].TrimEnd(), NumberText.Parse(text[(open + 1)..^1])) switch
            {
                ("cubic-bezier", [var x1, var y1, var x2, var y2]) => Ease.CubicBezier(x1, y1, x2, y2),
                ("steps", [var count]) when float.IsInteger(count) => Ease.Steps((int)count),
                ("steps-start", [var count]) when float.IsInteger(count) => Ease.Steps((int)count, early: true),
                ("spring", [var stiffness, var damping, var mass]) => Ease.PhysicalSpring(stiffness, damping, mass),
                _ => null,
            };
        }
        catch (Exception problem) when (problem is FormatException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    public static string Call(string name, params float[] arguments) => $"{name}({NumberText.Format(arguments)})";

    private static Ease? Named(string name) =>
        Ease.All.FirstOrDefault(ease => ease.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
