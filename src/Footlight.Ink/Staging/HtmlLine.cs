using System.Net;
using System.Text;
using static System.FormattableString;

namespace Footlight.Ink;

/// <summary>One line of HTML, as it is being written out with the engine's tags.</summary>
/// <param name="storyFile">The file from whose folder pictures are named.</param>
internal sealed class HtmlLine(string storyFile)
{
    private const string Digits = "0123456789+-", Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋";

    private readonly StringBuilder text = new();
    private readonly List<OpenElement> open = [];
    private bool owesBreak;
    private bool hasWords;

    /// <summary>The pictures that stand by themselves, and not among words.</summary>
    public List<string> Pictures { get; } = [];

    private bool IsHidden => open.Exists(element => element.IsHidden);

    public HtmlLine Read(string html)
    {
        foreach (var (written, tag) in HtmlTag.Split(html))
        {
            var isOpen = open.Exists(element => element.Name == tag?.Name);
            if (tag is null || HtmlElements.MarkupOf(tag, isOpen) is not var (opening, closing))
                AddWords(written, isTag: tag is not null);
            else if (tag.Closes)
                Close(tag);
            else
                Open(tag, opening, closing);
        }

        return this;
    }

    public override string ToString() => text.ToString();

    private static string Decoded(string words) => !words.Contains('&') ? words
        : string.Join('<', words.Split('<').Select(piece => StoryText.Verbatim(WebUtility.HtmlDecode(piece))));

    private void AddWords(string written, bool isTag)
    {
        if (IsHidden)
            return;

        var isBlank = string.IsNullOrWhiteSpace(written);
        if (owesBreak && hasWords && !isBlank)
            text.Append('\n');

        text.Append(isTag ? written : Shifted(Decoded(owesBreak ? written.TrimStart(' ') : written)));
        hasWords |= !isBlank;
        owesBreak &= isBlank;
    }

    /// <summary>Figures have raised and lowered forms of their own. Other letters are only made small.</summary>
    private string Shifted(string words)
    {
        if (open is not [.., { Name: "sup" or "sub" } inner])
            return words;

        var forms = inner.Name == "sup" ? Raised : Lowered;
        return words.All(Digits.Contains)
            ? string.Concat(words.Select(digit => forms[Digits.IndexOf(digit)]))
            : $"<{inner.Name}>{words}</{inner.Name}>";
    }

    private void Open(HtmlTag tag, string opening, string closing)
    {
        var element = new OpenElement(tag.Name, closing, HtmlElements.IsHidden(tag) || IsHidden);
        if (!HtmlElements.IsEmpty(tag.Name))
            open.Add(element);
        if (element.IsHidden)
            return;

        var startsLine = owesBreak || HtmlElements.IsBlock(tag.Name);
        if (tag.Name == "img")
        {
            AddPicture(tag["src"], isAmongWords: hasWords && !startsLine);
            return;
        }

        text.Append(startsLine && hasWords ? "\n" : "").Append(opening);
        if (tag.Name == "li")
            text.Append(open.FindLast(outer => outer.Name is "ol" or "ul") is { Name: "ol" } list ? $"{++list.Items}. " : "• ");

        hasWords = tag.Name == "hr" || (hasWords && !startsLine);
        owesBreak = tag.Name == "hr";
    }

    private void AddPicture(string? address, bool isAmongWords)
    {
        if (address is not null && isAmongWords && !address.AsSpan().ContainsAny("\"<>"))
            text.Append(Invariant($"<sprite=\"{StoryFiles.PathOf(address, storyFile)}\">"));
        else if (address is not null)
            Pictures.Add(address);
    }

    private void Close(HtmlTag tag)
    {
        if (open.FindLastIndex(element => element.Name == tag.Name) is not (>= 0 and var index))
            return;

        text.Append(open[index].IsHidden ? "" : open[index].Closing);
        owesBreak |= HtmlElements.IsBlock(tag.Name) && !open[index].IsHidden;
        open.RemoveRange(index, open[index].IsHidden ? open.Count - index : 1);
    }

    private sealed record OpenElement(string Name, string Closing, bool IsHidden)
    {
        /// <summary>For a list, how many items it has had.</summary>
        public int Items { get; set; }
    }
}
