namespace Footlight.Tools;

/// <summary>What the explorer knows of a story before it plays: its flow, and what that flow can depend on.</summary>
internal sealed class StorySurvey : CheckContext
{
    private readonly Dictionary<string, VariableUse> uses = new(StringComparer.OrdinalIgnoreCase);
    private readonly Game game;
    private readonly Script? title;
    private readonly HashSet<string>? readByScreens;
    private readonly bool hasScreens;
    private VariableUse? target;
    private int step;
    private bool isReadingNames;
    private bool worksWithNames;

    public StorySurvey(Game game, IServiceProvider services) : base(game.Scenario, services)
    {
        this.game = game;
        title = StartFinder.TitleOf(game)?.Script;
        Steps = new(Scenario);
        Scenery = new(Steps);
        // Code, and ink with its shared variables, can read anything without saying so.
        ReadsAnything = ReadsUnlockables = game.Files.Paths.Any(path =>
            path.StartsWith("code/", StringComparison.OrdinalIgnoreCase))
            || Scenario.Scripts.Any(script => !script.File.EndsWith(".nani", StringComparison.OrdinalIgnoreCase));

        // A screen can read at any step while it is open, and its buttons can lead anywhere.
        hasScreens = game.Screens.Keys.Any(
            key => !key.Contains('/') && MenuPages.Find(key, game) is null && !MenuPages.IsAutomatic(key));
        readByScreens = hasScreens ? ScreenFacts.Deciders(game, services) : [];
        ReadsUnlockables |= hasScreens;
        ReadsAnything |= readByScreens is null;

        ReadsAnything |= game.Config.Variables.Any(variable => HidesCommand(variable.Value))
            || game.Config.Text.Any(text => HidesCommand(text.Value));
        foreach (var script in Scenario.Scripts)
            Survey(script);

        FindDeciders();
    }

    public StepGraph Steps { get; }

    public Scenery Scenery { get; }

    /// <summary>The variables that can decide something, in the order of their bits.</summary>
    public List<VariableUse> Deciders { get; } = [];

    /// <summary>The steps from which play may go anywhere.</summary>
    public List<int> OpenEnds { get; } = [];

    /// <summary>The steps that ask whether they have been played before.</summary>
    public HashSet<Place> Watched { get; } = [];

    /// <summary>Whether something reads variables that it does not name.</summary>
    public bool ReadsAnything { get; private set; }

    /// <summary>Whether the flow between steps says nothing of when a variable is read.</summary>
    public bool ReadsAnywhere => ReadsAnything || hasScreens;

    public bool ReadsUnlockables { get; private set; }

    /// <summary>The first line that unlocks each id.</summary>
    public Dictionary<string, SourceSpan> Unlocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a save goes on from another place than where it was made.</summary>
    public bool HasSavesElsewhere { get; private set; }

    /// <summary>Whether a text that is translated can decide something.</summary>
    public bool DependsOnLanguage =>
        game.Locales.Count > 0 && (worksWithNames || game.Config.Text.Names.Any(name => this[name] is not null));

    public bool AsksWhichScriptsWerePlayed { get; private set; }

    public bool AsksHowMuchWasPlayed { get; private set; }

    /// <summary>Whether anything that outlasts a playthrough can decide what happens.</summary>
    public bool AsksAboutLegacy =>
        ReadsAnything || ReadsUnlockables || AsksWhatWasPlayed
            || uses.Values.Any(use => use.IsShared && (use.Bit is not null || use.GoesIntoSums));

    public bool AsksWhatWasPlayed => Watched.Count > 0 || AsksWhichScriptsWerePlayed || AsksHowMuchWasPlayed;

    /// <summary>How a variable is used, if it can decide anything.</summary>
    public VariableUse? this[string variable] => uses.GetValueOrDefault(variable) is { Bit: not null } use ? use : null;

    /// <summary>Every constant that anything is compared with.</summary>
    public IEnumerable<Value> AllConstants => uses.Values.SelectMany(use => use.Constants).Distinct();

    public override void MayGoTo(Place place) => Steps.Jumps.Add((step, Steps[place]));

    /// <summary>How a variable is used, whether or not its value can decide anything.</summary>
    public VariableUse? Find(string variable) => uses.GetValueOrDefault(variable);

    /// <summary>Whether a screen may decide something by a variable, or by another that it goes into.</summary>
    public bool MattersToScreens(string variable) =>
        hasScreens && (readByScreens?.Contains(variable) != false || GoesIntoSums(variable));

    public bool GoesIntoSums(string variable) => Find(variable) is { GoesIntoSums: true };

    public override void MayGoAnywhere()
    {
        OpenEnds.Add(step);
        Scenery.Exclude(step);
    }

    public override void Reads(string variable) => Read(variable).IsOpaque = true;

    public override void Shows(StoryText text, string? speaker = null)
    {
        Scenery.Exclude(step);
        if (speaker is not null)
            NameOf(speaker)?.Check(this, isShown: true);
        if (!text.Wording.Contains('<'))
            return;

        foreach (var command in Markup.EventsIn(text.Wording))
        {
            ReadsAnything |= command.Contains('{');
            CommandCall.Parse(command, Scenario.Catalog, Scenario.Dialect, Where, _ => { })?.Check(this);
        }

        Markup.Resolve(text.Wording, CheckShown, (_, _) => "");
    }

    internal override void Compares(string variable, Value constant, bool isByOrder)
    {
        var use = Read(variable);
        use.Constants.Add(constant);
        use.IsOrdered |= isByOrder;
    }

    internal override void Displays(string variable) { }

    internal override void Returns() => Steps.Returns.Add(step);

    internal override void Runs(CommandCall call)
    {
        Scenery.Note(step, call, Here);
        if (call is { Definition.Name: "unlock", Arguments: [{ Constant: string id }, ..] })
            Unlocks.TryAdd(id, call.Where);
        if (call is { Definition.Name: "showUI", Arguments: [{ Constant: IEnumerable<string> screens }, ..] })
            Steps.Openings.AddRange(screens.Select(screen => (step, screen)));
    }

    internal override void ResumesElsewhere() => HasSavesElsewhere = true;

    internal override void MayDoAnything() => ReadsAnything = true;

    internal override void Asks(string variable) => UseOf(variable).IsAsked = true;

    internal override void Shares(string? variable)
    {
        if (variable is null)
            ReadsAnything = true;
        else
            UseOf(variable).IsShared = true;
    }

    internal override void Assigns(string? variable, Expression? value, Operator? combine)
    {
        ReadsAnything |= (variable is null && combine is not null)
            || (value is Constant constant && HidesCommand(constant.Value));
        var use = variable is null ? null : UseOf(variable);
        use?.IsSetByTitle |= Here.Script == title;
        if (use is not null && combine is not null)
        {
            use.IsCombined = use.GoesIntoSums = true;
            use.MayFall |= combine.Symbol != "+"
                || value is not Constant { Value: { Kind: ValueKind.Number, AsNumber: >= 0 } };
        }

        // What goes into anything but a plain sum decides there and then, if only whether the step fails.
        target = value is { IsPlain: true } ? use : null;
        value?.Check(this);
        target = null;
    }

    internal override void Calls(string function, int argumentCount)
    {
        if (function.ToLowerInvariant() is "isunlocked" or "hasplayed" or "calculateprogress" or "select")
            Scenery.Exclude(step);

        switch (function.ToLowerInvariant())
        {
            case "select":
                Reads("selector");
                break;
            case "getname" when !isReadingNames:
                worksWithNames |= Call?.Definition.Name != "print";
                isReadingNames = true;
                foreach (var id in game.Config.Characters.Names)
                    NameOf(id)?.Check(this);

                isReadingNames = false;
                break;
            case "isunlocked":
                ReadsUnlockables = true;
                break;
            case "calculateprogress":
                AsksHowMuchWasPlayed = true;
                break;
            case "hasplayed" when argumentCount == 0:
                Watched.Add(Here);
                break;
            case "hasplayed":
                AsksWhichScriptsWerePlayed = true;
                break;
        }
    }

    protected override void NeverContinues() => Steps.Leaves[step] = true;

    private void Survey(Script script)
    {
        for (var (first, i) = (Steps[new(script, 0)], 0); i < script.StepCount; i++)
        {
            step = first + i;
            target = null;
            // A check that throws is for 'check' to report. Here it means that nothing is known of the step.
            try
            { Visit(new(script, i)); }
            catch (Exception fault) when (fault is not OutOfMemoryException) { ReadsAnything = true; }
        }
    }

    // A text with an event tag in it runs that tag wherever it is shown.
    private static bool HidesCommand(Value value) =>
        value.Kind == ValueKind.Text && value.ToString().Contains("<@", StringComparison.Ordinal);

    private Template? NameOf(string id) =>
        ActorSort.Characters.ConfigOf(id, game).Name is { } name && name.Contains('{')
            ? Template.Parse(name, Scenario.Dialect)
            : null;

    private Value CheckShown(string code)
    {
        try
        {
            if (Expression.Parse(code, Scenario.Dialect) is not VariableRead and var expression)
                expression.Check(this);
        }
        catch (StoryException)
        {
            // It is reported when the text is shown, whatever the variables are.
        }

        return "";
    }

    private VariableUse UseOf(string variable)
    {
        if (!uses.TryGetValue(variable, out var use))
            uses[variable] = use = new() { IsShared = VariableNames.IsGlobal(variable, Scenario.Dialect) };

        return use;
    }

    private VariableUse Read(string variable)
    {
        var use = UseOf(variable);
        Scenery.Exclude(step);
        use.GoesIntoSums |= target is not null;
        if (target is null)
            use.DecidesAt.Add(step);
        else
            target.Sources.Add((step, use));

        return use;
    }

    // A variable decides where a condition or command reads it, and where it goes into one that decides.
    private void FindDeciders()
    {
        void Add(VariableUse use)
        {
            if (use.Bit is not null)
                return;

            use.Bit = Deciders.Count;
            Deciders.Add(use);
            if (use is { IsOpaque: false, MayFall: false, Constants.Count: > 0 }
                && use.Constants.All(each => each.Kind == ValueKind.Number))
                use.Ceiling = use.Constants.Max(each => each.ToNumber()) + 1;
        }

        foreach (var use in uses.Values.Where(use => use.DecidesAt.Count > 0))
            Add(use);

        for (var i = 0; i < Deciders.Count; i++)
        {
            foreach (var (at, source) in Deciders[i].Sources)
            {
                source.DecidesAt.Add(at);
                Add(source);
            }
        }
    }
}
