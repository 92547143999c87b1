namespace Footlight.Tools;

/// <summary>How a story uses one variable.</summary>
internal sealed class VariableUse
{
    /// <summary>The steps at which its value can decide something.</summary>
    public List<int> DecidesAt { get; } = [];

    /// <summary>The variables that its new values are worked out from, each with the step that does so.</summary>
    public List<(int Step, VariableUse Source)> Sources { get; } = [];

    /// <summary>The constants that it is compared with.</summary>
    public HashSet<Value> Constants { get; } = [];

    /// <summary>Whether it is used in any other way than by comparing it with a constant.</summary>
    public bool IsOpaque { get; set; }

    public bool MayFall { get; set; }

    /// <summary>Its place in the sets of <see cref="Liveness"/>; null for a variable that never decides anything.</summary>
    public int? Bit { get; set; }

    /// <summary>The number above which the story cannot tell its values apart, as with a counter that only ever rises.</summary>
    public double Ceiling { get; set; } = double.PositiveInfinity;
}

/// <summary>What the explorer knows of a story before it plays: its flow, and what that flow can depend on.</summary>
internal sealed class StorySurvey : CheckContext
{
    private readonly Dictionary<string, VariableUse> uses = new(StringComparer.OrdinalIgnoreCase);
    private VariableUse? target;
    private int step;

    public StorySurvey(Game game, IServiceProvider services) : base(game.Scenario, services)
    {
        Steps = new(Scenario);
        // Code, and ink with its shared variables, can read anything without saying so.
        ReadsAnything = ReadsUnlockables = game.Files.Paths.Any(path =>
            path.StartsWith("code/", StringComparison.OrdinalIgnoreCase))
            || Scenario.Scripts.Any(script => !script.File.EndsWith(".nani", StringComparison.OrdinalIgnoreCase));
        foreach (var script in Scenario.Scripts)
            Survey(script);

        FindDeciders();
    }

    public StepGraph Steps { get; }

    /// <summary>The variables that can decide something, in the order of their bits.</summary>
    public List<VariableUse> Deciders { get; } = [];

    /// <summary>The steps from which play may go anywhere.</summary>
    public List<int> OpenEnds { get; } = [];

    /// <summary>The steps that ask whether they have been played before.</summary>
    public HashSet<Place> Watched { get; } = [];

    public bool ReadsAnything { get; private set; }

    public bool ReadsUnlockables { get; private set; }

    public bool AsksWhichScriptsWerePlayed { get; private set; }

    public bool AsksHowMuchWasPlayed { get; private set; }

    /// <summary>How a variable is used, if it can decide anything.</summary>
    public VariableUse? this[string variable] => uses.GetValueOrDefault(variable) is { Bit: not null } use ? use : null;

    /// <summary>Every constant that anything is compared with.</summary>
    public IEnumerable<Value> AllConstants => uses.Values.SelectMany(use => use.Constants).Distinct();

    public override void MayGoTo(Place place) => Steps.Jumps.Add((step, Steps[place]));

    public override void MayGoAnywhere() => OpenEnds.Add(step);

    public override void Reads(string variable) => Read(variable).IsOpaque = true;

    public override void Shows(StoryText text, string? speaker = null)
    {
        foreach (var token in text.Wording.Contains("<@", StringComparison.Ordinal) ? Markup.Read(text.Wording) : [])
            if (token.Tag == Markup.Event)
                CommandCall.Parse(token.Value, Scenario.Catalog, Scenario.Dialect, Where, _ => { })?.Check(this);
    }

    internal override void Compares(string variable, Value constant) => Read(variable).Constants.Add(constant);

    internal override void Displays(string variable) { }

    internal override void Returns() => Leaves();

    internal override void Assigns(string? variable, Expression? value, bool mayLower)
    {
        ReadsAnything |= variable is null && mayLower;
        target = variable is null ? null : UseOf(variable);
        target?.MayFall |= mayLower;
        value?.Check(this);
        target = null;
    }

    internal override void Calls(string function, int argumentCount)
    {
        switch (function.ToLowerInvariant())
        {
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

    private VariableUse UseOf(string variable) => uses.TryGetValue(variable, out var use) ? use : uses[variable] = new();

    private VariableUse Read(string variable)
    {
        var use = UseOf(variable);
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
