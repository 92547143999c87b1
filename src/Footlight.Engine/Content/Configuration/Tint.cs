using System.Globalization;

namespace Footlight.Engine;

/// <summary>
/// A colour as scripts and <c>game.toml</c> write it: <c>#RGB</c>, <c>#RGBA</c>, <c>#RRGGBB</c>, <c>#RRGGBBAA</c> or a name.
/// </summary>
/// <param name="Color">The colour.</param>
public readonly record struct Tint(Color Color) : IData<Tint>, IParameter<Tint>
{
    private const string Forms = "a colour such as #ffcc00 or red";

    /// <summary>The tint that changes nothing.</summary>
    public static Tint White => new(Color.White);

    static DataShape<Tint> IData<Tint>.Shape { get; } = DataShapes.Described<Tint>(
        () => Datum.Of(("type", "string"), ("x-editor", "color")),
        tint => tint.ToString(),
        datum => Parse((datum as Datum.Text)?.Value ?? "") ?? throw DataException.Expected(Forms, datum));

    static ParameterType<Tint> IParameter<Tint>.Type { get; } =
        new("colour", text => Parse(text) ?? throw new StoryException(Problems.WrongType, $"'{text}' is not {Forms}."));

    /// <summary>Unwraps the colour.</summary>
    public static implicit operator Color(Tint tint) => tint.Color;

    /// <summary>A colour from <c>0xRRGGBBAA</c>.</summary>
    public static Tint Hex(uint rgba) => new(Color.Hex(rgba >> 8, (rgba & 255) / 255f));

    /// <summary>Reads a colour, with or without its <c>#</c>. Null where the text is not one.</summary>
    public static Tint? Parse(string text)
    {
        text = text.Trim();
        if (Named(text.ToLowerInvariant()) is { } rgba)
            return Hex(rgba);

        return Color.TryParse(text.StartsWith('#') ? text : "#" + text, out var color) ? new(color) : null;
    }

    /// <summary>The colour as <c>#rrggbbaa</c>.</summary>
    public override string ToString()
    {
        static uint Byte(float channel) => (uint)MathF.Round(Math.Clamp(channel, 0, 1) * 255);
        return "#" + ((Byte(Color.R) << 24) | (Byte(Color.G) << 16) | (Byte(Color.B) << 8) | Byte(Color.A)).ToString("x8",
            CultureInfo.InvariantCulture);
    }

    private static uint? Named(string name) => name switch
    {
        "aqua" or "cyan" => 0x00FFFFFF,
        "black" => 0x000000FF,
        "blue" => 0x0000FFFF,
        "brown" => 0xA52A2AFF,
        "clear" or "transparent" => 0x00000000,
        "darkblue" => 0x0000A0FF,
        "fuchsia" or "magenta" => 0xFF00FFFF,
        "gray" or "grey" => 0x808080FF,
        "green" => 0x008000FF,
        "lightblue" => 0xADD8E6FF,
        "lime" => 0x00FF00FF,
        "maroon" => 0x800000FF,
        "navy" => 0x000080FF,
        "olive" => 0x808000FF,
        "orange" => 0xFFA500FF,
        "purple" => 0x800080FF,
        "red" => 0xFF0000FF,
        "silver" => 0xC0C0C0FF,
        "teal" => 0x008080FF,
        "white" => 0xFFFFFFFF,
        "yellow" => 0xFFFF00FF,
        _ => null,
    };
}
