using System.Globalization;

namespace Footlight.Scene;

/// <summary>Reads selectors.</summary>
internal sealed class SelectorReader(string text)
{
    private const int IdWeight = 1 << 16, ClassWeight = 1 << 8;

    /// <summary>Matching tries every ancestor for each compound, so a long selector could take very long.</summary>
    private const int MostCompounds = 32;

    /// <summary>Each <c>:is()</c> within another searches the ancestors anew.</summary>
    private const int MostNesting = 3;

    private int at;
    private int compounds;
    private int nesting;

    private char Next => at < text.Length ? text[at] : '\0';

    /// <summary>Null where any of them is broken or not supported.</summary>
    public static List<Selector>? ReadList(string text)
    {
        var reader = new SelectorReader(text);
        var list = reader.ReadSelectors(isInner: false);
        return reader.at == text.Length ? list : null;
    }

    private List<Selector>? ReadSelectors(bool isInner)
    {
        List<Selector> list = [];
        do
        {
            if (!isInner)
                compounds = 0;
            if (ReadSelector() is not { } selector)
                return null;

            list.Add(selector);
        }
        while (Take(','));
        return list;
    }

    private Selector? ReadSelector()
    {
        Selector? selector = null;
        for (SkipSpace(); Next is not ('\0' or ',' or ')'); SkipSpace())
        {
            if (selector?.Pseudo is not null || ++compounds > MostCompounds)
                return null;

            var combinator = selector is not null && Next is '>' or '+' or '~' ? text[at++] : ' ';
            selector = new() { Earlier = selector, Combinator = combinator, Specificity = selector?.Specificity ?? 0 };
            SkipSpace();
            if (!ReadCompound(selector))
                return null;
        }

        return selector;
    }

    private bool ReadCompound(Selector selector)
    {
        var start = at;
        if (!Take('*') && ReadName().ToLowerInvariant() is { Length: > 0 } name)
        {
            // A document has one root, which stands for both.
            selector.Name = name == "html" ? Tag.RootName : name;
            selector.Specificity++;
        }

        while (Next is '.' or '#' or '[' or ':')
        {
            var mark = text[at++];
            selector.Specificity += mark == '#' ? IdWeight : ClassWeight;
            if (mark != '[' && Next != ':' && !Term.IsNamePart(Next))
                return false;
            if (mark == '.')
                selector.Classes.Add(ReadName());
            else if (mark == '#')
                selector.Id = ReadName();
            else if (!(mark == '[' ? ReadAttribute(selector) : ReadPseudo(selector)))
                return false;
        }

        return at > start;
    }

    private bool ReadAttribute(Selector selector)
    {
        var name = ReadName().ToLowerInvariant();
        var value = Take('=') ? ReadUpTo(']').Trim().Trim('"', '\'') : null;
        selector.Tests.Add(node => node.Tag[name] is { } actual && (value is null || value == actual));
        return Take(']');
    }

    private bool ReadPseudo(Selector selector)
    {
        var isElement = Take(':');
        var name = ReadName().ToLowerInvariant();
        if (isElement || name is "before" or "after")
        {
            selector.Pseudo = name;
            selector.Specificity += 1 - ClassWeight;
            return name is "before" or "after" or "slider-track" or "slider-fill" or "slider-thumb";
        }

        if (StateOf(name) is not TagStates.None and var state)
        {
            selector.States |= state;
            return true;
        }

        if (name == "root")
            selector.Name = Tag.RootName;
        else if ((Take('(') ? ReadFunction(name, selector) : TestOf(name)) is { } test)
            selector.Tests.Add(test);
        else
            return false;

        return true;
    }

    private static TagStates StateOf(string name) => name switch
    {
        "hover" => TagStates.Hover,
        "active" => TagStates.Active,
        "focus" => TagStates.Focus,
        "focus-visible" => TagStates.FocusVisible,
        "focus-within" => TagStates.FocusWithin,
        "leaving" => TagStates.Leaving,
        _ => TagStates.None,
    };

    private static Func<TagNode, bool>? TestOf(string name) => name switch
    {
        "disabled" => node => node.Tag.IsDisabled,
        "enabled" => node => !node.Tag.IsDisabled,
        "checked" => node => node.Tag["checked"] is not null,
        "first-child" => node => node.Previous is null,
        "last-child" => node => node.IsLast,
        "only-child" => node => node.Previous is null && node.IsLast,
        "empty" => node => node.Items.Count == 0,
        _ => null,
    };

    private Func<TagNode, bool>? ReadFunction(string name, Selector selector)
    {
        if (name == "nth-child")
            return ReadNth(ReadUpTo(')')) is { } nth && Take(')') ? nth : null;
        if (name is not ("not" or "is" or "where") || ++nesting > MostNesting)
            return null;
        if (ReadSelectors(isInner: true) is not { } inner || !Take(')'))
            return null;

        nesting--;

        var strongest = 0;
        foreach (var each in inner)
            strongest = Math.Max(strongest, each.Specificity);

        selector.Specificity += (name == "where" ? 0 : strongest) - ClassWeight;
        var wanted = name != "not";
        return node => inner.Exists(each => each.Matches(node)) == wanted;
    }

    private static Func<TagNode, bool>? ReadNth(string pattern)
    {
        static int? Whole(string digits, int unwritten) => digits switch
        {
            "" or "+" => unwritten,
            "-" => -unwritten,
            _ => int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
                ? number
                : null,
        };

        var parts = pattern.Replace(" ", "").Replace("odd", "2n+1").Replace("even", "2n").Split('n', 2);
        if ((parts.Length == 1 ? 0 : Whole(parts[0], 1)) is not { } step || Whole(parts[^1], 0) is not { } first)
            return null;

        return node => node.Ordinal - (long)first is var distance
            && (step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0);
    }

    private string ReadName()
    {
        var start = at;
        while (Term.IsNamePart(Next))
            at++;

        return text[start..at];
    }

    private string ReadUpTo(char end)
    {
        var start = at;
        while (at < text.Length && Next != end)
            at++;

        return text[start..at];
    }

    private bool Take(char expected)
    {
        if (Next != expected)
            return false;

        at++;
        return true;
    }

    private void SkipSpace()
    {
        while (at < text.Length && Next <= ' ')
            at++;
    }
}
