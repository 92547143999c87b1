using System.Globalization;
using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>The declarations of one CSS rule that is being written. A null value is left out.</summary>
internal sealed class Styles
{
    private const int LongestLine = 100;

    /// <summary>Place and size come first in a rule.</summary>
    private static readonly string[] Leading = ["position", "inset", "left", "top", "bottom", "width", "height", "translate"];

    private readonly OrderedDictionary<string, string> values = [];

    public bool IsEmpty => values.Count == 0;

    public string? this[string property]
    {
        get => values.GetValueOrDefault(property);
        set
        {
            if (value is null)
                values.Remove(property);
            else
                values[property] = value;
        }
    }

    public static string Number(float value) =>
        (Math.Round(Math.Clamp(float.IsNaN(value) ? 0 : value, -1e6, 1e6), 3) + 0).ToString("0.###",
            CultureInfo.InvariantCulture);

    public static string Pixels(float value) => Number(value) is var number && number is "0" or "-0" ? "0" : number + "px";

    public static string Percent(float share) => Number(share * 100) + "%";

    /// <summary>A share of the parent's size, plus some pixels.</summary>
    public static string Length(float share, float pixels) => Math.Abs(share) < 1e-5 ? Pixels(pixels)
        : Pixels(pixels) == "0" ? Percent(share)
        : $"calc({Percent(share)} {(pixels < 0 ? '-' : '+')} {Pixels(Math.Abs(pixels))})";

    public static string Paint(Color color) => new Tint(color).ToString()[..(color.A >= 1 ? 7 : 9)];

    public void Add(Styles more)
    {
        foreach (var (property, value) in more.values)
            values[property] = value;
    }

    /// <summary>Those of its declarations that differ from another's.</summary>
    public Styles Beyond(Styles usual)
    {
        var changed = new Styles();
        foreach (var (property, value) in values.Where(each => usual[each.Key] != each.Value))
            changed[property] = value;

        return changed;
    }

    /// <summary>The rule, on one line if it is short. Empty where it has no declarations.</summary>
    public string Rule(string selector, string indent = "")
    {
        var declarations = values.OrderBy(each => Rank(each.Key)).Select(each => $"{each.Key}: {each.Value}").ToList();
        var line = $"{indent}{selector} {{ {string.Join("; ", declarations)} }}\n";
        return IsEmpty ? ""
            : line.Length <= LongestLine ? line
            : $"{indent}{selector} {{\n{string.Concat(declarations.Select(each => $"{indent}  {each};\n"))}{indent}}}\n";
    }

    private static int Rank(string property) => Array.IndexOf(Leading, property) is >= 0 and var index ? index : Leading.Length;
}

/// <summary>How an object is painted: at rest, and in each state of the button that it is or is part of.</summary>
internal sealed class ObjectLook
{
    public Styles Rest { get; } = new();

    /// <summary>What changes, by a pseudo-class such as <c>:hover</c>.</summary>
    public OrderedDictionary<string, Styles> States { get; } = [];

    /// <summary>Whether the states are those of a button around it.</summary>
    public bool IsInButton { get; set; }

    public string Rules(IReadOnlyList<string> classes, string indent = "") =>
        Rest.Rule(Selector(classes, ""), indent)
            + string.Concat(States.Select(state => state.Value.Rule(Selector(classes, state.Key), indent)));

    private string Selector(IReadOnlyList<string> classes, string states) => string.Join(", ",
        from name in classes
        from state in states.Split(' ')
        select IsInButton && state.Length > 0 ? $"button{state} .{name}" : $".{name}{state}");
}
