namespace Footlight.Ink;

/// <summary>A tag, cut into its first word and the rest.</summary>
internal sealed record WrittenTag
{
    public WrittenTag(string text)
    {
        Text = text;
        var end = text.AsSpan().IndexOfAny(' ', ':') is >= 0 and var index ? index : text.Length;
        var rest = text[end..].TrimStart();
        Word = text[..end];
        HasColon = rest.StartsWith(':');
        Value = (HasColon ? rest[1..] : rest).Trim();
    }

    public string Text { get; }

    /// <summary>Its first word, as it is written.</summary>
    public string Word { get; }

    /// <summary>That word in lower case.</summary>
    public string Name => Word.ToLowerInvariant();

    public bool HasColon { get; }

    public string Value { get; }

    public SourceSpan Where { get; private init; }

    /// <summary>Whether it has an expression in it, so that only the text before that is known.</summary>
    public bool IsComputed { get; private init; }

    /// <summary>Whether it stands within the brackets of a choice, where it is about the option and does not run.</summary>
    public bool IsInCaption { get; private init; }

    public static IEnumerable<WrittenTag> In(InkStory story) => In(story.Program.Code);

    /// <summary>Those that come before the story's first words and its first divert.</summary>
    public static IEnumerable<WrittenTag> AtTopOf(InkStory story)
    {
        var code = story.Program.Code;
        var isInTag = false;
        var end = Array.FindIndex(code, instruction =>
        {
            isInTag = instruction.Op == Op.BeginTag || (isInTag && instruction.Op != Op.EndTag);
            return instruction.Op is Op.Jump or Op.Tunnel or Op.Choice or Op.Done or Op.End
                || (!isInTag && instruction.Op == Op.Text && !string.IsNullOrWhiteSpace(instruction.Text));
        });
        return In(code.AsSpan(0, Math.Max(0, end))).Where(tag => !tag.IsComputed);
    }

    public static List<WrittenTag> In(ReadOnlySpan<Instruction> code)
    {
        List<WrittenTag> tags = [];
        var strings = 0;
        for (; !code.IsEmpty; code = code[1..])
        {
            strings = Math.Max(0, strings + (code[0].Op == Op.BeginString ? 1 : code[0].Op == Op.EndString ? -1 : 0));
            WrittenTag? tag = code switch
            {
                [{ Op: Op.WholeTag } whole, ..] => new(whole.Text) { Where = whole.Where },
                [{ Op: Op.BeginTag }, { Op: Op.Text } text, { Op: Op.EndTag }, ..] =>
                    new(Output.Tidy(text.Text)) { Where = text.Where },
                [{ Op: Op.BeginTag }, { Op: not Op.EndTag } begun, ..] =>
                    new(begun.Text) { Where = begun.Where, IsComputed = true },
                _ => null,
            };
            if (tag is not null)
                tags.Add(tag with { IsInCaption = strings > 0 });
        }

        return tags;
    }
}
