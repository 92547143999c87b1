namespace Footlight.Engine;

/// <summary>
/// Walks the story from where it stands, along every branch, to find the pictures and sounds that may come next.
/// </summary>
internal sealed class Lookahead(GameSession session) : CheckContext(session.Game.Scenario, session.Services)
{
    private const int Reach = 150;
    private const int MostSounds = 8;

    // What each step said of itself, so that looking ahead again from the next line costs next to nothing.
    private const int MostRemembered = 4096;

    private readonly Dictionary<Place, Facts> known = [];
    private readonly List<Facts> ahead = [];
    private Facts current = new(default);

    /// <summary>The picture files, nearest first.</summary>
    /// <param name="track">Where the story stands.</param>
    /// <param name="elsewhere">Another place that may come next, as the start does at the title.</param>
    public List<string> From(Track track, Place elsewhere = default)
    {
        if (known.Count > MostRemembered)
            known.Clear();

        List<Place> queue = [track.At, elsewhere, .. track.Frames.Reverse().Take(2).Select(frame => frame.From.Next)];
        HashSet<Place> seen = [.. queue];
        List<string> files = [];
        ahead.Clear();
        for (var i = 0; i < Math.Min(queue.Count, Reach); i++)
        {
            if (!queue[i].Exists || (uint)queue[i].Step >= queue[i].Script.StepCount)
                continue;

            var facts = FactsOf(queue[i]);
            ahead.Add(facts);
            foreach (var file in facts.Pictures)
                if (!files.Contains(file))
                    files.Add(file);

            if (facts.Continues && seen.Add(queue[i].Next))
                queue.Add(queue[i].Next);

            foreach (var place in facts.Jumps)
                if (seen.Add(place))
                    queue.Add(place);
        }

        return files.ConvertAll(session.Localizer.FileSafely);
    }

    /// <summary>The nearest sound files of the last walk.</summary>
    /// <param name="withVoices">Whether to find the lines' own clips, which may take reading the list of all of them.</param>
    public List<string> Sounds(bool withVoices)
    {
        List<string> files = [];
        for (var i = 0; i < ahead.Count && files.Count < MostSounds; i++)
        {
            foreach (var file in ahead[i].Sounds)
                files.Add(session.Localizer.FileSafely(file));
            if (withVoices && VoiceOf(ahead[i]) is { } clip && session.Localizer.Find(Asset.Voice(clip)) is { } voice)
                files.Add(voice);
        }

        return files;
    }

    /// <summary>The pictures and sounds of one step, in the game's own language.</summary>
    public IEnumerable<string> FilesAt(Place place)
    {
        var facts = Read(place);
        var voice = VoiceOf(facts) is { } clip ? Asset.Voice(clip).In(session.Game.Assets) : null;
        return [.. facts.Pictures, .. facts.Sounds, .. voice is null ? [] : (string[])[voice]];
    }

    public override void MayGoTo(Place place) => current.Jumps = [.. current.Jumps, place];

    public override void Shows(StoryText text, string? speaker = null) => current.Text ??= text;

    public override void Needs(string file)
    {
        var media = AssetIndex.MediaOf(file);
        if (media == Media.Picture)
            current.Pictures = [.. current.Pictures, file];
        else if (media == Media.Sound)
            current.Sounds = [.. current.Sounds, file];
    }

    protected override void NeverContinues() => current.Continues = false;

    private string? VoiceOf(Facts facts) =>
        facts.Text is { } text && session.Game is { HasVoices: true, Config.Audio.AutoVoice: true }
            ? facts.Voice ??= session.Services.Get<AutoVoice>().At(facts.Place, text.Id, part: 0)
            : null;

    private Facts FactsOf(Place place) => known.TryGetValue(place, out var facts) ? facts : known[place] = Read(place);

    private Facts Read(Place place)
    {
        current = new(place);
        try
        {
            Visit(place);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // A command whose check throws is reported by 'check' and when it runs; here it just has nothing to preload.
        }

        return current;
    }

    private sealed class Facts(Place place)
    {
        public Place Place => place;

        public string[] Pictures { get; set; } = [];

        public string[] Sounds { get; set; } = [];

        public Place[] Jumps { get; set; } = [];

        public StoryText? Text { get; set; }

        public string? Voice { get; set; }

        public bool Continues { get; set; } = true;
    }
}
