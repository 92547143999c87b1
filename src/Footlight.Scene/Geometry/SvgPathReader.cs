using System.Globalization;
using System.Numerics;

namespace Footlight.Scene;

/// <summary>Reads SVG path data.</summary>
internal sealed class SvgPathReader(string text)
{
    private readonly OutlineBuilder _path = new();
    private int _at;
    private Vector2 _origin, _control;

    public Outline Read()
    {
        char command = ' ', previous = ' ';
        while (SkipSeparators())
        {
            if (char.IsAsciiLetter(text[_at])) command = text[_at++];
            else if (command is ' ' or 'z' or 'Z') throw Expected("a command letter");
            else if (command is 'M' or 'm') command = command == 'M' ? 'L' : 'l';

            _origin = char.IsAsciiLetterLower(command) ? _path.Pen : default;
            Step(char.ToUpperInvariant(command), previous);
            previous = char.ToUpperInvariant(command);
        }
        return _path.Build();
    }

    private void Step(char command, char previous)
    {
        var pen = _path.Pen;
        var mirrored = 2 * pen - _control;
        _ = command switch
        {
            'M' => _path.MoveTo(Point()),
            'L' => _path.LineTo(Point()),
            'H' => _path.LineTo(new(_origin.X + Number(), pen.Y)),
            'V' => _path.LineTo(new(pen.X, _origin.Y + Number())),
            'C' => _path.CurveTo(Point(), _control = Point(), Point()),
            'S' => _path.CurveTo(previous is 'C' or 'S' ? mirrored : pen, _control = Point(), Point()),
            'Q' => _path.CurveTo(_control = Point(), Point()),
            'T' => _path.CurveTo(_control = previous is 'Q' or 'T' ? mirrored : pen, Point()),
            'A' => Arc(Vector2.Abs(new(Number(), Number())), float.DegreesToRadians(Number()), Flag(), Flag(), Point()),
            'Z' => _path.Close(),
            _ => throw new FormatException($"'{command}' at character {_at} of the path data is not a path command."),
        };
    }

    /// <summary>Finds the centre in a space where the ellipse is a unit circle.</summary>
    private OutlineBuilder Arc(Vector2 radius, float tilt, bool isLarge, bool isClockwise, Vector2 end)
    {
        if (radius.X == 0 || radius.Y == 0 || end == _path.Pen) return _path.LineTo(end);
        var half = Vector2.Transform((end - _path.Pen) / 2, Matrix3x2.CreateRotation(-tilt)) / radius;
        var stretch = Math.Max(1, half.Length());
        (radius, half) = (radius * stretch, half / stretch);
        var reach = MathF.Sqrt(Math.Max(0, 1 / half.LengthSquared() - 1)) * (isLarge == isClockwise ? -1 : 1);
        var center = new Vector2(-half.Y, half.X) * reach;
        var start = MathF.Atan2(-half.Y - center.Y, -half.X - center.X);
        var sweep = MathF.Atan2(half.Y - center.Y, half.X - center.X) - start;
        if (isClockwise != sweep > 0) sweep += isClockwise ? MathF.Tau : -MathF.Tau;
        var middle = (_path.Pen + end) / 2;
        return _path.Arc(middle + Vector2.Transform(center * radius, Matrix3x2.CreateRotation(tilt)), radius, start, sweep, tilt);
    }

    private Vector2 Point() => _origin + new Vector2(Number(), Number());

    private bool Flag() => SkipSeparators() && text[_at] is '0' or '1' ? text[_at++] == '1' : throw Expected("0 or 1");

    private float Number()
    {
        SkipSeparators();
        var start = _at;
        Take("+-");
        TakeDigits();
        if (Take(".")) TakeDigits();
        if (Take("eE"))
        {
            Take("+-");
            TakeDigits();
        }
        if (float.TryParse(text.AsSpan(start.._at), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)) return number;
        _at = start;
        throw Expected("a number");
    }

    private void TakeDigits()
    {
        while (_at < text.Length && char.IsAsciiDigit(text[_at])) _at++;
    }

    private bool Take(string any)
    {
        if (_at == text.Length || !any.Contains(text[_at])) return false;
        _at++;
        return true;
    }

    private bool SkipSeparators()
    {
        while (_at < text.Length && (text[_at] == ',' || char.IsWhiteSpace(text[_at]))) _at++;
        return _at < text.Length;
    }

    private FormatException Expected(string what) => new($"Expected {what} at character {_at + 1} of the path data.");
}
