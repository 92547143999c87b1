namespace Footlight.Skia;

/// <summary>A film's frames, one after another. The times of one that repeats go on rising.</summary>
internal interface IFilmReader : IDisposable
{
    /// <summary>How long one pass takes, where that is known. It may be corrected when the first pass ends.</summary>
    double? PassSeconds { get; }

    /// <summary>Decodes the next frame. Null at the end.</summary>
    /// <param name="now">How far the film should have got. A reader that is far behind may pass over frames.</param>
    /// <exception cref="InvalidDataException">The film cannot be played.</exception>
    FilmFrame? Next(double now);

    /// <summary>Writes that frame as premultiplied RGBA. A frame that nobody will see need not be asked for.</summary>
    void CopyTo(Span<byte> pixels);
}

/// <summary>The size of a frame, and the seconds between which it shows.</summary>
internal readonly record struct FilmFrame(int Width, int Height, double Start, double End)
{
    /// <summary>Whether it is known to be the one that stays when the film has ended.</summary>
    public bool IsLast { get; init; }
}
