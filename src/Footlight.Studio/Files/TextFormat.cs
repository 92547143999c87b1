using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Studio;

/// <summary>A text file as it is on disk. It gives its text, and writes new text in the same encoding and line endings.</summary>
internal sealed partial class TextFormat
{
    private const char Mark = '\uFEFF';

    private readonly Encoding encoding;
    private readonly string original;

    /// <param name="bytes">The file.</param>
    /// <param name="stated">The encoding to take if it is not Unicode. With none, the engine's guess is taken.</param>
    public TextFormat(byte[] bytes, Func<string?> stated)
    {
        // Stray bytes in UTF-8 are read as the engine reads them, and are UTF-8 like the rest once the file is written.
        var known = TextDecoder.UnicodeForm(bytes) ?? (stated() is { } name ? LegacyEncodings.Named(name) : null);
        var mended = known is null ? LegacyEncodings.MendUtf8(bytes) : null;
        encoding = known ?? (mended is null ? LegacyEncodings.Guess(bytes) : Encoding.UTF8);
        original = mended ?? encoding.GetString(bytes);
        Text = LineEnding().Replace(original is [Mark, .. var rest] ? rest : original, "\n");
    }

    /// <summary>The text, with no byte-order mark and with line feeds alone.</summary>
    public string Text { get; }

    /// <summary>The name of the encoding.</summary>
    public string Name => encoding.WebName;

    /// <summary>The file for a new text.</summary>
    /// <exception cref="UsageException">The encoding lacks one of its characters.</exception>
    public byte[] Encode(string text)
    {
        var strict = (Encoding)encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        try
        {
            return strict.GetBytes((original is [Mark, ..] ? $"{Mark}" : "") + WithEndings(LineEnding().Split(text)));
        }
        catch (EncoderFallbackException fault)
        {
            var letter = fault.IsUnknownSurrogate() ? $"{fault.CharUnknownHigh}{fault.CharUnknownLow}" : $"{fault.CharUnknown}";
            throw new UsageException(
                $"This file is in {Name}, which has no '{letter}'. Take that out, or save the file as UTF-8 in another editor.");
        }
    }

    /// <summary>Each line that was there keeps its own ending, and the others get the file's commonest.</summary>
    private string WithEndings(string[] lines)
    {
        var endings = LineEnding().Matches(original).Select(match => match.Value).ToList();
        var usual = endings.CountBy(ending => ending).OrderByDescending(each => each.Value).FirstOrDefault().Key ?? "\n";
        if (endings.TrueForAll(ending => ending == usual))
            return string.Join(usual, lines);

        var endingsOf = Text.Split('\n').Zip(endings).GroupBy(line => line.First, line => line.Second)
            .ToDictionary(same => same.Key, same => new Queue<string>(same));

        string EndingOf(string line) => endingsOf.GetValueOrDefault(line)?.TryDequeue(out var own) == true ? own : usual;
        return string.Concat(lines[..^1].Select(line => line + EndingOf(line))) + lines[^1];
    }

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineEnding();
}
