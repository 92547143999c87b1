using Word = Footlight.Story.CommandLexer.Word;

namespace Footlight.Story;

/// <summary>A value given to a command.</summary>
/// <param name="Name">The parameter, or null for the nameless one.</param>
/// <param name="Value">The value as written, with any quotes.</param>
/// <param name="Where">Where it was written.</param>
public readonly record struct Argument(string? Name, string Value, SourceSpan Where);

/// <summary>
/// Sorts a command's words into arguments. It knows the command's parameters, which is what lets it accept the forms of
/// every version at once: <c>Run!</c> is a flag only where there is a parameter called <c>run</c>.
/// </summary>
internal sealed class CommandParser(
    string text, CommandDefinition command, Dialect dialect, SourceSpan where, Action<Diagnostic> report)
{
    private readonly List<Argument> arguments = [];

    // The argument that a following word may continue, and where its value starts.
    private (string? Name, int Start, int End)? open;
    private bool hasNameless;

    /// <summary>Where the comment that ends the command starts, once it has been read.</summary>
    public int? CommentStart { get; private set; }

    public List<Argument> Read(ReadOnlySpan<Word> words)
    {
        foreach (var word in words)
        {
            if (StartsComment(word))
            {
                CommentStart = word.Start;
                break;
            }

            if (!TryNamed(word) && !TryFlag(word))
                TakeValue(word);
        }

        Close();
        return arguments;
    }

    private bool TryNamed(Word word)
    {
        var colon = text.IndexOf(':', word.Start, word.Length);
        if (colon < 0 || !CommandLexer.IsName(text.AsSpan(word.Start, colon - word.Start)))
            return false;

        var name = text[word.Start..colon];
        if (!IsKnown(name) && (AwaitsRequiredValue || (OpenSyntax == ValueSyntax.Code && OpenValue.Contains('?'))))
            return false;

        Close();
        hasNameless |= command.Find(name)?.IsNameless == true;
        open = (name, colon + 1, word.End);
        return true;
    }

    private bool TryFlag(Word word)
    {
        var on = text[word.End - 1] == '!';
        if (on == (text[word.Start] == '!'))
            return false;

        var name = on ? text[word.Start..(word.End - 1)] : text[(word.Start + 1)..word.End];
        if (!CommandLexer.IsName(name) || (open is not null && OpenSyntax == ValueSyntax.Code && EndsInOperator(OpenValue)))
            return false;

        var isFlag = command.Find(name) is { } parameter ? parameter.Type == ParameterTypes.Boolean : CommandCall.IsShared(name);
        var couldBeValue = (!hasNameless && command.Nameless is not null) || OpenSyntax != ValueSyntax.Plain;
        if (isFlag ? AwaitsRequiredValue && command.Nameless!.Type.Syntax != ValueSyntax.Plain : couldBeValue)
            return false;

        Close();
        arguments.Add(new(name, on ? "true" : "false", where.Slice(word.Start, word.Length)));
        return true;
    }

    private void TakeValue(Word word)
    {
        var startsNameless = !hasNameless && command.Nameless is not null && !Continues(word);
        if (open is { } current && !startsNameless)
        {
            open = current with { End = word.End };
            return;
        }

        Close();
        if (!startsNameless)
        {
            report(Problems.UnknownParameter.At(where.Slice(word.Start, word.Length),
                $"@{command.Name} has no use for '{text[word.Start..word.End]}' here."));
            return;
        }

        hasNameless = true;
        open = (null, word.Start, word.End);
    }

    private bool Continues(Word word) =>
        open is not null && (dialect.HasFreeValues || OpenValue.Length == 0 || OpenValue[^1] == ','
            || (OpenSyntax == ValueSyntax.Code && (EndsInOperator(OpenValue) || "&|=<>+-*/?:".Contains(text[word.Start]))));

    // Before 1.22 a semicolon separates assignments, so there it starts a comment only where no assignment follows.
    private bool StartsComment(Word word) => text[word.Start] == ';' && (dialect.HasFreeValues || OpenSyntax != ValueSyntax.Code
        || !(text.AsSpan(word.Start).ContainsAny('=', '+') || text.AsSpan(word.Start).Contains("--", StringComparison.Ordinal)));

    private void Close()
    {
        if (open is not var (name, start, end))
            return;

        var value = OpenValue.ToString();
        if (value.Length > 0)
            arguments.Add(new(name, value, where.Slice(end - value.Length, value.Length)));
        else
            report(Problems.Syntax.At(where.Slice(start - name!.Length - 1, name.Length + 1),
                $"'{name}:' has no value after it."));

        open = null;
    }

    private bool IsKnown(string name) => command.Find(name) is not null || CommandCall.IsShared(name);

    private bool AwaitsRequiredValue => !hasNameless && command.Nameless is { IsRequired: true };

    private ReadOnlySpan<char> OpenValue => open is var (_, start, end) ? text.AsSpan(start, end - start).TrimStart() : [];

    private ValueSyntax OpenSyntax => open switch
    {
        null => ValueSyntax.Plain,
        (null, _, _) => command.Nameless!.Type.Syntax,
        var (name, _, _) =>
            CommandCall.IsCondition(name) ? ValueSyntax.Code : command.Find(name)?.Type.Syntax ?? ValueSyntax.Plain,
    };

    private static bool EndsInOperator(ReadOnlySpan<char> code) =>
        code.Length == 0 || ("&|=<>*/?:(".Contains(code[^1]) || code.EndsWith(" and") || code.EndsWith(" or"));
}
