using System.Runtime.InteropServices;

namespace Footlight.Story;

// How a command's text becomes a call.
public sealed partial class CommandCall
{
    // Up to 1.19 every command took 'wait', whether or not it took any time.
    private static readonly ParameterDefinition WaitParameter = new("wait", ParameterTypes.Boolean, "", false, false, []);

    /// <summary>Reads a command such as <c>back Harbour time:2</c>, which has no <c>@</c> or brackets around it.</summary>
    /// <param name="text">The command.</param>
    /// <param name="catalog">The commands that exist.</param>
    /// <param name="dialect">The version of the language.</param>
    /// <param name="where">Where the text starts.</param>
    /// <param name="report">Takes every problem found.</param>
    /// <returns>Null where the command is unknown, or lacks something that it cannot run without.</returns>
    public static CommandCall? Parse(
        string text, Catalog catalog, Dialect dialect, SourceSpan where, Action<Diagnostic> report)
    {
        if (Split(text, catalog, dialect, where, report) is not var (definition, arguments))
            return null;

        var call = Bind(definition, arguments, dialect, where.Slice(0, text.Length), report);
        call?.written = arguments;
        return call;
    }

    /// <summary>Binds arguments to a command. One that does not suit its parameter is reported and left out.</summary>
    /// <returns>Null where the command lacks something that it cannot run without.</returns>
    public static CommandCall? Bind(CommandDefinition definition, IReadOnlyList<Argument> arguments, Dialect dialect,
        SourceSpan where, Action<Diagnostic> report)
    {
        var call = Blank(definition, where);
        var isUsable = true;
        foreach (var argument in arguments)
        {
            try
            {
                call.Take(argument, dialect, report);
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                report(CodeFaults.Describe(fault, argument.Where));
                isUsable &= definition.FindAny(argument.Name) is { IsRequired: false };
            }
        }

        if (isUsable && call.FindLack() is { } lack)
        {
            report(lack.At(where));
            return null;
        }

        if (call.wait is not null)
            call.written = arguments;

        return isUsable ? call : null;
    }

    internal static (CommandDefinition, List<Argument>)? Split(string text, Catalog catalog, Dialect dialect, SourceSpan where,
        Action<Diagnostic> report)
    {
        var words = CommandLexer.Split(text, out var strayQuote);
        if (words.Count == 0)
        {
            report(Problems.Syntax.At(where, "The command has no name."));
            return null;
        }

        var name = text[words[0].Start..words[0].End].TrimEnd(':');
        if (catalog.FindCommand(name) is not { } definition)
        {
            report(Problems.UnknownCommand.At(where.Slice(words[0].Start, words[0].Length),
                $"There is no command called '{name}', so it is skipped.",
                Spelling.Suggest(name, catalog.Commands.Select(command => command.Name))));
            return null;
        }

        var arguments = new CommandParser(text, definition, dialect, where, report).Read(CollectionsMarshal.AsSpan(words)[1..]);
        var strayColumn = where.Column + strayQuote;
        var holder = strayQuote < 0
            ? -1
            : arguments.FindIndex(each => (uint)(strayColumn - each.Where.Column) < each.Where.Length);
        if (holder >= 0)
        {
            report(Problems.LikelyMistake.At(where.Slice(strayQuote, 1), "This quote has no partner, so it is left out."));
            arguments[holder] = arguments[holder] with
            {
                Value = arguments[holder].Value.Remove(strayColumn - arguments[holder].Where.Column, 1),
            };
        }

        return (definition, arguments);
    }

    internal static bool IsCondition(string name) => Condition.Polarity(name) is not null;

    /// <summary>Whether every command takes a parameter of this name.</summary>
    internal static bool IsShared(string name) => IsCondition(name) || WaitParameter.AnswersTo(name);

    private static CommandCall Blank(CommandDefinition definition, SourceSpan where) =>
        new(definition, new BoundArgument?[definition.Parameters.Count], where)
        {
            Original = definition.Original is { } original ? Blank(original, where) : null,
        };

    private void Take(Argument argument, Dialect dialect, Action<Diagnostic> report)
    {
        if (Definition.FindAny(argument.Name) is not null)
            TakeOwn(argument, dialect, report);
        else if (argument.Name is not { } name)
            return;
        else if (Condition.Polarity(name) is { } wanted)
            condition = new(Expression.Parse(BoundArgument.UnwrapCode(argument.Value), dialect), wanted, condition);
        else if (WaitParameter.AnswersTo(name))
            TakeWait(argument, dialect, report);
        else
        {
            report(Problems.UnknownParameter.At(argument.Where,
                $"@{Definition.Name} has no parameter called '{name}', so it is ignored.",
                Spelling.Suggest(name, Definition.Parameters.Select(parameter => parameter.Name))));
        }
    }

    private void TakeOwn(Argument argument, Dialect dialect, Action<Diagnostic> report)
    {
        var index = Definition.IndexOf(argument.Name);
        if (index < 0)
        {
            Original?.TakeOwn(argument, dialect, report);
            return;
        }

        var parameter = Definition.Parameters[index];
        if (arguments[index] is not null)
            report(Problems.LikelyMistake.At(argument.Where, $"'{parameter.Name}' is given twice; the last one counts."));

        arguments[index] = BoundArgument.Read(parameter, argument, dialect);
        try
        {
            Original?.TakeOwn(argument, dialect, _ => { });
        }
        catch (StoryException)
        {
            // A replacement may take values that its original cannot, and pass on others.
        }
    }

    private void TakeWait(Argument argument, Dialect dialect, Action<Diagnostic> report)
    {
        try
        {
            wait = BoundArgument.Read(WaitParameter, argument, dialect);
        }
        catch (StoryException fault)
        {
            report(Problems.LikelyMistake.At(argument.Where, $"{fault.Message} So 'wait' is ignored."));
        }
    }

    /// <summary>The fault of a required parameter that has no value, if there is one.</summary>
    private StoryException? FindLack()
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            if (Definition.Parameters[i] is { IsRequired: true } parameter && arguments[i] is null)
                return new(Problems.MissingParameter, $"@{Definition.Name} needs '{parameter.Name}'.", parameter.Summary);
        }

        return null;
    }
}
