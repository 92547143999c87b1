using System.Globalization;

namespace Footlight.Testing;

/// <summary>Seeded damage to text. <c>FOOTLIGHT_FUZZ=100</c> makes a fuzz test run a hundred times as long.</summary>
internal static class Fuzz
{
    public static IEnumerable<int> Seeds(int quick) => Enumerable.Range(
        0, quick * int.Parse(Environment.GetEnvironmentVariable("FOOTLIGHT_FUZZ") ?? "1", CultureInfo.InvariantCulture));

    /// <summary>The text with a few stretches cut, repeated or moved, and a few tokens put in or swapped for others.</summary>
    public static string Mangle(string text, Random random, params string[] tokens)
    {
        for (var edits = random.Next(1, 5); edits > 0 && text.Length > 0; edits--)
        {
            var (at, token) = (random.Next(text.Length), tokens[random.Next(tokens.Length)]);
            var length = Math.Min(text.Length - at, 1 << random.Next(7));
            var old = tokens[random.Next(tokens.Length)];
            text = random.Next(7) switch
            {
                0 => text.Remove(at, length),
                1 => text.Insert(random.Next(text.Length), text.Substring(at, length)),
                2 => text.Insert(at, token),
                _ => text.IndexOf(old, at, StringComparison.Ordinal) is >= 0 and var found
                    ? text.Remove(found, old.Length).Insert(found, token)
                    : text,
            };
        }
        return text;
    }
}
