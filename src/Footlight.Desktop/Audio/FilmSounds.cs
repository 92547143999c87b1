using Footlight.Engine;
using Footlight.Skia;

namespace Footlight.Desktop;

/// <summary>Starts each film's sound with its first picture, and from then on has the pictures keep to the sound.</summary>
internal sealed class FilmSounds(Speakers speakers)
{
    private readonly List<Entry> entries = [];

    public void Add(Film film, string path, bool repeats) => entries.Add(new(film, new(path) { Loop = repeats }));

    /// <summary>Call it in each frame, before the films are moved on.</summary>
    public void Update()
    {
        foreach (var entry in entries)
        {
            var film = entry.Film;
            if (film.HasEnded)
            {
                entry.Voice?.Dispose();
            }
            else if (film.IsReady)
            {
                entry.Voice ??= speakers.Play(entry.Request with { Volume = film.Volume }, isOfFilm: true);
                entry.Voice.Volume = film.Volume;
                entry.Voice.PassSeconds = film.PassSeconds;
                film.SecondsHeard = entry.Voice.SecondsWithin(speakers.FramesHeard);
            }
        }

        entries.RemoveAll(static entry => entry.Film.HasEnded);
    }

    private sealed record Entry(Film Film, SoundRequest Request)
    {
        public Voice? Voice { get; set; }
    }
}
