namespace Footlight.Engine;

/// <summary>A short message that goes away by itself.</summary>
internal sealed record Toast(StoryText Text, bool IsWarning, double Until, string? Appearance);

/// <summary>A question that the player must answer with yes or no.</summary>
internal sealed record Confirmation(string Question, string Verb, Action Yes);

/// <summary>What the game is telling or asking the player, outside the story.</summary>
internal sealed class Notices
{
    private const int MostToasts = 4;

    private double time;

    public event Action<Toast>? Added;

    public List<Toast> Toasts { get; } = [];

    public Confirmation? Confirmation { get; set; }

    public void Toast(string text) => Add(new(text), isWarning: false, 2);

    public void Warn(string text) => Add(new(StoryText.Verbatim(text)), isWarning: true, 8);

    public void Add(StoryText text, bool isWarning, double seconds, string? appearance = null)
    {
        Toasts.RemoveAll(toast => toast.Text.ToString() == text.ToString());
        if (Toasts.Count == MostToasts)
            Toasts.RemoveAt(0);

        Toasts.Add(new(text, isWarning, time + seconds, appearance));
        Added?.Invoke(Toasts[^1]);
    }

    /// <summary>Lets time pass, and says whether a toast has gone.</summary>
    public bool Update(double seconds)
    {
        time += seconds;
        var before = Toasts.Count;
        for (var i = before - 1; i >= 0; i--)
            if (Toasts[i].Until <= time)
                Toasts.RemoveAt(i);

        return Toasts.Count != before;
    }
}
