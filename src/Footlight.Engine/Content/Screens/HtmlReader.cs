using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Footlight.Engine;

/// <summary>
/// Reads the HTML of a screen. A browser would mend broken markup in silence, so only the tokens are the library's; the
/// tree is
/// built here, where a tag that is left open can be reported.
/// </summary>
internal sealed class HtmlReader(string text, string file, Action<Diagnostic> report)
{
    private const int MostDepth = 48;
    private const int MostFaults = 200;

    private static readonly string[] Empty = ["br", "hr", "img", "input", "meta", "link", "source", "let"];
    private static readonly string[] EndParagraphs =
        ["p", "div", "h1", "h2", "h3", "hr", "nav", "section", "header", "footer"];

    private readonly List<MarkupNode> open = [new("body")];
    private int faults;

    /// <summary>An element around all that is in the text.</summary>
    public MarkupNode Read()
    {
        using var tokens = new HtmlTokenizer(new TextSource(text), HtmlEntityProvider.ResolverExtended);
        tokens.Error += (_, error) => OnError((HtmlParseError)error.Code, error.Position);
        for (var token = tokens.Get(); token.Type != HtmlTokenType.EndOfFile && open.Count <= MostDepth; token = tokens.Get())
        {
            if (faults >= MostFaults)
                return open[0];
            if (token.Type == HtmlTokenType.Character)
                AddText(token);
            else if (token.Type == HtmlTokenType.EndTag)
                Close(token);
            else if (token is HtmlTagToken tag && Open(tag) is "style" or "script")
                tokens.State = HtmlParseMode.Rawtext;
        }

        if (open.Count > MostDepth)
            Report(open[^1], $"Elements are nested more than {MostDepth} deep here.", "Is a closing tag missing above?");
        else
            CloseAbove(0);

        return open[0];
    }

    private void OnError(HtmlParseError error, TextPosition at)
    {
        if (error is not (HtmlParseError.EOF or HtmlParseError.AttributeNameInvalid or HtmlParseError.AttributeNameExpected))
            return;

        var message = error == HtmlParseError.EOF ? "The file ends within a tag or a comment." : "This tag cannot be read.";
        Report(Problems.Syntax.At(new(file, at.Line, Math.Max(1, at.Column)), message, "Is a quote or a '>' missing?"));
    }

    private void AddText(HtmlToken token)
    {
        var siblings = open[^1].Children;
        if (siblings is [.., { Name: MarkupNode.TextName } earlier])
            siblings[^1] = earlier with { Text = earlier.Text + token.Data };
        else
            siblings.Add(new(MarkupNode.TextName, token.Position.Line, token.Position.Column) { Text = token.Data });
    }

    private string Open(HtmlTagToken tag)
    {
        if (open[^1].Name == "p" && EndParagraphs.Contains(tag.Name))
            open.RemoveAt(open.Count - 1);

        var node = new MarkupNode(tag.Name, tag.Position.Line, tag.Position.Column);
        foreach (var attribute in tag.Attributes)
        {
            var column = attribute.Position.Column + attribute.Name.Length + "=\"".Length;
            node.Attributes.Add(new(attribute.Name, attribute.Value, attribute.Position.Line, column));
        }

        open[^1].Children.Add(node);
        if (tag.IsSelfClosing || Empty.Contains(tag.Name))
            return "";

        open.Add(node);
        return tag.Name;
    }

    private void Close(HtmlToken token)
    {
        if (open.FindLastIndex(node => node.Name == token.Name) is > 0 and var depth)
        {
            CloseAbove(depth);
            open.RemoveAt(depth);
        }
        else if (!Empty.Contains(token.Name))
        {
            var fix = open.Count > 1 ? $"The element that is open is <{open[^1].Name}>." : "Remove it.";
            Report(new(token.Name, token.Position.Line, token.Position.Column), $"This </{token.Name}> closes nothing.", fix);
        }
    }

    private void CloseAbove(int depth)
    {
        foreach (var node in open[(depth + 1)..].Where(node => node.Name != "p"))
            Report(node, $"This <{node.Name}> is never closed.", $"Add </{node.Name}>.");

        open.RemoveRange(depth + 1, open.Count - depth - 1);
    }

    private void Report(MarkupNode node, string message, string fix) =>
        Report(Problems.Syntax.At(new(file, node.Line, node.Column, node.Name.Length + 1), message, fix));

    private void Report(Diagnostic fault)
    {
        if (++faults <= MostFaults)
            report(fault);
    }
}
