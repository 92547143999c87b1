namespace Footlight.Scene;

// Which rules match the element, the style that they give, and how that moves.
internal sealed partial class TagNode
{
    private static readonly string[] PseudoNames = ["before", "slider-track", "slider-fill", "slider-thumb", "after"];

    private Cascade.Match match = new([], null, null);
    private ComputedStyle? inherited;
    private ComputedStyle? resting;
    private CssTransitions? transitions;
    private List<CssAnimation> animations = [];
    private TagNode?[]? pseudos;
    private List<TagNode>? parts;
    private bool needsMatch = true;
    private bool needsVisit = true;
    private bool hasMoved;
    private bool hasJustStarted;

    /// <summary>Its style as it shows now, part of the way through any motion.</summary>
    public ComputedStyle Style { get; private set; } = null!;

    public TagStates States { get; private set; }

    /// <summary>The states that some rule depends on. A change in any other needs no restyling.</summary>
    public TagStates WatchedStates { get; set; }

    /// <summary>Its items, with its pseudo-elements around them.</summary>
    public List<TagNode> Parts => pseudos is null ? Items : parts ??= GatherParts();

    /// <summary>Whether it is moving, in a way that has an end.</summary>
    public bool WillSettle =>
        transitions?.IsRunning == true
            || animations.Exists(static each => each is { HasEnded: false, IsEndless: false, IsLeftBehind: false });

    private bool IsPseudo => Tag.Name[0] == ':';

    /// <summary>Has the rules looked through again, for it and all within it.</summary>
    public void Rematch()
    {
        needsMatch = true;
        RequestVisit();
    }

    public void SetState(TagStates states, bool isOn)
    {
        var before = States;
        States = isOn ? States | states : States & ~states;
        if (((before ^ States) & WatchedStates) != 0)
            (Document.Sheets.LooksSideways ? Owner ?? this : this).Rematch();

        OnStatesChanged(before);
    }

    /// <summary>Has it match <c>:leaving</c>. Only the motion which that starts keeps it there.</summary>
    public void StartLeaving()
    {
        Visit(static node => node.animations.ForEach(static each => each.IsLeftBehind = true));
        SetState(TagStates.Leaving, true);
    }

    /// <summary>Brings its style, and those within it, up to date.</summary>
    public void Restyle(ComputedStyle parent, bool rematch)
    {
        rematch |= needsMatch;
        if (!rematch && !needsVisit && parent == inherited)
            return;

        if (rematch && !IsPseudo)
            MatchRules();

        var style = rematch || parent != inherited ? Cascade.StyleOf(match, parent) : resting!;
        inherited = parent;
        if (style != resting)
            Rest(style);
        if (hasMoved)
            ShowStyle();

        needsMatch = needsVisit = hasMoved = false;

        // Motion makes a new style on every frame, which children need only where they inherit what moves.
        var passesMotion = transitions?.TouchesInherited == true || animations.Exists(static each => each.TouchesInherited);
        var all = Parts;
        for (var i = 0; i < all.Count; i++)
            if (!all[i].Tag.IsText)
                all[i].Restyle(passesMotion ? Style : style, rematch);
    }

    /// <summary>Lets time pass, and says whether it is still moving.</summary>
    public bool Advance(float seconds)
    {
        // Motion starts from its beginning, however long the host had slept before.
        if (hasJustStarted)
            seconds = Math.Min(seconds, 0.1f);

        hasJustStarted = false;
        transitions?.Advance(seconds);
        foreach (var animation in animations.FindAll(static each => !each.HasEnded))
        {
            animation.Advance(seconds);
            if (animation is { HasEnded: true, IsLeftBehind: false } && !IsLeaving)
                Run(Tag.OnEnded);
        }

        hasMoved = true;
        RequestVisit();
        return IsInMotion();
    }

    public void Settle()
    {
        transitions?.Advance(Extent.Limit);
        foreach (var animation in animations)
            if (!animation.IsEndless)
                animation.Advance(Extent.Limit);
    }

    private bool IsInMotion() => transitions?.IsRunning == true || animations.Exists(static each => !each.HasEnded);

    private void RequestVisit()
    {
        for (var node = this; node is not null; node = node.Owner)
            node.needsVisit = true;
    }

    private void MatchRules()
    {
        var rules = Document.Sheets.RulesFor(this);
        var hasPseudoRules = Array.Exists(rules, static rule => rule.Selector.Pseudo is not null);
        var own = hasPseudoRules ? Array.FindAll(rules, static rule => rule.Selector.Pseudo is null) : rules;
        match = new(own, TagHints.Of(Tag), Tag["hidden"] is null ? Tag.Style : "display: none");
        if (hasPseudoRules || pseudos is not null)
            MatchPseudos(rules);
    }

    private void MatchPseudos(StyleRule[] rules)
    {
        pseudos ??= new TagNode?[PseudoNames.Length];
        for (var i = 0; i < pseudos.Length; i++)
        {
            var name = PseudoNames[i];
            var own = Array.FindAll(rules, rule => rule.Selector.Pseudo == name);
            var exists = name is "before" or "after" ? own.Length > 0 && Content is null : TagRange.HasPart(Tag, name);
            if (exists != pseudos[i] is not null)
            {
                pseudos[i]?.Remove();
                pseudos[i] = exists ? holder.Add(new TagNode(Document, this, new("::" + name))) : null;
                parts = null;
                MarkLayout();
            }

            pseudos[i]?.match = new(own, null, null);
        }
    }

    private List<TagNode> GatherParts()
    {
        List<TagNode> all = [];
        for (var i = 0; i < pseudos!.Length; i++)
        {
            if (i == pseudos.Length - 1)
                all.AddRange(Items);
            if (pseudos[i] is { } pseudo)
                all.Add(pseudo);
        }

        return all;
    }

    /// <summary>Takes the style that the rules give now, and starts any motion toward it.</summary>
    private void Rest(ComputedStyle style)
    {
        var mayGlide = resting is { Display: not "none" } && resting.Viewport == style.Viewport
            && !style.Viewport.WantsLessMotion;
        if (mayGlide && CssTransitions.AreWanted(style))
            (transitions ??= new()).Follow(resting!, Style, style);
        else
            transitions = null;

        resting = style;
        hasMoved = true;
        FollowAnimations(style);
        if (!IsInMotion() || Document.Moving.Contains(this))
            return;

        Document.Moving.Add(this);
        hasJustStarted = true;
    }

    private void FollowAnimations(ComputedStyle style)
    {
        var names = style.Display == "none" ? [] : style.Get(Css.Animation.Subject);
        if (animations.Count == 0 && names is [] or ["none"])
            return;

        var old = animations;
        animations = [];
        for (var i = 0; i < names.Length; i++)
        {
            if (Document.Sheets.AnimationNamed((string)names[i], style.Viewport) is not { } frames)
                continue;

            var animation = old.Find(each => ReferenceEquals(each.Frames, frames)) ?? new(frames);
            animation.Follow(style, i, inherited!);
            animations.Add(animation);
        }
    }

    private void ShowStyle()
    {
        var before = Style;
        Style = resting!;
        if (transitions?.IsRunning == true || animations.Count > 0)
        {
            var values = Style.CopyValues();
            foreach (var animation in animations)
                animation.ApplyTo(values);

            transitions?.ApplyTo(values);
            Style = Style.With(values);
        }

        // An inline element is part of its owner's text, whose spans carry its colour.
        if (before is null || Box is null || !Style.LaysOutLike(before)
            || !Mixing.AreSame(Style.Get(Css.Content), before.Get(Css.Content)))
            MarkLayout();

        Dress();
    }
}
