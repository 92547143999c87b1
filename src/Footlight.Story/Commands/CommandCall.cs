using System.Runtime.InteropServices;

namespace Footlight.Story;

/// <summary>One use of a command in a script, with its arguments bound. Every script language runs commands through it.</summary>
public sealed class CommandCall
{
    private readonly BoundArgument[] arguments;
    private Condition? condition;
    private Command? constant;

    private CommandCall(CommandDefinition definition, BoundArgument[] arguments, SourceSpan where)
    {
        Definition = definition;
        this.arguments = arguments;
        Where = where;
    }

    /// <summary>The command.</summary>
    public CommandDefinition Definition { get; }

    /// <summary>Where it was written.</summary>
    public SourceSpan Where { get; }

    /// <summary>Whether it has an <c>if</c> or <c>unless</c>.</summary>
    public bool IsConditional => condition is not null;

    internal CommandCall? Original { get; private set; }

    /// <summary>Reads a command such as <c>back Harbour time:2</c>, which has no <c>@</c> or brackets around it.</summary>
    /// <param name="text">The command.</param>
    /// <param name="catalog">The commands that exist.</param>
    /// <param name="dialect">The version of the language.</param>
    /// <param name="where">Where the text starts.</param>
    /// <param name="report">Takes every problem found.</param>
    /// <returns>Null where the command is unknown, or lacks something that it cannot run without.</returns>
    public static CommandCall? Parse(
        string text, Catalog catalog, Dialect dialect, SourceSpan where, Action<Diagnostic> report) =>
        Split(text, catalog, dialect, where, report) is var (definition, arguments)
            ? Bind(definition, arguments, dialect, where.Slice(0, text.Length), report)
            : null;

    /// <summary>Binds arguments to a command. One that does not suit its parameter is reported and left out.</summary>
    /// <returns>Null where the command lacks something that it cannot run without.</returns>
    public static CommandCall? Bind(CommandDefinition definition, IReadOnlyList<Argument> arguments, Dialect dialect,
        SourceSpan where, Action<Diagnostic> report)
    {
        var call = new CommandCall(definition, new BoundArgument[definition.Parameters.Count], where);
        var usable = true;
        foreach (var argument in arguments)
        {
            try
            { call.Take(argument, dialect, report); }
            catch (StoryException fault)
            {
                report(fault.At(argument.Where));
                var index = definition.IndexOf(argument.Name);
                usable &= index >= 0 && !definition.Parameters[index].IsRequired;
            }
        }

        for (var i = 0; usable && i < call.arguments.Length; i++)
        {
            if (definition.Parameters[i] is not { IsRequired: true } parameter || call.arguments[i].Parameter is not null)
                continue;

            report(Problems.MissingParameter.At(where, $"@{definition.Name} needs '{parameter.Name}'.", parameter.Summary));
            usable = false;
        }

        if (definition.Original is { } original)
            call.Original = Bind(original, arguments, dialect, where, _ => { });

        return usable ? call : null;
    }

    /// <summary>Whether its <c>if</c> and <c>unless</c> let it run.</summary>
    public bool Holds(StoryContext story) => condition?.Holds(story) ?? true;

    /// <summary>Runs it, if its condition holds.</summary>
    public void Run(StoryContext story)
    {
        if (Holds(story))
            Execute(story);
    }

    /// <summary>Describes its arguments, and has the command check itself.</summary>
    public void Check(CheckContext check)
    {
        check.Where = Where;
        condition?.Check(check);
        var complete = true;
        foreach (var argument in arguments)
        {
            if (argument.Parameter is null)
                continue;

            argument.Check(check);
            complete &= !(argument.IsComputed && argument.Parameter is { IsRequired: true, Type.Syntax: ValueSyntax.Plain });
        }

        check.Where = Where;
        check.Call = this;
        if (complete)
            Create(check.Here, null).Check(check);
        if (complete)
            Original?.Create(check.Here, null).Check(check);

        check.Call = null;
    }

    /// <summary>Today's wording of a text that this call showed before an edit, or null.</summary>
    public StoryText? Reword(StoryText saved)
    {
        // Of several texts, the saved one could be any, so only a call with one is reworded.
        var texts = Array.FindAll(arguments, argument => argument.Parameter?.Type.Syntax == ValueSyntax.Text);
        return texts is [var only] ? only.Template!.Reword(saved) : null;
    }

    /// <summary>Whether a parameter's value has an expression in it, and so is null while the command is being checked.</summary>
    internal bool Computes(string parameter) =>
        Definition.IndexOf(parameter) is >= 0 and var index && arguments[index].IsComputed;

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

    /// <summary>A call of <c>print</c> for a plain line, whose text needs no more reading.</summary>
    internal CommandCall WithText(string? parameter, Template text)
    {
        if (Definition.IndexOf(parameter) is >= 0 and var index)
            arguments[index] = arguments[index] with { Template = text, Constant = null };

        Original?.WithText(parameter, text);
        return this;
    }

    internal static bool IsCondition(string name) => Condition.Polarity(name) is not null;

    // Up to 1.19 every command took 'wait', whether or not it took any time.
    internal static bool IsShared(string name) => IsCondition(name) || name.Equals("wait", StringComparison.OrdinalIgnoreCase);

    internal void Execute(StoryContext story)
    {
        var outer = story.Call;
        story.Call = this;
        Create(story.Here, story).Run(story);
        story.Call = outer;
    }

    internal Command Create(Place here, StoryContext? story, StoryText? namelessText = null)
    {
        if (constant is not null && namelessText is null)
            return constant;

        var values = new object?[arguments.Length];
        var isConstant = true;
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = arguments[i].Evaluate(here, story);
            isConstant &= !arguments[i].IsComputed;
        }

        if (namelessText is not null && Definition.Nameless?.Type.Syntax == ValueSyntax.Text)
            values[Definition.IndexOf(null)] = namelessText;

        var command = Definition.Create(values);
        if (isConstant && story is not null && namelessText is null)
            constant = command;

        return command;
    }

    private void Take(Argument argument, Dialect dialect, Action<Diagnostic> report)
    {
        var index = Definition.IndexOf(argument.Name);
        if (index >= 0)
        {
            var parameter = Definition.Parameters[index];
            if (arguments[index].Parameter is not null)
                report(Problems.LikelyMistake.At(argument.Where, $"'{parameter.Name}' is given twice; the last one counts."));

            arguments[index] = BoundArgument.Read(parameter, argument, dialect);
        }
        else if (argument.Name is not { } name || Definition.Find(name) is not null)
            return;
        else if (Condition.Polarity(name) is { } wanted)
            condition = new(Expression.Parse(BoundArgument.UnwrapCode(argument.Value), dialect), wanted, condition);
        else if (!IsShared(name))
        {
            report(Problems.UnknownParameter.At(argument.Where,
                $"@{Definition.Name} has no parameter called '{name}', so it is ignored.",
                Spelling.Suggest(name, Definition.Parameters.Select(parameter => parameter.Name))));
        }
    }

    private sealed record Condition(Expression Expression, bool Wanted, Condition? Also)
    {
        public static bool? Polarity(string name) => name.ToLowerInvariant() switch
        {
            "if" or "conditionalexpression" => true,
            "unless" or "invertedconditionalexpression" => false,
            _ => null,
        };

        public bool Holds(StoryContext story) => (Also?.Holds(story) ?? true) && Expression.Evaluate(story).IsTrue == Wanted;

        public void Check(CheckContext check)
        {
            Also?.Check(check);
            Expression.Check(check);
        }
    }
}
