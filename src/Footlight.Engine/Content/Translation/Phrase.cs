using System.Globalization;

namespace Footlight.Engine;

/// <summary>A text that a script shows, as a translator gets it.</summary>
/// <param name="at">The step that shows it.</param>
/// <param name="wording">Its wording, without the white space around it.</param>
internal sealed class Phrase(Place at, string wording)
{
    public Place At { get; } = at;

    public string Wording { get; } = wording;

    public string? Speaker { get; private init; }

    /// <summary>
    /// Its <c>msgctxt</c>: <c>Script#Label</c>, then <c>#id=a1</c> for a text id, and <c>#2</c> for a repetition.
    /// </summary>
    public string Context { get; private set; } = "";

    /// <summary>The texts of a script, in the order that they are written in.</summary>
    public static List<Phrase> In(Script script, Scenario scenario, IServiceProvider services)
    {
        var collector = new Collector(scenario, services);
        var labels = script.Labels.ToLookup(label => label.Value, label => label.Key);
        for (var step = 0; step < script.StepCount; step++)
        {
            if (labels.Contains(step) && script.Lines[script.LineOf(step)].StartsScene)
                collector.Scene = labels[step].First().Replace('#', ' ');

            try
            { collector.Visit(new(script, step)); }
            catch (Exception fault)
                when (fault is not OutOfMemoryException)
            { /* 'check' reports it, and the step shows nothing. */ }
        }

        List<Phrase> phrases = [.. collector.Phrases.OrderBy(phrase => phrase.At.Source.File, StringComparer.Ordinal)
            .ThenBy(phrase => phrase.At.Source.Line)];
        Dictionary<(string, string), int> repeats = [];
        foreach (var phrase in phrases)
        {
            var count =
                repeats[(phrase.Context, phrase.Wording)] = repeats.GetValueOrDefault((phrase.Context, phrase.Wording)) + 1;
            if (count > 1)
                phrase.Context += "#" + count.ToString(CultureInfo.InvariantCulture);
        }

        return phrases;
    }

    /// <summary>The parts of a context. A text that belongs to no script has none.</summary>
    public static (string Script, string Scene, string? Id)? Split(string? context) =>
        context?.Split('#') is [var script, var scene, .. var rest]
            ? (script, scene, rest is [['i', 'd', '=', .. var id], ..] ? id : null)
            : null;

    /// <summary>Cuts a wording at its placeholders: fixed text has the even indexes, and their names the odd ones.</summary>
    public static List<string> Pieces(string wording)
    {
        List<string> pieces = [];
        var start = 0;
        while (wording.IndexOf('{', start) is >= 0 and var open && wording.IndexOf('}', open) is > 0 and var close)
        {
            pieces.AddRange(wording[start..open], wording[(open + 1)..close].Trim());
            start = close + 1;
        }

        pieces.Add(wording[start..]);
        return pieces;
    }

    public static IEnumerable<string> FixedText(string wording) => Pieces(wording).Where((_, index) => index % 2 == 0);

    public static IEnumerable<string> Placeholders(string wording) => Pieces(wording).Where((_, index) => index % 2 == 1);

    private sealed class Collector(Scenario scenario, IServiceProvider services) : CheckContext(scenario, services)
    {
        public List<Phrase> Phrases { get; } = [];

        public string Scene { get; set; } = "";

        public override void Shows(StoryText text, string? speaker = null)
        {
            var wording = text.Wording.Trim();
            if (FixedText(wording).All(string.IsNullOrWhiteSpace))
                return;

            var context = $"{Here.Script.Name.Replace('#', ' ')}#{Scene}{(text.Id is null ? "" : $"#id={text.Id}")}";
            Phrases.Add(new(text.Origin.Exists ? text.Origin : Here, wording) { Speaker = speaker, Context = context });
        }
    }
}
