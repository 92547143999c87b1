namespace Footlight.Nani;

/// <summary>How far a command's nested lines reach.</summary>
/// <param name="LeastIndent">A line that is indented less is outside. With 0, indentation means nothing.</param>
/// <param name="EndsAtLabel">Whether the next label ends them, for want of an <c>@endIf</c>.</param>
internal readonly record struct Extent(int LeastIndent, bool EndsAtLabel = false)
{
    public bool IsFlat => LeastIndent == 0;
}

/// <summary>Looks ahead to tell nesting from cosmetic indentation, and a menu that waits from one that runs on.</summary>
internal sealed class Layout
{
    private const int Level = 4;

    // An old menu may be followed by a question or two for the player before its @stop. More than that is the story going on.
    private const int LongestPrompt = 2;
    private const int FurthestStop = 200;

    private readonly List<SourceLine> lines;
    private readonly Dialect dialect;
    private readonly CommandRole[] roles;
    private readonly HashSet<int> paired = [];
    private readonly Dictionary<string, int> labels = new(StringComparer.OrdinalIgnoreCase);

    public Layout(List<SourceLine> lines, Catalog catalog, Dialect dialect)
    {
        this.lines = lines;
        this.dialect = dialect;
        roles = new CommandRole[lines.Count];
        Stack<int> flatIfs = [];
        for (var i = 0; i < lines.Count; i++)
        {
            if (lines[i].Kind == LineKind.Label && !dialect.PromptsHalt)
                labels.TryAdd(lines[i].LabelName, i);
            if (lines[i].Kind != LineKind.Command)
                continue;

            roles[i] = catalog.FindCommand(lines[i].CommandName.ToString())?.Role ?? CommandRole.None;
            if (roles[i] == CommandRole.If && !Nests(i))
                flatIfs.Push(i);
            if (roles[i] == CommandRole.EndIf && !EndsIndentedIf(i) && flatIfs.TryPop(out var opener))
                paired.UnionWith([opener, i]);
        }
    }

    public CommandRole RoleOf(int index) => roles[index];

    public bool ClosesFlatIf(int index) => roles[index] == CommandRole.EndIf && paired.Contains(index);

    /// <summary>How far the lines under a command reach, or null where it has none.</summary>
    public Extent? ExtentOf(int index, CommandRole role, Branches? branches)
    {
        var indent = lines[index].Indent;
        Extent byLevel = new(((indent / Level) + 1) * Level), byAnyIndent = new(indent + 1);
        return role switch
        {
            CommandRole.If when paired.Contains(index) => new(0),
            CommandRole.If => Nests(index) ? byLevel : IsIndentedUnder(index) ? byAnyIndent : new(0, EndsAtLabel: true),
            CommandRole.Else when branches is { Extent.IsFlat: true } => branches.Extent,
            CommandRole.Else or CommandRole.Host or CommandRole.Random => Nests(index) ? byLevel : byAnyIndent,
            CommandRole.Option or CommandRole.OptionalHost => Nests(index) && !IsCosmeticTab(index) ? byLevel : null,
            _ => null,
        };
    }

    /// <summary>What is probably wrong with the lines under a command, if anything.</summary>
    public (string Message, string? Fix)? FaultIn(int index, CommandRole role, Extent? extent) => role switch
    {
        CommandRole.If when extent is { EndsAtLabel: true } =>
            ("This @if has no @endIf and no indented lines, so it reaches to the next label.",
                "Indent its lines, or add @endIf."),
        CommandRole.Host or CommandRole.Random when !IsIndentedUnder(index) =>
            ($"@{lines[index].CommandName} has no lines under it.", "Indent them by four spaces."),
        CommandRole.Option when extent is null && dialect.PromptsHalt && IsIndentedUnder(index) && !IsCosmeticTab(index) =>
            ("The next line is indented by fewer than four spaces, so it does not belong to this option.", null),
        _ => null,
    };

    /// <summary>
    /// Whether the script goes on from a line to wait for an open menu by itself, as old scripts do with <c>@stop</c>.
    /// </summary>
    public bool WaitFollows(int index)
    {
        var texts = 0;
        var passedLabel = false;
        for (var looked = 0; index < lines.Count && looked < FurthestStop; index++, looked++)
        {
            var line = lines[index];
            passedLabel |= line.Kind == LineKind.Label;
            if (line.Kind == LineKind.Text && (++texts > LongestPrompt || passedLabel))
                return false;
            if (roles[index] == CommandRole.Option)
                return texts == 0 || looked == 1;
            if (line.IsCommand("stop") || line.IsCommand("wait") || line.IsCommand("return") || line.IsCommand("gosub")
                || line.IsCommand("clearChoice") || line.IsCommand("await"))
                return true;
            if (line.IsCommand("title"))
                return false;
            if (!line.IsCommand("goto") || line.Has(" if:"))
                continue;
            if (LabelReachedBy(line) is not { } label)
                return false;

            index = label;
            passedLabel = true;
        }

        return false;
    }

    private int? LabelReachedBy(SourceLine jump)
    {
        if (jump.Content.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries) is not [_, ['.' or '#', .. var name]])
            return null;

        return labels.TryGetValue(name, out var index) ? index : null;
    }

    private bool IsIndentedUnder(int index) => index + 1 < lines.Count && lines[index + 1].Indent > lines[index].Indent;

    private bool Nests(int index) =>
        dialect.IndentNests && index + 1 < lines.Count && lines[index + 1].Indent / Level > lines[index].Indent / Level;

    // Naninovel ignores tabs before 1.22. They nest here all the same, except under an option that has a jump of its own.
    private bool IsCosmeticTab(int index) => !dialect.HasFreeValues && lines[index + 1].Column <= lines[index + 1].Indent
        && (lines[index].Has(" goto:") || lines[index].Has(" gosub:"));

    // An @endIf right under the indented lines of an @if at its own level closes that one, and not a flat one further out.
    private bool EndsIndentedIf(int index)
    {
        if (!dialect.IndentNests)
            return false;

        var above = index - 1;
        while (above >= 0 && (lines[above].Indent / Level > lines[index].Indent / Level || roles[above] == CommandRole.Else))
            above--;

        return above >= 0 && roles[above] == CommandRole.If && Nests(above)
            && lines[above].Indent / Level == lines[index].Indent / Level;
    }
}
