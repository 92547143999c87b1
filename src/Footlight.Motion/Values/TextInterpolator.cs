using System.Globalization;
using System.Text;

namespace Footlight.Motion;

/// <summary>Tweens the numbers inside text. What stands between them is taken from the second value.</summary>
internal sealed class TextInterpolator : IInterpolator<string>
{
    public string Interpolate(string from, string to, float progress) => Combine(from, to, (a, b) => a + (b - a) * progress);

    public string Combine(string left, string right, Func<double, double, double> operation)
    {
        var ours = FindNumbers(left);
        var theirs = FindNumbers(right);
        if (ours.Count != theirs.Count)
            throw new ArgumentException($"\"{left}\" cannot be tweened to \"{right}\": they must hold equally many numbers.");

        var result = new StringBuilder();
        var copied = 0;
        for (var i = 0; i < ours.Count; i++)
        {
            // Adding zero turns a negative zero into a plain one.
            var number = Math.Round(operation(Read(left, ours[i]), Read(right, theirs[i])), 4) + 0.0;
            result.Append(right[copied..theirs[i].Start]).Append(number.ToString("0.####", CultureInfo.InvariantCulture));
            copied = theirs[i].End.Value;
        }

        return result.Append(right[copied..]).ToString();
    }

    public string Format(string value) => value;

    public string Parse(string text) => text;

    private static double Read(string text, Range range) => double.Parse(text.AsSpan(range), CultureInfo.InvariantCulture);

    private static List<Range> FindNumbers(string text)
    {
        var found = new List<Range>();
        for (var start = 0; start < text.Length; start++)
        {
            var digits = text[start] == '-' ? start + 1 : start;
            var end = SkipDigits(digits);
            if (end < text.Length && text[end] == '.' && SkipDigits(end + 1) > end + 1)
                end = SkipDigits(end + 1);
            if (end == digits)
                continue;

            found.Add(start..end);
            start = end - 1;
        }

        return found;

        int SkipDigits(int at)
        {
            while (at < text.Length && char.IsAsciiDigit(text[at]))
                at++;

            return at;
        }
    }
}
