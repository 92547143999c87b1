using System.Globalization;

namespace Footlight.Story;

/// <summary>
/// The Naninovel version that a game's scripts were written for. Every form that versions agree on is always accepted;
/// these switches are the places where the same text means different things.
/// </summary>
/// <param name="Minor">The number after "1.", from 13 to 22.</param>
public readonly record struct Dialect(int Minor) : IData<Dialect>
{
    /// <summary>The dialect of new games.</summary>
    public static Dialect Default => new(21);

    static DataShape<Dialect> IData<Dialect>.Shape { get; } = DataShapes.Simple(null, dialect => dialect.ToString(), datum =>
        Parse(datum switch
        {
            Datum.Text text => text.Value,
            Datum.Number number => number.Value.ToString("0.00", CultureInfo.InvariantCulture),
            _ => "",
        }) ?? throw DataException.Expected("a version from \"1.13\" to \"1.22\"", datum));

    /// <summary>A command that takes time holds the script unless told otherwise.</summary>
    public bool WaitsByDefault => Minor <= 19;

    /// <summary><c>@choice</c> and <c>@input</c> halt by themselves, with no <c>@stop</c>.</summary>
    public bool PromptsHalt => Minor >= 21;

    /// <summary>Indentation opens a block.</summary>
    public bool IndentNests => Minor >= 20;

    /// <summary>The prefixes <c>g_</c> and <c>t_</c> make a variable global or localized.</summary>
    public bool PrefixesScopeVariables => Minor <= 21;

    /// <summary>A value runs on over spaces, and <c>;</c> starts a comment after a command or label.</summary>
    public bool HasFreeValues => Minor >= 22;

    /// <summary><c>^</c>, <c>&amp;</c> and <c>|</c> work on bits, and <c>&amp;&amp;</c> and <c>||</c> stop early.</summary>
    public bool HasBitOperators => Minor <= 19;

    /// <summary><c>wait</c> on a sound waits for its end, not for its fade.</summary>
    public bool WaitsForClips => Minor >= 22;

    /// <summary>A line of nothing but inline commands waits for the player.</summary>
    public bool BareCommandLinesWait => Minor <= 18;

    /// <summary>A quote inside a string is written <c>\\"</c>.</summary>
    public bool DoublesQuoteEscapes => Minor <= 17;

    /// <summary>The title menu appears without <c>@showUI TitleUI</c>.</summary>
    public bool ShowsTitleMenu => Minor <= 20;

    /// <summary>A jump to another script clears the stage.</summary>
    public bool ResetsOnGoto => Minor <= 13;

    /// <summary>The parameters of <c>@spawn Shake...</c> have a loop item in third place.</summary>
    public bool ShakeListsLoop => Minor >= 21;

    /// <summary><c>@input</c> asks for the kind of value that its variable holds.</summary>
    internal bool InputKeepsKind => Minor >= 20;

    /// <summary>An item that is left out of the camera's offset is 0, rather than staying as it is.</summary>
    internal bool OffsetsAreWhole => Minor <= 19;

    /// <summary>What a jump usually has before the name of a label.</summary>
    internal char LabelMark => Minor >= 21 ? '#' : '.';

    /// <summary>Reads a version such as <c>1.18</c> or <c>1.18.3</c>. Null where it is not one from 1.13 to 1.22.</summary>
    public static Dialect? Parse(string text) =>
        text.Trim().Split('.') is ["1", var minor, ..] && int.TryParse(minor, CultureInfo.InvariantCulture, out var number)
        && number is >= 13 and <= 22 ? new(number) : null;

    /// <summary>The version, such as <c>1.18</c>.</summary>
    public override string ToString() => $"1.{Minor}";
}
