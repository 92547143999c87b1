using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Footlight.Testing;

/// <summary>
/// Seeded damage to text and bytes. <c>FOOTLIGHT_FUZZ=100</c> makes a fuzz test run a hundred times as long, and
/// <c>FOOTLIGHT_FUZZ=120s</c> until the process has used so many more seconds of CPU.
/// </summary>
internal static partial class Fuzz
{
    private const long MostAllocated = 1L << 30;

    /// <summary>No measure of speed: it only turns a hang into a failure that names its seed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static IEnumerable<int> Seeds(int quick) => (Environment.GetEnvironmentVariable("FOOTLIGHT_FUZZ") ?? "1") switch
    {
        [.. var seconds, 's'] => SeedsFor(int.Parse(seconds, CultureInfo.InvariantCulture)),
        var times => Enumerable.Range(0, quick * int.Parse(times, CultureInfo.InvariantCulture)),
    };

    /// <summary>
    /// Gives a reader one input for each seed. It must not throw, hang or run away with memory. A failure lists the first
    /// input of each kind of fault.
    /// </summary>
    public static void Run<T>(int quick, Func<Random, T> make, Action<T, Random> read)
    {
        Dictionary<string, string> faults = [];
        foreach (var seed in Seeds(quick))
        {
            var random = new Random(seed);
            var input = make(random);
            if (Record.Exception(() => Holds(() => read(input, random))) is not { } fault)
                continue;

            faults.TryAdd($"{fault.GetType()} {fault.StackTrace?.Split('\n')[0]}", $"Seed {seed}: {fault}\n{input}");
            if (fault is TimeoutException)
                break;
        }

        Assert.True(faults.Count == 0, string.Join("\n\n", faults.Values));
    }

    /// <summary>Fails if some work hangs, or allocates more than a gigabyte, kept or not.</summary>
    public static void Holds(Action work) => Task.Factory.StartNew(() =>
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostAllocated);
    }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
        .WaitAsync(Patience).GetAwaiter().GetResult();

    /// <summary>
    /// The bytes with a few changed or made extreme, most often near the start, and perhaps some cut or repeated.
    /// </summary>
    public static byte[] Mangle(byte[] whole, Random random)
    {
        List<byte> bytes = [.. whole];
        for (var edits = 1 << random.Next(5); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(Math.Min(bytes.Count, random.GetItems([48, 512, int.MaxValue], 1)[0]));
            var length = Math.Min(bytes.Count - at, 1 << random.Next(7));
            var kind = random.Next(24);
            if (kind == 0)
                bytes.RemoveRange(at, bytes.Count - at);
            else if (kind == 1)
                bytes.RemoveRange(at, length);
            else if (kind == 2)
                bytes.InsertRange(random.Next(bytes.Count), bytes[at..(at + length)]);
            else if (kind < 9)
                CollectionsMarshal.AsSpan(bytes).Slice(at, Math.Min(length, 4))
                    .Fill(random.GetItems<byte>([0, 0x7F, 0x80, 0xFF], 1)[0]);
            else
                bytes[at] ^= (byte)(kind < 16 ? 1 << random.Next(8) : random.Next(256));
        }

        return [.. bytes];
    }

    /// <summary>
    /// The text with a few of its numbers, words and quoted texts swapped for others, so that most still parses.
    /// </summary>
    public static string Swap(string text, Random random, params string[] values)
    {
        for (var edits = random.Next(1, 5); edits > 0; edits--)
        {
            var found = Value().Matches(text);
            if (found.Count == 0)
                break;

            var old = found[random.Next(found.Count)];
            var value = random.Next(4) == 0 ? found[random.Next(found.Count)].Value : values[random.Next(values.Length)];
            text = text.Remove(old.Index, old.Length).Insert(old.Index, value);
        }

        return text;
    }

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

    private static IEnumerable<int> SeedsFor(int seconds)
    {
        var start = Environment.CpuUsage.TotalTime;
        var seed = 0;
        while ((Environment.CpuUsage.TotalTime - start).TotalSeconds < seconds)
            yield return seed++;

        var used = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        Console.Error.WriteLine($"{TestContext.Current.Test?.TestDisplayName}: {seed} seeds in {used:0} s of CPU");
    }

    [GeneratedRegex("""(?<!\w)-?\d+(\.\d+)?|\btrue\b|\bfalse\b|"[^"\n]*"(?!\s*:)""")]
    private static partial Regex Value();
}
