using System.Collections.Concurrent;

namespace Footlight.Tools;

/// <summary>
/// Serves an editor over the Language Server Protocol. It answers in order, and checks the game whenever it is idle.
/// </summary>
internal sealed class LanguageServer(Connection connection, Workspace workspace, TextWriter log)
{
    private const int IncrementalSync = 2, ErrorSeverity = 1, WarningSeverity = 2;

    // Someone who is typing sends the next change sooner than this.
    private static readonly TimeSpan Lull = TimeSpan.FromMilliseconds(40);

    private readonly HashSet<string> changed = [];
    private Dictionary<string, string> published = [];
    private bool isInitialized, isShutDown, isStale;

    /// <summary>Serves until the editor leaves, and says whether it shut the server down first, as it should.</summary>
    public static bool Serve(Connection connection, Workspace workspace, TextWriter log)
    {
        var inbox = new BlockingCollection<byte[]>();
        new Thread(() => Listen(connection, inbox, log)) { IsBackground = true }.Start();

        var server = new LanguageServer(connection, workspace, log);
        try
        {
            while (!inbox.IsCompleted)
            {
                if (!inbox.TryTake(out var message, server.isStale ? Lull : Timeout.InfiniteTimeSpan))
                    server.Publish();
                else if (!server.Handle(message))
                    break;
            }
        }
        catch (IOException) { /* The editor has gone. */ }
        return server.isShutDown;
    }

    private static void Listen(Connection connection, BlockingCollection<byte[]> inbox, TextWriter log)
    {
        try
        {
            while (connection.Read() is { } message)
                inbox.Add(message);
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException)
        {
            log.WriteLine($"footlight: {fault.Message}");
        }
        inbox.CompleteAdding();
    }

    /// <summary>Acts on one message, and says whether more may follow.</summary>
    private bool Handle(byte[] body)
    {
        Datum? id = new Datum.Nothing();
        try
        {
            var message = Parse(body);
            id = message["id"];
            if (message["method"] is not Datum.Text { Value: var method })
                return true;
            if (method == "exit")
                return false;

            var parameters = message["params"] ?? Datum.Of();
            if (id is not null)
                connection.Answer(id, Answer(method, parameters));
            else if (isInitialized)
                Note(method, parameters);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            if (id is not null)
                connection.Refuse(id, fault as ProtocolException ?? new(ProtocolException.InternalError, fault.Message));
            if (id is null || fault is not ProtocolException)
                log.WriteLine($"footlight: {fault.Message}");
        }
        return true;
    }

    private static Datum Parse(byte[] body)
    {
        try
        { return Json.Read(body); }
        catch (FormatException fault) { throw new ProtocolException(ProtocolException.ParseError, fault.Message); }
    }

    private Datum? Answer(string method, Datum parameters)
    {
        if (isShutDown)
            throw new ProtocolException(ProtocolException.InvalidRequest, "The server has been shut down.");
        if (!isInitialized && method != "initialize")
            throw new ProtocolException(ProtocolException.NotInitialized, "Send 'initialize' first.");
        if (method == "shutdown")
            Publish();

        isShutDown = method == "shutdown";

        (OpenGame Game, string File) File() => workspace.Find(UriOf(parameters));
        Cursor Cursor() => new(File().Game, File().File, Protocol.PositionOf(parameters["position"]));
        return method switch
        {
            "initialize" => Initialize(parameters),
            "shutdown" => null,
            "textDocument/completion" => Completion.At(Cursor()),
            "textDocument/hover" => Help.Hover(Cursor()),
            "textDocument/definition" => Navigation.Definition(Cursor()),
            "textDocument/references" =>
                Navigation.References(Cursor(), parameters["context"]?["includeDeclaration"] is not Datum.Flag { Value: false }),
            "textDocument/prepareRename" => Navigation.PrepareRename(Cursor()),
            "textDocument/rename" => Navigation.Rename(Cursor(), Protocol.TextOf(parameters["newName"]).Trim()),
            "textDocument/documentSymbol" => Navigation.Outline(File().Game, File().File),
            "workspace/willRenameFiles" => RenameFiles(parameters),
            _ => throw new ProtocolException(ProtocolException.MethodNotFound, $"There is no method '{method}'."),
        };
    }

    private Datum? RenameFiles(Datum parameters)
    {
        if (parameters["files"] is not Datum.Sequence { Items: [var only] })
            return null;

        var (game, file) = workspace.Find(Protocol.TextOf(only["oldUri"]));
        return Navigation.RenameFile(game, file, workspace.Find(Protocol.TextOf(only["newUri"])).File);
    }

    private Datum.Table Initialize(Datum parameters)
    {
        isInitialized = true;
        var folders = ((parameters["workspaceFolders"] as Datum.Sequence)?.Items ?? []).Select(folder => folder["uri"])
            .Append(parameters["rootUri"]);
        workspace.Folders.AddRange(folders.OfType<Datum.Text>().Select(uri => Workspace.PathOf(uri.Value))
            .OfType<string>().Select(path => Path.TrimEndingDirectorySeparator(path)));
        return Datum.Of(
            ("serverInfo", Datum.Of(("name", "footlight"))),
            ("capabilities", Datum.Of(
                ("positionEncoding", "utf-16"),
                ("textDocumentSync", Datum.Of(("openClose", true), ("change", IncrementalSync), ("save", true))),
                ("completionProvider",
                    Datum.Of(("triggerCharacters", Protocol.List("@[{#:.>".Select(mark => (Datum)$"{mark}"))))),
                ("hoverProvider", true),
                ("definitionProvider", true),
                ("referencesProvider", true),
                ("renameProvider", Datum.Of(("prepareProvider", true))),
                ("documentSymbolProvider", true))));
    }

    private void Note(string method, Datum parameters)
    {
        switch (method)
        {
            case "textDocument/didOpen":
                var document = parameters["textDocument"];
                workspace.Open(new(UriOf(parameters), Protocol.TextOf(document?["text"])),
                    (document?["languageId"] as Datum.Text)?.Value ?? "");
                break;
            case "textDocument/didChange":
                workspace.Change(UriOf(parameters), (parameters["contentChanges"] as Datum.Sequence)?.Items ?? []);
                break;
            case "textDocument/didClose":
                workspace.Close(UriOf(parameters));
                break;
            case "textDocument/didSave" or "workspace/didChangeWatchedFiles":
                workspace.Refresh();
                break;
            default:
                return;
        }
        if (parameters["textDocument"] is not null)
            changed.Add(UriOf(parameters));

        isStale = true;
    }

    /// <summary>Sends the problems of each document that has changed, and of each other file whose problems have.</summary>
    private void Publish()
    {
        if (!isStale)
            return;

        var byUri = workspace.Games.SelectMany(ProblemsOf).ToLookup(each => each.Uri, each => each.Problem);
        Dictionary<string, string> now = [];
        foreach (var uri in byUri.Select(group => group.Key).Union(published.Keys).Union(changed))
        {
            var problems = Protocol.List(byUri[uri]);
            var json = System.Text.Encoding.UTF8.GetString(Json.Write(problems));
            if (byUri.Contains(uri))
                now[uri] = json;
            if (changed.Contains(uri) || published.GetValueOrDefault(uri) != json)
                connection.Notify("textDocument/publishDiagnostics", Datum.Of(("uri", uri), ("diagnostics", problems)));
        }

        published = now;
        isStale = false;
        changed.Clear();
    }

    // A picture or a sound has no line to mark. What is wrong with those is left to 'check'.
    private static List<(string Uri, Datum.Table Problem)> ProblemsOf(OpenGame game)
    {
        try
        {
            return [.. game.Problems.Where(problem => game[problem.Where.File].Text.Length > 0
                || problem.Severity == Severity.Error)
                .Select(problem => (game[problem.Where.File].Uri, Describe(problem, game[problem.Where.File])))];
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            var problem = Problems.UnreadableFile.At(new("", 1), $"This game cannot be checked. {fault.Message}");
            return [.. game.OpenDocuments.Select(document => (document.Uri, Describe(problem, document)))];
        }
    }

    private static Datum.Table Describe(Diagnostic problem, Document document) => Datum.Of(
        ("range", Protocol.Range(PlaceOf(problem, document))),
        ("severity", problem.Severity == Severity.Error ? ErrorSeverity : WarningSeverity),
        ("code", problem.Code),
        ("source", "footlight"),
        ("message", problem.FullMessage));

    /// <summary>A problem with a name, which its message quotes first, is marked at that name alone.</summary>
    private static Stretch PlaceOf(Diagnostic problem, Document document)
    {
        var whole = document.Locate(problem.Where);
        var isOfName = problem.Code == Problems.MissingAsset.Code || problem.Code == Problems.UnknownName.Code
            || problem.Code == Problems.UnsetVariable.Code;

        return isOfName && problem.Message.Split('\'') is [_, var name, _, ..] && document.Find(name, problem.Where) is { } word
            && word.Start >= whole.Start && word.End <= whole.End ? word : whole;
    }

    private static string UriOf(Datum parameters) => Protocol.TextOf(parameters["textDocument"]?["uri"]);
}
