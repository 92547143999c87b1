using System.Globalization;
using System.Text;

namespace Footlight.Ink;

/// <summary>An action's syntax string, compiled, which sorts the words of a tag into arguments.</summary>
internal sealed class ActionSyntax
{
    private readonly List<Slot> slots = [];
    private readonly bool takesRest;

    public ActionSyntax(string syntax)
    {
        foreach (var part in syntax.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (part == "...")
                takesRest = true;
            else if (part is ['[', '-', '-', .. var flag, ']'])
                slots.Add(new(flag, "boolean", "false", Form.Flag));
            else if (part is ['<', .., '>'] or ['(', .., ')'] or ['[', .., ']'])
                slots.Add(ReadSlot(part, syntax));
            else if (slots.Count == 0 && part.All(letter => Scanner.IsNameLetter(letter) || letter == '-'))
                Keywords.Add(part);
            else
                throw Malformed(syntax, part);
        }

        if (Keywords.Count == 0 || slots.DistinctBy(slot => slot.Name).Count() < slots.Count)
            throw new ArgumentException($"The syntax '{syntax}' must start with a keyword, and name each argument once.",
                nameof(syntax));
    }

    private enum Form { Required, Optional, Named, Flag }

    public List<string> Keywords { get; } = [];

    /// <summary>Cuts a tag at spaces. Double quotes hold words together, and are dropped.</summary>
    public static List<string> Split(string tag)
    {
        List<string> words = [];
        var word = new StringBuilder();
        var isQuoted = false;
        var hasBegun = false;
        foreach (var letter in tag)
        {
            if (letter == '"')
                isQuoted = !isQuoted;
            else if (letter != ' ' || isQuoted)
                word.Append(letter);
            else if (hasBegun)
                words.Add(word.ToString());

            hasBegun = letter != ' ' || isQuoted;
            if (!hasBegun)
                word.Clear();
        }

        if (hasBegun)
            words.Add(word.ToString());

        return words;
    }

    public (ActionArguments Arguments, ActionResult Result) Read(string tag) => Read(Split(tag));

    public (ActionArguments Arguments, ActionResult Result) Read(List<string> words)
    {
        Dictionary<string, string?> given = [];
        List<string> positional = [], rest = [];
        ActionResult? fault = null;
        foreach (var word in words.Skip(Keywords.Count))
        {
            // A colon makes a named argument only after a known name, so that 'space:name' can be a value.
            if (word is ['-', '-', .. var flag] && Find(flag, Form.Flag) is { } set)
                given[set.Name] = "true";
            else if (word is ['-', '-', ..] && !takesRest)
                fault ??= ActionResult.Error("This tag has no flag '{0}'.", word);
            else if (word.Split([':', '='], 2) is [var name, var value] && Find(name, Form.Named) is { } named)
                given[named.Name] = value;
            else
                positional.Add(word);
        }

        foreach (var word in positional)
        {
            if (slots.Find(slot =>
                slot.Form <= (takesRest ? Form.Optional : Form.Named) && !given.ContainsKey(slot.Name)) is { } free)
                given[free.Name] = word;
            else if (takesRest)
                rest.Add(word);
            else
                fault ??= ActionResult.Error("This tag has no use for '{0}'.", word);
        }

        foreach (var slot in slots)
        {
            var value = given.GetValueOrDefault(slot.Name);
            fault ??= value is not null ? slot.Fault(value) : slot.Form == Form.Required ? ActionResult.Missing(slot.Name) : null;
            given[slot.Name] = slot.Type.Contains('|') ? (value ?? slot.Default)?.ToLowerInvariant() : value ?? slot.Default;
        }

        return (new(words, given, rest), fault ?? ActionResult.Ok);
    }

    /// <summary>
    /// The words that could follow some, for completion: the next keyword, or else fixed choices, names and flags.
    /// </summary>
    public IEnumerable<string> Expects(List<string> words)
    {
        if (!words.Zip(Keywords).All(pair => pair.First.Equals(pair.Second, StringComparison.OrdinalIgnoreCase)))
            return [];
        if (words.Count < Keywords.Count)
            return [Keywords[words.Count]];

        var choices = slots.ElementAtOrDefault(words.Count - Keywords.Count)?.Type.Split('|') is [_, _, ..] several
            ? several
            : [];
        return choices.Concat(slots.Where(slot => slot.Form >= Form.Named)
            .Select(slot => slot.Form == Form.Flag ? $"--{slot.Name}" : $"{slot.Name}:"));
    }

    private Slot? Find(string name, Form form) =>
        slots.Find(slot => slot.Form == form && slot.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Slot ReadSlot(string part, string syntax)
    {
        var (declared, initial) = part[1..^1].Split('=', 2) is [var left, var right] ? (left, right) : (part[1..^1], null);
        var (name, type) = declared.Split(':', 2) is [var first, var second] ? (first, second) : (declared, "string");
        var slot = new Slot(name, type, initial, part[0] switch { '<' => Form.Required, '(' => Form.Optional, _ => Form.Named });
        var isKnown = type is "string" or "int" or "float" or "boolean" or "color" || type.Contains('|');
        return name.Length > 0 && isKnown && (initial is null || slot.Fault(initial) is null)
            ? slot
            : throw Malformed(syntax, part);
    }

    private static ArgumentException Malformed(string syntax, string part) =>
        new($"'{part}' in the syntax '{syntax}' is not one of <name:type>, (name:type), [name:type=default] and [--flag].",
            nameof(syntax));

    private sealed record Slot(string Name, string Type, string? Default, Form Form)
    {
        public ActionResult? Fault(string value) => Type switch
        {
            "string" => null,
            "int" => int.TryParse(value, CultureInfo.InvariantCulture, out _) ? null : ActionResult.BadNumber(value),
            "float" => ActionArguments.ParseFloat(value) is null ? ActionResult.BadNumber(value) : null,
            "boolean" => bool.TryParse(value, out _) ? null : ActionResult.BadBoolean(value),
            "color" => Tint.Parse(value) is null ? ActionResult.BadColor(value) : null,
            _ => Type.Split('|').Contains(value, StringComparer.OrdinalIgnoreCase)
                ? null
                : ActionResult.Error("'{0}' is not one of {1}.", value, Type),
        };
    }
}
