namespace Footlight.Engine;

/// <summary>Finds the kind of a printer from its id.</summary>
internal static class PrinterKinds
{
    /// <summary>Up to 1.18, each printer had a twin whose name started with <c>TMPro</c>.</summary>
    public static string Modernize(string id) => id.StartsWith("TMPro", StringComparison.OrdinalIgnoreCase) ? id[5..] : id;

    /// <summary>A project's own printer, such as <c>LeftBubble</c>, gets the kind that it is named after.</summary>
    public static IPrinterKind Of(string id, Game game) =>
        game.Find<IPrinterKind>(ActorSort.Printers.ConfigOf(id, game).Kind ?? id)
        ?? game.All<IPrinterKind>().LastOrDefault(kind => id.Contains(kind.Name, StringComparison.OrdinalIgnoreCase))
        ?? game.Find<IPrinterKind>("Dialogue")!;

    /// <summary>Whether each line takes the place of the one before.</summary>
    public static bool Clears(string id, Game game) =>
        ActorSort.Printers.ConfigOf(id, game).Clears ?? Of(id, game).ClearsEachLine;
}
