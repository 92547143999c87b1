namespace Footlight.Tools;

/// <summary>Finds the words of screens, for translators.</summary>
internal static class ScreenTexts
{
    /// <summary>Each text of a file, with its line.</summary>
    public static List<(string Text, int Line)> In(ScreenFile file, Game game)
    {
        List<(string Text, int Line)> texts = [];
        if (file.Meta("page") is { Length: > 0 } title)
            texts.Add((title, 1));

        using var services = game.OpenServices();
        ScreenLibrary.Of(game).Compile(file).Nodes.ForEach(Add);
        return texts;

        void Add(TemplateNode node)
        {
            if (node is { Text: { } text, IsTranslated: true })
                texts.Add((text.Wording.Trim(), node.Where.Line));

            texts.AddRange(node.Attributes.Where(node.Translates)
                .Select(each => (each.Value.Wording.Trim(), each.Where.Line)));
            foreach (var call in node.Handlers?.Values.SelectMany(handler => handler.Calls) ?? [])
            {
                var listener = new Listener(game.Scenario, services, shown => texts.Add((shown.Trim(), call.Where.Line)));
                new CodeGuard(() => call.Where, _ => { }).Try("", () => call.Check(listener));
            }

            node.Children.ForEach(Add);
        }
    }

    private sealed class Listener(Scenario scenario, IServiceProvider services,
        Action<string> take) : CheckContext(scenario, services)
    {
        public override void Shows(StoryText text, string? speaker = null) => take(text.Wording);
    }
}
