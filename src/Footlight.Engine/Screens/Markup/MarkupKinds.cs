namespace Footlight.Engine;

/// <summary>
/// Makes a screen, printer, handler or button of each HTML file, the built-in ones and the game's own alike.
/// </summary>
internal sealed class MarkupKinds : IExtensionSource
{
    public IEnumerable<INamedExtension> BuiltIn(Game game) => KindsOf(BuiltInScreenFiles.Keys, game);

    public IEnumerable<INamedExtension> Own(Game game) => KindsOf(game.Screens.Keys, game);

    private static IEnumerable<INamedExtension> KindsOf(IEnumerable<string> keys, Game game)
    {
        foreach (var key in keys)
        {
            var start = key.IndexOf('/') + 1;
            INamedExtension? kind = key[..start].ToLowerInvariant() switch
            {
                ScreenFiles.Printers => new MarkupPrinter(key[start..], key, game),
                ScreenFiles.Choices => new MarkupHandler(key[start..], key),
                ScreenFiles.Buttons => new MarkupButton(key[start..], key),
                ScreenFiles.Parts => null,
                _ => new MarkupScreen(key, game),
            };
            if (kind is not null)
                yield return kind;
        }
    }
}

internal sealed class MarkupScreen(string name, Game game) : Screen(name), IMarkupScreen
{
    public string Key => Name;

    public override bool IsPassive => ScreenLibrary.Of(game).IsPassive(Key);

    public override Element? Render(ScreenContext screen) => screen.Renderer.Render(Key, screen, new());
}

internal sealed class MarkupPrinter(string name, string key, Game game) : PrinterKind(name), IMarkupScreen
{
    public string Key => key;

    public override bool ClearsEachLine => File.Meta("clears") != "false";

    public override bool SeparatesMessages => File.Meta("separates") is not (null or "false");

    public override string? SpeechTemplate => File.Meta("speech");

    /// <summary>Whether the engine puts it on its speaker, as a speech balloon.</summary>
    public bool FollowsSpeaker => File.Meta("follows") == "speaker";

    public bool Flows => File.Meta("flows") is not (null or "false");

    /// <summary>The choice handler whose options it shows by itself, if any.</summary>
    public string? HeldHandler => File.Meta("holds");

    private ScreenFile File => field ??= ScreenLibrary.Of(game).Find(key)!.Template.File;

    public override Element? Render(PrinterContext printer) =>
        printer.Renderer.Render(key, printer, printer.Printer.Describe(this));
}

internal sealed class MarkupHandler(string name, string key) : ChoiceHandlerKind(name), IMarkupScreen
{
    public string Key => key;

    public override Element? Render(ChoicesContext choices) =>
        choices.Renderer.Render(key, choices, choices.Handler.Describe(choices.Options));
}

internal sealed class MarkupButton(string name, string key) : ButtonKind(name), IMarkupScreen
{
    public string Key => key;

    public override Element Render(ShownOption option, ScreenContext screen) => screen.Renderer.RenderAlone(option, screen);
}
