using System.Globalization;
using System.Text;

namespace Footlight.Motion;

/// <summary>Tweens the numbers and hex colours inside text. What stands between them is taken from the second value.</summary>
internal sealed class TextInterpolator : IInterpolator<string>
{
    public string Interpolate(string from, string to, float progress) => Combine(from, to, (a, b) => a + (b - a) * progress);

    public string Combine(string left, string right, Func<double, double, double> operation)
    {
        var ours = FindValues(left);
        var theirs = FindValues(right);
        if (!ours.Select(each => each.IsColour).SequenceEqual(theirs.Select(each => each.IsColour)))
        {
            throw new ArgumentException(
                $"\"{left}\" cannot be tweened to \"{right}\": they must hold equally many numbers and colours, in one order.");
        }

        var result = new StringBuilder();
        var copied = 0;
        for (var i = 0; i < ours.Count; i++)
        {
            var first = left[ours[i].Place];
            var second = right[theirs[i].Place];
            result.Append(right[copied..theirs[i].Place.Start]);
            result.Append(ours[i].IsColour ? CombineColours(first, second, operation) : CombineNumbers(first, second, operation));
            copied = theirs[i].Place.End.Value;
        }

        return result.Append(right[copied..]).ToString();
    }

    public string Format(string value) => value;

    public string Parse(string text) => text;

    private static string CombineNumbers(string left, string right, Func<double, double, double> operation)
    {
        var number =
            operation(double.Parse(left, CultureInfo.InvariantCulture), double.Parse(right, CultureInfo.InvariantCulture));

        // Adding zero turns a negative zero into a plain one.
        return (Math.Round(number, 4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture);
    }

    private static string CombineColours(string left, string right, Func<double, double, double> operation)
    {
        var ours = ChannelsOf(left);
        var theirs = ChannelsOf(right);
        var mixed = new byte[Math.Max(ours.Length, theirs.Length)];
        for (var i = 0; i < mixed.Length; i++)
        {
            var channel = operation(i < ours.Length ? ours[i] : 255, i < theirs.Length ? theirs[i] : 255);
            mixed[i] = (byte)Math.Clamp(Math.Round(channel), 0, 255);
        }

        return "#" + Convert.ToHexStringLower(mixed);
    }

    private static byte[] ChannelsOf(string colour) =>
        Convert.FromHexString(colour.Length > 5 ? colour[1..] : string.Concat(colour[1..].Select(digit => $"{digit}{digit}")));

    private static List<(Range Place, bool IsColour)> FindValues(string text)
    {
        List<(Range, bool)> found = [];
        for (var start = 0; start < text.Length; start++)
        {
            var isColour = text[start] == '#' && Skip(start + 1, char.IsAsciiHexDigit) - start - 1 is 3 or 4 or 6 or 8;
            var end = isColour ? Skip(start + 1, char.IsAsciiHexDigit) : EndOfNumber(start);
            if (end == start)
                continue;

            found.Add((start..end, isColour));
            start = end - 1;
        }

        return found;

        int EndOfNumber(int start)
        {
            var digits = text[start] == '-' ? start + 1 : start;
            var end = Skip(digits, char.IsAsciiDigit);
            if (end < text.Length && text[end] == '.' && Skip(end + 1, char.IsAsciiDigit) > end + 1)
                end = Skip(end + 1, char.IsAsciiDigit);

            return end == digits ? start : end;
        }

        int Skip(int at, Func<char, bool> belongs)
        {
            while (at < text.Length && belongs(text[at]))
                at++;

            return at;
        }
    }
}
