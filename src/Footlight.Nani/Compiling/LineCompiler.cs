namespace Footlight.Nani;

/// <summary>Compiles one command or text line into steps.</summary>
internal sealed class LineCompiler(ScriptSource source, Catalog catalog, Dialect dialect, StepList output)
{
    private readonly HashSet<string> speakers = [];
    private readonly TextIds? referenced = source.Text.Contains("|#&", StringComparison.Ordinal) ? new(source.Text) : null;
    private int depth;

    /// <summary>Everyone who has spoken so far.</summary>
    public IReadOnlySet<string> Speakers => speakers;

    public CommandStep CompileCommand(string text, SourceSpan where, bool hasNestedLines = false)
    {
        text = referenced?.ResolveReferences(text) ?? text;
        return CommandCall.Split(text, catalog, dialect, where, output.Report) is var (command, arguments)
            ? Compile(command, arguments, where.Slice(0, text.Length), hasNestedLines)
            : output.Add(new CommandStep(null));
    }

    public void CompileText(ReadOnlyMemory<char> line, SourceSpan where)
    {
        line = referenced?.ResolveReferences(line.ToString()).AsMemory() ?? line;
        var prefix = TextLine.PrefixLength(line.Span);
        var speaker = prefix > 0 ? CompilePrefix(line.Span[..prefix], where) : null;
        var start = prefix > 0 ? line.Length - line.Span[(prefix + 1)..].TrimStart().Length
            : line.Span is ['\\', '@' or '#' or ';', ..] ? 1 : 0;

        if (line.Span[start..].Contains('['))
            CompilePieces(line, start, speaker, where);
        else
            AddText(line[start..], speaker, where.Slice(start, line.Length - start)).EndsLine = true;
    }

    private CommandStep Compile(CommandDefinition command, List<Argument> arguments, SourceSpan where, bool hasNestedLines)
    {
        var isOption = command.Role == CommandRole.Option;
        var actions = isOption || command.Role == CommandRole.Timer ? Actions.TakeFrom(command, arguments, catalog) : null;
        if (hasNestedLines && actions is { IsEmpty: false })
            output.Report(
                Problems.LikelyMistake.At(where, "This option has lines under it, so its goto, gosub, set and do are ignored.",
                    "Write them as commands among those lines."));

        var step = output.Add(
            new CommandStep(CommandCall.Bind(command, arguments, dialect, where, output.Report)) { IsOption = isOption });
        if (hasNestedLines || actions is null || (actions.IsEmpty && !isOption))
            return step;

        step.Block = output.AddBlock(step);
        CompileActions(actions);
        output.Add<Step>(isOption ? new EndPickStep(actions.Resumes) : new LeaveStep(step));
        step.Block.After = output.Count;
        return step;
    }

    private void CompileActions(Actions actions)
    {
        if (actions.Set is { } set)
            Add("set", set);

        foreach (var (line, where) in actions.Lines)
        {
            if (++depth > Limits.Nesting)
                output.Report(Problems.Syntax.At(where, $"Commands are nested more than {Limits.Nesting} deep here."));
            else if (line.StartsWith('@'))
                CompileCommand(line[1..], where.Slice(1, 0));
            else
                CompileText(line.AsMemory(), where);

            depth--;
        }

        if (actions.Goto is { } jump)
            Add("goto", jump);
        else if (actions.Gosub is { } call)
            Add("gosub", call);
    }

    private void Add(string command, params Argument[] arguments) =>
        output.Add(new CommandStep(catalog.FindCommand(command) is { } definition
            ? CommandCall.Bind(definition, arguments, dialect, arguments[0].Where, output.Report)
            : null));

    private string CompilePrefix(ReadOnlySpan<char> prefix, SourceSpan where)
    {
        var dot = TextLine.AppearanceDot(prefix);
        where = where.Slice(0, prefix.Length);
        if (dot >= 0)
            Add("char", new(null, prefix.ToString(), where), new("wait", "false", where));

        var id = dot >= 0 ? prefix[..dot] : prefix;
        if (!speakers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(id, out var speaker))
            speakers.Add(speaker = id.ToString());

        return speaker;
    }

    private TextStep AddText(ReadOnlyMemory<char> text, string? speaker, SourceSpan where)
    {
        Template? template = null;
        try
        { template = text.Span.ContainsAny('\\', '{', '|') ? Template.Parse(text.ToString(), dialect) : null; }
        catch (StoryException fault) { output.Report(fault.At(where)); }
        return output.Add(new TextStep(text, template, speaker));
    }

    private void CompilePieces(ReadOnlyMemory<char> line, int start, string? speaker, SourceSpan where)
    {
        var conditions = new InlineConditions(output);
        var latest = default(TextStep);
        var skip = default(CommandCall);
        List<Argument> early = [];
        var pieces = TextLine.Split(line.Span, start, emptyBracketsAreText: !dialect.IndentNests);
        if (pieces.Count > Limits.LinePieces)
        {
            output.Report(
                Problems.Syntax.At(where, $"This line has more than {Limits.LinePieces} pieces, so it is skipped.", "Split it."));
            return;
        }

        var hasWords = pieces.Exists(piece => !piece.IsCommand && !line.Span[piece.Start..piece.End].IsWhiteSpace());
        foreach (var piece in pieces)
        {
            var text = line[piece.Start..piece.End];
            var at = where.Slice(piece.Start, piece.End - piece.Start);
            if (!piece.IsCommand)
            {
                if (!hasWords)
                    continue;

                latest = AddText(text, speaker, at);
                if (early.Count > 0)
                {
                    latest.Options = early;
                    early = [];
                }
            }
            else if (ReadInline(text.Span, at) is var (command, arguments))
            {
                if (command.Name is not ("<" or ">" or "skipInput"))
                {
                    conditions.Compile(command.Role, at, isHost => Compile(command, arguments, at, isHost));
                    continue;
                }

                var options = PrintOptions.Of(command, arguments);
                if (options.Print.Count > 0)
                    (latest is null ? early : latest.Options ??= []).AddRange(options.Print);

                skip = options.MaySkip ? CommandCall.Bind(command, options.Rest, dialect, at, output.Report) ?? skip : skip;
            }
        }

        conditions.CloseAll();
        output.Add(new EndLineStep(dialect.BareCommandLinesWait, skip));
    }

    private (CommandDefinition, List<Argument>)? ReadInline(ReadOnlySpan<char> text, SourceSpan where) =>
        text.TrimStart().StartsWith(';')
            ? null
            : CommandCall.Split(text is ['<', not ' ', ..] ? $"< {text[1..]}" : text.ToString(),
                catalog, dialect, where, output.Report);
}
