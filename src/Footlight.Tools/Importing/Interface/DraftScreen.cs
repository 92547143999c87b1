using System.Text;

namespace Footlight.Tools;

/// <summary>A file of <c>screens/</c> that is being written.</summary>
/// <param name="key">Its path from there, without the extension.</param>
/// <param name="source">The prefab that it is made from.</param>
internal sealed class DraftScreen(string key, string source)
{
    public string Key => key;

    public string Source => source;

    /// <summary>What comes before its styles: metas and variables.</summary>
    public List<DraftElement> Head { get; } = [];

    public List<DraftElement> Body { get; } = [];

    /// <summary>Rules that belong to no one object.</summary>
    public string Rules { get; set; } = "";

    public IEnumerable<DraftElement> All => Body.SelectMany(element => element.All);

    public void Declare(Wiring wiring) =>
        Head.AddRange(wiring.Variables.Select(variable => new DraftElement("let").With(variable.Key, variable.Value)));

    public override string ToString()
    {
        var safeSource = string.Concat(source.Where(letter => !char.IsControl(letter) && letter is not ('<' or '>'))).Replace(
            "--", "-");
        var text = new StringBuilder($"<!-- From {safeSource} -->\n");
        Head.ForEach(element => element.Write(text, ""));
        text.Append("<style>\n");
        foreach (var alike in All.Where(element => element.ClassName is not null).GroupBy(
            element => element.OwnStyles().Rules([""])))
            text.Append(alike.First().OwnStyles().Rules([.. alike.Select(element => element.ClassName!)], "  "));

        text.Append(Rules).Append("</style>\n");
        Body.ForEach(element => element.Write(text, ""));
        return text.ToString();
    }
}
