namespace Footlight.Scene;

/// <summary>Works out an element's style from the rules that match it.</summary>
internal static class Cascade
{
    /// <summary>A <c>style</c> attribute may be different on every frame.</summary>
    private const int MostRemembered = 256;

    public static ComputedStyle StyleOf(Match match, ComputedStyle parent)
    {
        var known = parent.OfChildren ??= [];
        if (known.TryGetValue(match, out var style))
            return style;
        if (known.Count == MostRemembered)
            known.Clear();

        return known[match] = Compute(match.Declarations(), parent);
    }

    /// <summary>The values of a style with some more declarations on top, as at a key frame.</summary>
    public static object[] Overlay(ComputedStyle style, List<Declaration> declarations, ComputedStyle parent)
    {
        var values = style.CopyValues();
        var context = new ValueContext(style.Viewport)
        {
            FontSize = style[Css.FontSize],
            RootFontSize = style.RootFontSize,
            CurrentColor = style[Css.Color],
        };
        foreach (var declaration in declarations)
            Apply(declaration, values, style.Variables, context, parent);

        return values;
    }

    private static ComputedStyle Compute(List<Declaration> declarations, ComputedStyle parent)
    {
        var variables = VariablesOf(declarations, parent.Variables);
        var values = parent.Inherit();
        var context = new ValueContext(parent.Viewport)
        {
            FontSize = parent[Css.FontSize],
            RootFontSize = parent.RootFontSize.Or(parent[Css.FontSize]),
            CurrentColor = parent[Css.Color],
        };

        // The font and the colour come first, since other values are relative to them.
        foreach (var declaration in declarations)
            if (declaration.SetsContext)
                Apply(declaration, values, variables, context, parent);

        var size = values[Css.FontSize.Index];
        var color = values[Css.Color.Index];
        var relative = new ValueContext(parent.Viewport)
        {
            FontSize = (float)size,
            RootFontSize = parent.RootFontSize.Or((float)size),
            CurrentColor = (Color)color,
        };

        // The shorthand "font" is read again in its turn, so that it resets the parts that were set before it.
        foreach (var declaration in declarations)
        {
            if (declaration.Name == "font")
                Apply(declaration, values, variables, context, parent);
            else if (!declaration.SetsContext)
                Apply(declaration, values, variables, relative, parent);
        }

        values[Css.FontSize.Index] = size;
        return new(values, variables, parent.Viewport, relative.RootFontSize);
    }

    private static Variables? VariablesOf(List<Declaration> declarations, Variables? inherited)
    {
        Variables? own = null;
        foreach (var declaration in declarations)
            if (declaration.IsVariable)
                (own ??= new(inherited)).Set(declaration);

        return own ?? inherited;
    }

    private static void Apply(Declaration declaration, object[] values, Variables? variables,
        ValueContext context, ComputedStyle parent)
    {
        if (declaration.Target is not { } target)
            return;

        var terms = declaration.UsesVariables ? Variables.Substitute(declaration.Terms, variables) : declaration.Terms;
        var keyword = Declaration.GlobalKeyword(terms);
        var expanded = keyword is null && terms is not null ? Declaration.Expand(target, terms, context) : null;

        // A value that cannot be read is passed over, unless that shows only once its variables are known.
        if (keyword is null && expanded is null && !declaration.UsesVariables)
            return;

        var parts = target.Parts;
        for (var i = 0; i < parts.Length; i++)
        {
            var part = parts[i];
            var inherits = expanded is null && (keyword == "inherit" || (keyword != "initial" && part.IsInherited));
            values[part.Index] = inherits ? parent.ValueOf(part) : expanded?[i] ?? part.Initial;
        }
    }

    /// <summary>All that decides an element's style, apart from its parent's.</summary>
    /// <param name="Rules">The rules that match it, the weakest first.</param>
    /// <param name="Hints">Declarations that its attributes stand for, which any rule overrides.</param>
    /// <param name="Inline">Its <c>style</c> attribute.</param>
    internal sealed record Match(StyleRule[] Rules, string? Hints, string? Inline)
    {
        public bool Equals(Match? other)
        {
            if (other is null || Rules.Length != other.Rules.Length || Inline != other.Inline || Hints != other.Hints)
                return false;

            for (var i = 0; i < Rules.Length; i++)
                if (Rules[i] != other.Rules[i])
                    return false;

            return true;
        }

        public override int GetHashCode()
        {
            var hash = Inline?.Length ?? 0;
            foreach (var rule in Rules)
                hash = (hash * 31) + rule.Offset;

            return hash;
        }

        public List<Declaration> Declarations()
        {
            List<Declaration> all = [];
            foreach (var rule in Rules)
                if (rule.IsDefault)
                    all.AddRange(rule.Declarations);

            if (Hints is not null)
                all.AddRange(SheetParser.ReadDeclarations(Hints));

            foreach (var rule in Rules)
                if (!rule.IsDefault)
                    all.AddRange(rule.Declarations);

            if (Inline is not null)
                all.AddRange(SheetParser.ReadDeclarations(Inline));

            all.AddRange(all.FindAll(static declaration => declaration.IsImportant));
            return all;
        }
    }
}
