using System.Globalization;
using System.Numerics;

namespace Footlight.Scene;

/// <summary>Reads SVG path data.</summary>
internal sealed class SvgPathReader(string text)
{
    private readonly OutlineBuilder path = new();
    private int at;
    private Vector2 origin, control;

    public Outline Read()
    {
        char command = ' ', previous = ' ';
        while (SkipSeparators())
        {
            if (char.IsAsciiLetter(text[at]))
                command = text[at++];
            else if (command is ' ' or 'z' or 'Z')
                throw Expected("a command letter");
            else if (command is 'M' or 'm')
                command = command == 'M' ? 'L' : 'l';

            origin = char.IsAsciiLetterLower(command) ? path.Pen : default;
            Step(char.ToUpperInvariant(command), previous);
            previous = char.ToUpperInvariant(command);
        }

        return path.Build();
    }

    private void Step(char command, char previous)
    {
        var pen = path.Pen;
        var mirrored = 2 * pen - control;
        _ = command switch
        {
            'M' => path.MoveTo(Point()),
            'L' => path.LineTo(Point()),
            'H' => path.LineTo(new(origin.X + Number(), pen.Y)),
            'V' => path.LineTo(new(pen.X, origin.Y + Number())),
            'C' => path.CurveTo(Point(), control = Point(), Point()),
            'S' => path.CurveTo(previous is 'C' or 'S' ? mirrored : pen, control = Point(), Point()),
            'Q' => path.CurveTo(control = Point(), Point()),
            'T' => path.CurveTo(control = previous is 'Q' or 'T' ? mirrored : pen, Point()),
            'A' => Arc(Vector2.Abs(new(Number(), Number())), float.DegreesToRadians(Number()), Flag(), Flag(), Point()),
            'Z' => path.Close(),
            _ => throw new FormatException($"'{command}' at character {at} of the path data is not a path command."),
        };
    }

    /// <summary>Finds the centre in a space where the ellipse is a unit circle.</summary>
    private OutlineBuilder Arc(Vector2 radius, float tilt, bool isLarge, bool isClockwise, Vector2 end)
    {
        if (radius.X == 0 || radius.Y == 0 || end == path.Pen)
            return path.LineTo(end);

        var half = Vector2.Transform((end - path.Pen) / 2, Matrix3x2.CreateRotation(-tilt)) / radius;
        var stretch = Math.Max(1, half.Length());
        radius = radius * stretch;
        half = half / stretch;
        var reach = MathF.Sqrt(Math.Max(0, 1 / half.LengthSquared() - 1)) * (isLarge == isClockwise ? -1 : 1);
        var center = new Vector2(-half.Y, half.X) * reach;
        var start = MathF.Atan2(-half.Y - center.Y, -half.X - center.X);
        var sweep = MathF.Atan2(half.Y - center.Y, half.X - center.X) - start;
        if (isClockwise != sweep > 0)
            sweep += isClockwise ? MathF.Tau : -MathF.Tau;

        var middle = (path.Pen + end) / 2;
        return path.Arc(middle + Vector2.Transform(center * radius, Matrix3x2.CreateRotation(tilt)), radius, start, sweep, tilt);
    }

    private Vector2 Point() => origin + new Vector2(Number(), Number());

    private bool Flag() => SkipSeparators() && text[at] is '0' or '1' ? text[at++] == '1' : throw Expected("0 or 1");

    private float Number()
    {
        SkipSeparators();
        var start = at;
        Take("+-");
        TakeDigits();
        if (Take("."))
            TakeDigits();

        if (Take("eE"))
        {
            Take("+-");
            TakeDigits();
        }

        if (float.TryParse(text.AsSpan(start..at), NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return number;

        at = start;
        throw Expected("a number");
    }

    private void TakeDigits()
    {
        while (at < text.Length && char.IsAsciiDigit(text[at]))
            at++;
    }

    private bool Take(string any)
    {
        if (at == text.Length || !any.Contains(text[at]))
            return false;

        at++;
        return true;
    }

    private bool SkipSeparators()
    {
        while (at < text.Length && (text[at] == ',' || char.IsWhiteSpace(text[at])))
            at++;

        return at < text.Length;
    }

    private FormatException Expected(string what) => new($"Expected {what} at character {at + 1} of the path data.");
}
