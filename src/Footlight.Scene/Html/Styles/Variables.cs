namespace Footlight.Scene;

/// <summary>The custom properties that an element sets, over those that it inherits.</summary>
internal sealed class Variables(Variables? outer)
{
    /// <summary>Each variable can double the one before, so a few lines could otherwise fill the memory.</summary>
    private const int MostTerms = 2000;

    private const int MostDepth = 64;

    private readonly Dictionary<string, Declaration> declared = [];
    private readonly Dictionary<string, Term[]?> resolved = [];

    public static Variables Parse(string declarations)
    {
        var variables = new Variables(null);
        foreach (var declaration in SheetParser.ReadDeclarations(declarations))
            variables.Set(declaration);

        return variables;
    }

    public void Set(Declaration declaration) => declared[declaration.Name] = declaration;

    public Term[]? Find(string name) => Find(name, depth: 0);

    /// <summary>The terms with each <c>var()</c> replaced. Null where one has neither a value nor a fallback.</summary>
    public static Term[]? Substitute(Term[] terms, Variables? scope, int depth = 0)
    {
        List<Term> result = [];
        var size = 0;
        foreach (var term in terms)
        {
            var replacement = term.Kind == TermKind.Function ? Replace(term, scope, depth + 1) : [term];
            if (replacement is null || (size += SizeOf(replacement)) > MostTerms)
                return null;

            result.AddRange(replacement);
        }

        return [.. result];
    }

    private static int SizeOf(Term[] terms)
    {
        var size = terms.Length;
        foreach (var term in terms)
            size += SizeOf(term.Arguments);

        return size;
    }

    private static Term[]? Replace(Term function, Variables? scope, int depth)
    {
        if (depth > MostDepth)
            return null;
        if (function.Text != "var")
            return Substitute(function.Arguments, scope, depth) is { } inside ? [function with { Arguments = inside }] : null;

        if (function.Arguments is not [var name, .. var rest])
            return null;

        return scope?.Find(name.Text, depth)
            ?? (rest is [{ Text: "," }, .. var fallback] ? Substitute(fallback, scope, depth) : null);
    }

    private Term[]? Find(string name, int depth)
    {
        if (resolved.TryGetValue(name, out var terms))
            return terms;
        if (!declared.TryGetValue(name, out var declaration))
            return outer?.Find(name, depth);

        // One that is reached again while it is being worked out depends on itself, and has no value.
        resolved[name] = null;
        return resolved[name] = Substitute(declaration.Terms, this, depth);
    }
}
