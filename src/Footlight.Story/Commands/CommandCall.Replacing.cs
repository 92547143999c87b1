namespace Footlight.Story;

// A call of a command that replaces another is a chain: it holds the same call of its original, and so on.
public sealed partial class CommandCall
{
    /// <summary>The same call of the command that this one replaces, if any.</summary>
    internal CommandCall? Original { get; private init; }

    /// <summary>The same call of the command that replaces no other.</summary>
    internal CommandCall Innermost => Original?.Innermost ?? this;

    /// <summary>How many commands this one stands in for.</summary>
    internal int Depth => Original is null ? 0 : Original.Depth + 1;

    /// <summary>A call of <c>print</c> for a plain line, whose text needs no more reading.</summary>
    internal CommandCall WithText(Template text) => With(null, parameter => new(parameter, Where, null, text));

    /// <summary>This call with another text as its nameless value, where that is a text.</summary>
    internal CommandCall WithText(StoryText text) => With(null, parameter => parameter.Type.Syntax == ValueSyntax.Text
        ? new(parameter, Where, text, null)
        : BoundArgument.Plain(parameter, text.ToString(), Where, Dialect.Default));

    /// <summary>This call with other arguments.</summary>
    /// <exception cref="StoryException">There is no such parameter, or the value does not suit it.</exception>
    internal CommandCall With(IEnumerable<ChangedArgument> changes, Dialect dialect)
    {
        var call = this;
        foreach (var (name, value) in changes)
        {
            var changed = Definition.Find(name)
                ?? throw new StoryException(Problems.GameCode,
                    $"The original @{Definition.Name} has no parameter called '{name}'.",
                    Spelling.Suggest(name, Innermost.Definition.Parameters.Select(parameter => parameter.Name)));
            if (Definition.BecomesBlock(changed.Name))
            {
                throw new StoryException(Problems.GameCode,
                    $"'{name}' of @{Definition.Name} is compiled into the script, so a command cannot change it.",
                    changed.Name == "do" ? null : $"Replace @{changed.Name} instead.");
            }

            call = call.With(changed.IsNameless ? null : name,
                parameter => value is null ? null : BoundArgument.Plain(parameter, value, Where, dialect));
        }

        return call;
    }

    /// <summary>Runs it on behalf of the command that replaces it.</summary>
    /// <exception cref="StoryException">It lacks a value that it needs.</exception>
    internal void RunAsOriginal(StoryContext story)
    {
        if (FindLack() is { } lack)
            throw lack;

        story.RunAs(this);
    }

    /// <summary>Tells the command, and each original that ran, that play leaves its block.</summary>
    internal void Leave(Block block, StoryContext story)
    {
        var host = story.Here with { Step = block.Host };
        story.Block = block;
        var call = this;
        while (call is not null)
        {
            story.Call = call;
            if (call.FindLack() is null && call.Create(host, story) is IBlockCommand command)
                command.Leave(story);

            call = call.Original is null ? null : ReplacedBlocks.OriginalThatRan(call.Original, host, story);
        }
    }

    private CommandCall With(string? name, Func<ParameterDefinition, BoundArgument?> bind)
    {
        var changed = new CommandCall(Definition, [.. arguments], Where)
        {
            Original = Original?.With(name, bind),
            condition = condition,
            wait = wait,
        };
        if (Definition.IndexOf(name) is >= 0 and var index)
            changed.arguments[index] = bind(Definition.Parameters[index]);

        return changed;
    }
}
