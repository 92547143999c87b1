using System.Text;

namespace Footlight.Tools;

/// <summary>All that an import could not bring.</summary>
internal sealed class ImportReport
{
    public const string FileName = "import-report.txt";

    private readonly Dictionary<Loss, List<string>> losses = [];
    private readonly HashSet<(Loss, string)> known = [];

    /// <summary>The kinds of loss with their items, by section, the worst first.</summary>
    public IEnumerable<IGrouping<string, (Loss Loss, List<string> Items)>> Sections =>
        Loss.Ranked.Where(losses.ContainsKey).GroupBy(loss => loss.Section, loss => (loss, losses[loss]));

    public void Add(Loss loss, string what, string? why = null)
    {
        // A name from a prefab must not pass for a line of the report.
        var item = string.Concat((why is null ? what : $"{what}: {why}").Select(letter => char.IsControl(letter) ? ' ' : letter));
        if (!known.Add((loss, item)))
            return;

        losses.TryAdd(loss, []);
        losses[loss].Add(item);
    }

    /// <param name="summary">What was brought.</param>
    /// <param name="most">How many of each kind to list.</param>
    public string Describe(string summary, int most = int.MaxValue)
    {
        var text = new StringBuilder(summary).Append('\n');
        foreach (var section in Sections)
        {
            text.Append("\n== ").Append(section.Key).Append(" ==\n");
            foreach (var (loss, items) in section)
            {
                text.Append(FormattableString.Invariant($"\n{loss.Heading} ({items.Count})\n"));
                foreach (var item in items.Take(most))
                    text.Append("  - ").Append(item).Append('\n');

                if (items.Count > most)
                    text.Append(FormattableString.Invariant($"  - and {items.Count - most} more, listed in {FileName}\n"));

                text.Append("  ").Append(loss.Advice).Append('\n');
            }
        }

        return text.ToString();
    }
}
