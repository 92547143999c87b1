namespace Footlight.Engine;

/// <summary>Walks the story from where it stands, along every branch, to find the pictures that may come next.</summary>
internal sealed class Lookahead(GameSession session) : CheckContext(session.Game.Scenario, session.Services)
{
    private const int Reach = 150;

    // What each step said of itself, so that looking ahead again from the next line costs next to nothing.
    private const int MostRemembered = 4096;

    private readonly Dictionary<Place, Facts> known = [];
    private Facts current = new();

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
        for (var i = 0; i < Math.Min(queue.Count, Reach); i++)
        {
            if (!queue[i].Exists || (uint)queue[i].Step >= queue[i].Script.StepCount)
                continue;

            var facts = FactsOf(queue[i]);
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

    public override void MayGoTo(Place place) => current.Jumps = [.. current.Jumps, place];

    public override void Needs(string file)
    {
        if (AssetIndex.MediaOf(file) == Media.Picture)
            current.Pictures = [.. current.Pictures, file];
    }

    protected override void NeverContinues() => current.Continues = false;

    private Facts FactsOf(Place place)
    {
        if (known.TryGetValue(place, out var facts))
            return facts;

        current = known[place] = new();

        // A command whose check throws is reported by 'check' and when it runs; here it just has nothing to preload.
        try
        { Visit(place); }
        catch (Exception fault) when (fault is not OutOfMemoryException) { }
        return current;
    }

    private sealed class Facts
    {
        public string[] Pictures { get; set; } = [];

        public Place[] Jumps { get; set; } = [];

        public bool Continues { get; set; } = true;
    }
}
