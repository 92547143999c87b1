using System.Text;

namespace Footlight.Engine;

/// <summary>An expression of a screen, with where it was written.</summary>
internal sealed record ScreenExpression(string Code, Expression Expression, SourceSpan Where)
{
    /// <summary>Whether it is only a name, which may stand for more than a value can hold, such as a list.</summary>
    public bool IsName => Expression is VariableRead;

    /// <exception cref="StoryException">It cannot be read.</exception>
    public static ScreenExpression Parse(string code, Dialect dialect, SourceSpan where)
    {
        code = code.Trim();
        if (code is ['{', .. var inner, '}'] && !inner.Contains('{'))
            code = inner.Trim();

        return new(code, Expression.Parse(code, dialect), where);
    }
}

/// <summary>Text or an attribute's value, with <c>{expressions}</c> in it.</summary>
/// <param name="Pieces">The plain text before each expression, and after the last.</param>
/// <param name="Holes">The expressions.</param>
internal sealed record ScreenText(string[] Pieces, ScreenExpression[] Holes)
{
    /// <summary>The text as a translator sees it, with its expressions in braces.</summary>
    public string Wording { get; private init; } = "";

    public bool HasWords { get; private init; }

    /// <summary>The expression that is all of it, or null.</summary>
    public ScreenExpression? Only => Pieces is ["", ""] ? Holes[0] : null;

    /// <exception cref="StoryException">An expression cannot be read.</exception>
    public static ScreenText Parse(string source, Dialect dialect, SourceSpan where)
    {
        var (pieces, codes) = Split(source);
        var wording = new StringBuilder(pieces[0]);
        for (var i = 0; i < codes.Count; i++)
            wording.Append('{').Append(codes[i]).Append('}').Append(pieces[i + 1]);

        return new([.. pieces], [.. codes.ConvertAll(code => ScreenExpression.Parse(code, dialect, where))])
        {
            Wording = wording.ToString(),
            HasWords = pieces.Exists(piece => piece.Any(char.IsLetter)),
        };
    }

    /// <summary>The same expressions in a translation. One that it cannot be put into leaves the text as it is.</summary>
    public ScreenText Reworded(string translation)
    {
        if (translation == Wording)
            return this;
        if (Holes.Length == 0)
            return new([translation], []);

        try
        {
            var (pieces, codes) = Split(translation);
            var holes = codes.ConvertAll(code => Array.Find(Holes, hole => hole.Code == code)!);
            return holes.Contains(null!) ? this : new([.. pieces], [.. holes]);
        }
        catch (StoryException)
        {
            return this;
        }
    }

    private static (List<string> Pieces, List<string> Codes) Split(string source)
    {
        if (!source.Contains('{'))
            return ([source], []);

        List<string> pieces = [];
        List<string> codes = [];
        var piece = new StringBuilder();
        for (var i = 0; i < source.Length; i++)
        {
            if (source[i] == '\\' && i + 1 < source.Length && source[i + 1] is '{' or '}')
            {
                piece.Append(source[++i]);
            }
            else if (source[i] != '{')
            {
                piece.Append(source[i]);
            }
            else if (source.IndexOf('}', i) is > 0 and var close)
            {
                pieces.Add(piece.ToString());
                codes.Add(source[(i + 1)..close].Trim());
                piece.Clear();
                i = close;
            }
            else
            {
                throw new StoryException(Problems.Syntax, "This '{' is never closed.", "For a plain brace, write '\\{'.");
            }
        }

        pieces.Add(piece.ToString());
        return (pieces, codes);
    }
}
