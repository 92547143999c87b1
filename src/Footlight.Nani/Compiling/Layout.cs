namespace Footlight.Nani;

/// <summary>The part that a line plays in a script's structure.</summary>
internal enum Role : byte
{
    None,
    If,
    Else,
    EndIf,
    Option,
    Input,
    Random,

    /// <summary>A command that is nothing without nested lines.</summary>
    Host,

    /// <summary>A command that may have nested lines.</summary>
    OptionalHost,
}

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
    private readonly Role[] roles;
    private readonly HashSet<int> paired = [];
    private readonly Dictionary<string, int> labels = new(StringComparer.OrdinalIgnoreCase);

    public Layout(List<SourceLine> lines, Catalog catalog, Dialect dialect)
    {
        this.lines = lines;
        this.dialect = dialect;
        roles = new Role[lines.Count];
        Stack<int> flatIfs = [];
        for (var i = 0; i < lines.Count; i++)
        {
            if (lines[i].Kind == LineKind.Label && !dialect.PromptsHalt)
                labels.TryAdd(lines[i].LabelName, i);
            if (lines[i].Kind != LineKind.Command)
                continue;

            roles[i] = RoleOf(catalog.FindCommand(lines[i].CommandName.ToString()), dialect);
            if (roles[i] == Role.If && !Nests(i))
                flatIfs.Push(i);
            if (roles[i] == Role.EndIf && !EndsIndentedIf(i) && flatIfs.TryPop(out var opener))
                paired.UnionWith([opener, i]);
        }
    }

    public static Role RoleOf(CommandDefinition? command, Dialect dialect) => command?.Name switch
    {
        "if" or "unless" => Role.If,
        "else" or "elseIf" or "or" => Role.Else,
        "endIf" => Role.EndIf,
        "choice" or "addChoice" => Role.Option,
        "input" => Role.Input,
        "random" => Role.Random,
        "while" or "group" or "async" or "delay" or "trans" => Role.Host,
        "wait" or "finishTrans" => Role.None,
        "printer" when !dialect.HasFreeValues => Role.None,
        _ => command?.TakesBlock == true ? Role.OptionalHost : Role.None,
    };

    public Role RoleOf(int index) => roles[index];

    public bool ClosesFlatIf(int index) => roles[index] == Role.EndIf && paired.Contains(index);

    /// <summary>How far the lines under a command reach, or null where it has none.</summary>
    public Extent? ExtentOf(int index, Role role, Branches? branches)
    {
        var indent = lines[index].Indent;
        Extent byLevel = new(((indent / Level) + 1) * Level), byAnyIndent = new(indent + 1);
        return role switch
        {
            Role.If when paired.Contains(index) => new(0),
            Role.If => Nests(index) ? byLevel : IsIndentedUnder(index) ? byAnyIndent : new(0, EndsAtLabel: true),
            Role.Else when branches is { Extent.IsFlat: true } => branches.Extent,
            Role.Else or Role.Host or Role.Random => Nests(index) ? byLevel : byAnyIndent,
            Role.Option or Role.OptionalHost => Nests(index) && !IsCosmeticTab(index) ? byLevel : null,
            _ => null,
        };
    }

    /// <summary>What is probably wrong with the lines under a command, if anything.</summary>
    public (string Message, string? Fix)? FaultIn(int index, Role role, Extent? extent) => role switch
    {
        Role.If when extent is { EndsAtLabel: true } =>
            ("This @if has no @endIf and no indented lines, so it reaches to the next label.",
                "Indent its lines, or add @endIf."),
        Role.Host or Role.Random when !IsIndentedUnder(index) =>
            ($"@{lines[index].CommandName} has no lines under it.", "Indent them by four spaces."),
        Role.Option when extent is null && dialect.PromptsHalt && IsIndentedUnder(index) && !IsCosmeticTab(index) =>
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
            if (roles[index] == Role.Option)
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
        while (above >= 0 && (lines[above].Indent / Level > lines[index].Indent / Level || roles[above] == Role.Else))
            above--;

        return above >= 0 && roles[above] == Role.If && Nests(above)
            && lines[above].Indent / Level == lines[index].Indent / Level;
    }
}
