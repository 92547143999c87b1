using System.Globalization;
using System.Text;
using Footlight.Scene;
using HarfBuzzSharp;
using SkiaSharp;
using Font = Footlight.Scene.Font;

namespace Footlight.Skia;

/// <summary>Shapes text with HarfBuzz, changing face wherever the current one lacks a character.</summary>
internal sealed class HarfBuzzShaper : TextShaper, IDisposable
{
    private readonly FontLibrary fonts = new();

    /// <exception cref="InvalidDataException">The bytes are not a font.</exception>
    public void Add(FontFile file, byte[] bytes)
    {
        fonts.Add(file, bytes);
        OnFontsChanged();
    }

    public void Dispose() => fonts.Dispose();

    protected override IReadOnlyList<int> FindWords(string text) => SystemWords.Shared?.StartsIn(text) ?? [];

    protected override TextRun CreateRun(string text, Font font, bool isRightToLeft)
    {
        fonts.Language = Language;
        var stretches = SplitByFace(text, font);
        if (isRightToLeft)
            stretches.Reverse();

        using var builder = new SKTextBlobBuilder();
        var advances = new float[text.Length];
        float x = 0, scale = font.Size / Face.UnitsPerEm;
        foreach (var (face, start, length) in stretches)
        {
            using var buffer = new HarfBuzzSharp.Buffer();
            buffer.AddUtf16(text, start, length);
            buffer.Direction = isRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
            if (Language is { Length: > 0 } language)
                buffer.Language = new(language);

            buffer.GuessSegmentProperties();
            face.Shaper.Shape(buffer);

            var glyphs = buffer.GetGlyphInfoSpan();
            var moves = buffer.GetGlyphPositionSpan();
            var ids = new ushort[glyphs.Length];
            var places = new SKPoint[glyphs.Length];
            for (var i = 0; i < glyphs.Length; i++)
            {
                ids[i] = (ushort)glyphs[i].Codepoint;
                places[i] = new(x + moves[i].XOffset * scale, -moves[i].YOffset * scale);
                advances[glyphs[i].Cluster] += moves[i].XAdvance * scale;
                x += moves[i].XAdvance * scale;
            }

            using var sized = face.At(font);
            if (ids.Length > 0)
                builder.AddPositionedRun(ids, sized, places);
        }

        return new Run(x, advances) { Backing = builder.Build() };
    }

    private List<(Face Face, int Start, int Length)> SplitByFace(string text, Font font)
    {
        List<(Face Face, int Start, int Length)> stretches = [];
        for (int at = 0, length; at < text.Length; at += length)
        {
            length = StringInfo.GetNextTextElementLength(text, at);
            Rune.DecodeFromUtf16(text.AsSpan(at), out var rune, out _);
            var isInvisible = Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format;
            var face = isInvisible && at > 0
                ? stretches[^1].Face
                : fonts.For(font, isInvisible ? ' ' : rune.Value, Characters.IsEmoji(text.AsSpan(at, length)));
            if (at > 0 && stretches[^1].Face == face)
                stretches[^1] = (face, stretches[^1].Start, stretches[^1].Length + length);
            else
                stretches.Add((face, at, length));
        }

        return stretches;
    }

    private sealed class Run(float width, float[] advances) : TextRun(width)
    {
        public override float AdvanceTo(int index)
        {
            var sum = 0f;
            foreach (var advance in advances.AsSpan(0, Math.Clamp(index, 0, advances.Length)))
                sum += advance;

            return sum;
        }
    }
}
