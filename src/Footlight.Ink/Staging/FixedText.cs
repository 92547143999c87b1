namespace Footlight.Ink;

/// <summary>What a line or a choice's caption always says, for the lines in which nothing varies.</summary>
internal sealed record FixedText(string Text, bool IsCaption)
{
    public static FixedText? Of(InkStory story, int line)
    {
        var code = story.Lines[line];
        foreach (var instruction in code)
            if (instruction.Op == Op.Choice)
                return OfChoice(code, instruction);

        var isInTag = false;
        var text = "";
        foreach (var instruction in code)
        {
            if (instruction.Op is Op.BeginTag or Op.EndTag)
                isInTag = instruction.Op == Op.BeginTag;
            else if (isInTag)
                continue;
            else if (instruction is { Op: Op.Text, Text: "\n" } && text.Length > 0)
                return Made(text, isCaption: false);
            else if (instruction.Op == Op.Text)
                text += instruction.Text.TrimEnd('\n');
            else if (instruction is { Op: Op.Jump, Target: Container { Name: "s" } start } && Plain(start.Content) is { } begun)
                text += begun;
            else if (instruction.Op is Op.Print or Op.Glue or Op.Passes
                || (text.Length > 0 && instruction.Op is Op.Jump or Op.JumpIf))
                return null;
        }

        return null;
    }

    private static FixedText? OfChoice(ReadOnlySpan<Instruction> code, Instruction choice)
    {
        var flags = (ChoiceFlags)choice.Number;
        var start = flags.HasFlag(ChoiceFlags.StartText) ? Plain(choice.Owner!.Branches.FirstOrDefault()?.Content ?? []) : "";
        var inStrings = code.ToArray().SkipWhile(each => each.Op != (start == "" ? Op.BeginString : Op.EndString));
        var menu = flags.HasFlag(ChoiceFlags.MenuText)
            ? Plain(inStrings.SkipWhile(each => each.Op != Op.BeginString).Skip(1).TakeWhile(each => each.Op != Op.EndString))
            : "";
        return start is null || menu is null ? null : Made(start + menu, isCaption: true);
    }

    private static string? Plain(IEnumerable<Instruction> code)
    {
        var text = "";
        var isInTag = false;
        foreach (var instruction in code)
        {
            if (instruction.Op is Op.BeginTag or Op.EndTag)
                isInTag = instruction.Op == Op.BeginTag;
            else if (!isInTag && instruction.Op == Op.Text)
                text += instruction.Text;
            else if (!isInTag && instruction.Via?.Text != Machine.ReturnTemp)
                return null;
        }

        return text;
    }

    private static FixedText? Made(string text, bool isCaption) =>
        (isCaption ? text.Trim(' ', '\t') : Output.Tidy(text)) is { Length: > 0 } tidy ? new(tidy, isCaption) : null;
}
