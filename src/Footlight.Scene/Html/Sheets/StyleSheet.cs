namespace Footlight.Scene;

/// <summary>CSS, for the tags of an <see cref="Html"/> element. Keep it, since it remembers what it has read.</summary>
public sealed class StyleSheet
{
    private readonly Dictionary<string, List<StyleRule>> rulesByKey = [];

    /// <summary>Reads CSS. As in a browser, what is broken or not supported is passed over.</summary>
    public StyleSheet(string css)
        : this(css, isDefault: false)
    {
    }

    internal StyleSheet(string css, bool isDefault)
    {
        IsDefault = isDefault;
        new SheetParser(css, this).ReadSheet();
    }

    /// <summary>Whether it is the sheet that gives elements their usual look, which every other overrides.</summary>
    internal bool IsDefault { get; }

    internal List<StyleRule> Rules { get; } = [];

    internal List<KeyFrames> Animations { get; } = [];

    /// <summary>What could not be read, apart from declarations.</summary>
    internal List<SheetFault> Faults { get; } = [];

    /// <summary>Whether a selector looks at an element's neighbours.</summary>
    internal bool LooksSideways { get; private set; }

    internal void Add(StyleRule rule)
    {
        Rules.Add(rule);
        LooksSideways |= rule.Selector.LooksSideways;
        var key = rule.Selector.Key;
        if (!rulesByKey.TryGetValue(key, out var rules))
            rulesByKey[key] = rules = [];

        rules.Add(rule);
    }

    /// <summary>The rules whose subject must have a tag name, class or id; for <c>*</c>, those that need none.</summary>
    internal List<StyleRule>? RulesFor(string key) => rulesByKey.TryGetValue(key, out var rules) ? rules : null;
}

/// <summary>One selector with its declarations.</summary>
internal sealed class StyleRule(Selector selector, DeclarationBlock block, MediaQuery? media, bool isDefault, int offset)
{
    public Selector Selector => selector;

    public DeclarationBlock Block => block;

    public List<Declaration> Declarations => block.Declarations;

    public MediaQuery? Media => media;

    public bool IsDefault => isDefault;

    public int Offset => offset;
}

/// <summary>What stands between two braces. Most rules never match, so it is read when one first does.</summary>
internal sealed class DeclarationBlock(string css, int start, int end)
{
    public List<SheetFault> Faults { get; } = [];

    public List<Declaration> Declarations => field ??= SheetParser.ReadDeclarations(css, start, end, Faults);

    public bool NamesFiles { get; } = css.AsSpan(start, end - start).Contains("url(", StringComparison.Ordinal);
}

/// <summary>An <c>@keyframes</c> rule.</summary>
internal sealed record KeyFrames(string Name, List<KeyFrame> Frames, MediaQuery? Media);

internal sealed record KeyFrame(float At, DeclarationBlock Block);

/// <summary>Something in a style sheet that is passed over.</summary>
/// <param name="Offset">Where it starts.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="IsBroken">Whether it is not CSS at all, as opposed to CSS that is not supported.</param>
internal sealed record SheetFault(int Offset, string Message, bool IsBroken = false);
