using System.Text;

namespace Footlight.Engine;

/// <summary>Sets a value that runs against its text, such as a Latin name in Arabic, between Unicode's isolating marks.</summary>
internal static class ValueIsolation
{
    private const char Open = '\u2068', Close = '\u2069';

    /// <summary>A wording with the marks around each placeholder that needs them. One within a tag gets none.</summary>
    public static string Mark(string wording, StoryText text, string language)
    {
        var hasRightToLeft = Has(wording, rightToLeft: true);
        if (!hasRightToLeft && !text.Values.Any(value => Has(value.Value, rightToLeft: true)))
            return wording;

        var isRightToLeft = hasRightToLeft || Languages.IsRightToLeft(language);
        var marked = new StringBuilder();
        var isInTag = false;
        for (var i = 0; i < wording.Length; i++)
        {
            isInTag = wording[i] == '<' ? wording.IndexOf('>', i) > 0 : isInTag && wording[i] != '>';
            var close = wording[i] == '{' && !isInTag ? wording.IndexOf('}', i) : -1;
            if (close > 0 && text.ValueOf(wording.AsSpan((i + 1)..close).Trim()) is { } value
                && Has(Markup.Plain(value), !isRightToLeft))
            {
                marked.Append(Open).Append(wording.AsSpan(i..(close + 1))).Append(Close);
                i = close;
            }
            else
                marked.Append(wording[i]);
        }

        return marked.ToString();
    }

    private static bool Has(string text, bool rightToLeft)
    {
        foreach (var rune in text.EnumerateRunes())
            if (rightToLeft ? Characters.IsRightToLeft(rune.Value) : Characters.DirectionOf(rune.Value) == BidiClass.L)
                return true;

        return false;
    }
}
