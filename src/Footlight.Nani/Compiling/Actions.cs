namespace Footlight.Nani;

/// <summary>
/// What a pick or the end of a wait does, where that is given as arguments. It compiles as if it were nested lines.
/// </summary>
internal sealed class Actions
{
    public Argument? Set { get; private set; }

    public Argument? Goto { get; private set; }

    public Argument? Gosub { get; private set; }

    public List<(string Line, SourceSpan Where)> Lines { get; } = [];

    public bool Resumes { get; private set; } = true;

    public bool IsEmpty => Set is null && Goto is null && Gosub is null && Lines.Count == 0;

    /// <summary>Moves the actions out of a command's arguments.</summary>
    public static Actions TakeFrom(CommandDefinition command, List<Argument> arguments, Catalog catalog)
    {
        var actions = new Actions();
        var caption = arguments.FindIndex(argument => argument.Name is null && argument.Value.Contains('['));
        if (caption >= 0)
            arguments[caption] = actions.TakeInlineCommands(arguments[caption], catalog);

        arguments.RemoveAll(argument => actions.Take(command, argument));
        return actions;
    }

    private bool Take(CommandDefinition command, Argument argument)
    {
        if (argument.Name is null || command.Find(argument.Name)?.Name is not { } parameter)
            return false;

        if (parameter == "play")
            Resumes = !argument.Value.Equals("false", StringComparison.OrdinalIgnoreCase);
        if (!command.BecomesBlock(parameter))
            return false;

        switch (parameter)
        {
            case "set":
                Set = argument with { Name = null };
                break;
            case "goto":
                Goto = argument with { Name = null };
                break;
            case "gosub":
                Gosub = argument with { Name = null };
                break;
            default:
                TakeLines(argument);
                break;
        }

        return true;
    }

    private void TakeLines(Argument argument)
    {
        var list = argument.Value;
        var isQuoted = argument.Value is ['"', .., '"'];
        var (start, last) = isQuoted ? (1, list.Length - 1) : (0, list.Length);
        for (var end = start; end <= last; end++)
        {
            if (end < last && (list[end] != ',' || list.AsSpan(0, end).EndsWith('\\')))
                continue;

            var written = list[start..end].TrimStart();
            var line = (isQuoted ? written.Replace("\\\"", "\"") : written).Replace("\\,", ",").TrimEnd();
            if (line.Length > 0)
                Lines.Add((line, argument.Where.Slice(end - written.Length, 0)));

            start = end + 1;
        }
    }

    // In "Go[sfx Bell]" the writer means the command for the pick. Brackets around anything else are part of the caption.
    private Argument TakeInlineCommands(Argument caption, Catalog catalog)
    {
        var text = caption.Value;
        var first = Lines.Count;
        foreach (var piece in Enumerable.Reverse(TextLine.Split(text, 0, emptyBracketsAreText: true)))
        {
            if (!piece.IsCommand || piece.End == text.Length)
                continue;

            var inner = text[piece.Start..piece.End];
            var name = inner.Split(' ')[0];
            if (name is not [>= 'a' and <= 'z', ..] || catalog.FindCommand(name) is null || (name == inner && name != "br"))
                continue;
            if (name != "br")
                Lines.Insert(first, ("@" + inner, caption.Where.Slice(piece.Start - 1, 0)));

            text = string.Concat(text.AsSpan(0, piece.Start - 1), name == "br" ? "<br>" : "", text.AsSpan(piece.End + 1));
        }

        return caption with { Value = text };
    }
}
