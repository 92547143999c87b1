using System.Buffers;
using System.Text;

namespace Footlight.Ink;

internal sealed partial class Parser
{
    private static readonly SearchValues<char> MayEndText = SearchValues.Create("{}|#\n\\-<[]\"");

    private readonly StringBuilder letters = new();
    private bool isInChoice, isInString, isInTag;

    private void ReadTextLine(List<Node> body)
    {
        var line = ReadMixedText();
        if (line.Count == 0)
            throw scan.Expected("text");

        TrimEnd(line, "");
        CloseTag(line);
        if (line is not [Mark { Op: Op.BeginTag }, ..])
            line.Add(new TextNode("\n") { Where = scan.Here });

        body.AddRange(line);
    }

    private List<Node> ReadClosedText()
    {
        var content = ReadMixedText();
        CloseTag(content);
        return content;
    }

    /// <summary>Text, glue, tags and braces, and then any diverts.</summary>
    private List<Node> ReadMixedText()
    {
        List<Node> content = [];
        while (true)
        {
            var start = scan.At;
            if (ReadPlainText() is { Length: > 0 } text)
                content.Add(new TextNode(text) { Where = scan.From(start) });

            if (scan.Take("<>"))
                content.Add(new Mark(Op.Glue));
            else if (scan.Next == '{')
                ReadBraces(content);
            else if (scan.Next == '#' && !isInString)
                OpenTag(content);
            else
                break;
        }

        if (isInChoice || isInString || !(scan.Sees("->") || scan.Sees("<-")))
            return content;

        CloseTag(content);
        TrimEnd(content, " ");
        ReadDiverts(content);
        return content;
    }

    private string ReadPlainText()
    {
        letters.Clear();
        while (scan.Rest.IndexOfAny(MayEndText) is >= 0 and var plain)
        {
            letters.Append(scan.Rest[..plain]);
            scan.At += plain;
            var isText = scan.Next switch
            {
                '\\' => true,
                '-' => scan[1] != '>',
                '<' => scan[1] is not ('-' or '>'),
                '[' or ']' => !isInChoice,
                '"' => !isInString,
                _ => false,
            };
            if (!isText || (scan.Take("\\") && scan.Next == '\n'))
                break;

            letters.Append(scan.Next);
            scan.At++;
        }

        return letters.ToString();
    }

    private void OpenTag(List<Node> content)
    {
        CloseTag(content);
        scan.At++;
        content.Add(new Mark(Op.BeginTag) { Where = scan.SkipSpaces().Here });
        isInTag = true;
    }

    private void CloseTag(List<Node> content)
    {
        if (isInTag)
            content.Add(new Mark(Op.EndTag));

        isInTag = false;
    }

    private static void TrimEnd(List<Node> content, string ending)
    {
        if (content is not [.., TextNode last])
            return;

        var text = last.Text.TrimEnd(' ', '\t') + ending;
        if (text.Length == 0)
            content.RemoveAt(content.Count - 1);
        else
            content[^1] = last with { Text = text };
    }
}
