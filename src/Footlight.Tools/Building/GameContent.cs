using System.Numerics;
using System.Text;
using System.Text.Unicode;

namespace Footlight.Tools;

/// <summary>Decides which of a game's files are shipped, and in what form.</summary>
internal sealed class GameContent
{
    /// <summary>Folders of a game that hold what it is made from, rather than what it is.</summary>
    private static readonly string[] Workshops = ["code/", "sources/", "tests/"];

    private readonly Game game;
    private readonly Dictionary<string, Lazy<Dictionary<string, Content>>> diced = [];
    private readonly bool scalesPictures, shrinksPictures, dropsComments, isForBrowsers;

    /// <exception cref="UsageException">It is not clear where the game starts, or a text file cannot be read.</exception>
    public GameContent(GameRequest request, Game game, BuildTarget target, Polish polish)
    {
        this.game = game;
        shrinksPictures = polish.HasFlag(Polish.Pictures);
        scalesPictures = target.IsWeb;
        dropsComments = polish.HasFlag(Polish.Scripts);
        isForBrowsers = target.IsWeb && polish.HasFlag(Polish.Media);
        var first = request.StartOf(game);
        var start = request.Start ?? (game.Config.Start is null ? first.Script.Name : null);
        var scripts = game.Sources.Select(source => source.File).ToHashSet();
        var others = game.Files.Paths.Where(path => !scripts.Contains(path)).Order(StringComparer.Ordinal).ToList();
        var shipped = others.FindAll(path =>
            !IsInWorkshop(path) && !path.Equals("game.json", StringComparison.OrdinalIgnoreCase));

        List<(string Path, string Text)> texts =
        [
            ("game.json", Encoding.UTF8.GetString(Json.Write(Config(start)))),
            .. game.Sources.Select(source => (source.File, dropsComments ? Comments.OutOf(source, game.Scenario) : source.Text)),
            .. game.Screens.Sheets.Select(path => (path, ReadText(path))),
            .. game.Screens.Keys.Select(key => Compiled(game.Screens[key]!)),
            .. shipped.Where(IsText).Select(path => (path, ReadText(path))),
            .. dropsComments ? Indexes() : [],
        ];
        var data = shipped.Where(IsRawData).Except(texts.Select(text => text.Path)).ToList();
        var code = others.Where(GameCode.IsSource).Select(ReadText).Concat(data.Select(TextIn));
        if (polish.HasFlag(Polish.Fonts))
            Fonts = new(texts.Select(text => text.Text).Concat(code)
                .Concat(game.Locales.Append(game.Config.Language).Select(LanguageNames.Of)));

        foreach (var pictures in shipped.Where(IsDiced).GroupBy(path => (path.Split('/')[0], ActorIdOf(path))))
        {
            var contents = new Lazy<Dictionary<string, Content>>(() => Dice(pictures));
            foreach (var path in pictures)
                diced[path] = contents;
        }

        Files = [
            .. texts.Select(text => TextFile(text.Path, text.Text)),
            .. data.Select(path => new ShippedFile(Composed(path), Part.Scripts, () => new(Read(path)))),
            .. shipped.Select(MediaFile).OfType<ShippedFile>(),
        ];
    }

    public FontCutter? Fonts { get; }

    public IReadOnlyList<ShippedFile> Files { get; }

    public static bool IsInWorkshop(string path) => Workshops.Any(folder => IsIn(path, folder));

    private static ShippedFile TextFile(string path, string text) =>
        new(Composed(path), Part.Scripts, () => new(Encoding.UTF8.GetBytes(text)));

    /// <summary>
    /// A screen as data. One whose markup is broken is shipped so that it cannot be read, and gives way as it does
    /// in play.
    /// </summary>
    private static (string Path, string Text) Compiled(ScreenFile file)
    {
        var isBroken = file.Problems.Any(problem => problem.Severity == Severity.Error)
            && BuiltInScreenFiles.Find(file.Key) is not null;
        var text = isBroken ? "null" : Encoding.UTF8.GetString(Json.Write(Comments.OutOf(file.Root).ToData()));
        return (ScreenFiles.Folder + file.Key + new BuiltText().ScreenExtension, text);
    }

    private static bool IsIn(string path, string folder) => path.StartsWith(folder, StringComparison.OrdinalIgnoreCase);

    private static bool IsText(string path) => AssetIndex.MediaOf(path) is Media.Shader or Media.Data
        || (IsIn(path, "data/") && Path.GetExtension(path).ToLowerInvariant() is ".txt" or ".csv")
        || (IsIn(path, "locales/") && LocaleFiles.IsPo(path)) || path == AutoVoice.ListFile;

    /// <summary>Whether it is a file for the game's code, of a kind that the engine knows nothing of.</summary>
    private static bool IsRawData(string path) => IsIn(path, "data/") && AssetIndex.MediaOf(path) == Media.None;

    /// <summary>A browser cannot normalize text, so names are normalized here.</summary>
    private static string Composed(string text) => AssetIndex.Compose(text);

    /// <summary>
    /// The configuration with all that was inferred stated, since a built game has no folder name and no time to infer.
    /// </summary>
    private Datum.Table Config(string? start)
    {
        var stated = Datum.Of(("title", game.Title), ("dialect", game.Scenario.Dialect.ToString()),
            ("start", start is null ? null : (Datum)start)).Members;
        var rest = ((Datum.Table)game.ConfigData).Members.Where(member =>
            !stated.Any(each => each.Key.Equals(member.Key, StringComparison.OrdinalIgnoreCase)));
        return new([.. stated, .. rest]);
    }

    /// <summary>What spares a game reading scripts and translations that it does not need yet.</summary>
    private IEnumerable<(string Path, string Text)> Indexes() =>
        game.Locales.Select(locale => LocaleFiles.Find(game.Files, locale))
        .OfType<string>()
        .Select(po => (LocaleFiles.NameFileOf(po), PoEntry.LanguageNameIn(PoReader.Read(game, po, _ => { })) ?? ""))
        .Append((ScriptIndex.File, ScriptIndex.Write(game.Sources)));

    private ShippedFile? MediaFile(string path) => AssetIndex.MediaOf(path) switch
    {
        Media.Picture =>
            new(Composed(path), Part.Pictures, () =>
                diced.TryGetValue(path, out var actor) ? actor.Value[path] : Picture(path)),
        Media.Sound => new(Composed(path), Part.Sound, () => isForBrowsers ? BrowserMedia.Sound(Read(path)) : new(Read(path))),
        Media.Video => new(Composed(path), Part.Films, () => isForBrowsers ? BrowserMedia.Film(Read(path)) : new(Read(path))),
        Media.Font => new(Composed(path), Part.Fonts, () => new(Fonts?.Cut(Read(path)) ?? Read(path))),
        _ => null,
    };

    private bool IsSheet(string path) => game.Assets.Find(Path.ChangeExtension(path, null), Media.Data) is not null;

    private Content Picture(string path) => shrinksPictures && !IsIn(path, "data/")
        ? PictureShrinker.Shrink(Read(path), size => scalesPictures ? NeededScale(path, size) : 1, IsSheet(path))
        : new(Read(path));

    private bool IsDiced(string path) => shrinksPictures && AssetIndex.MediaOf(path) == Media.Picture && !IsSheet(path)
        && FileKind.Diced.Name.Equals(ActorOf(path)?.Kind, StringComparison.OrdinalIgnoreCase);

    private Dictionary<string, Content> Dice(IEnumerable<string> paths)
    {
        using var dicer = new Dicer();
        return paths.ToDictionary(path => path, path => dicer.Add(Composed(path), Read(path), Picture(path)));
    }

    private static string ActorIdOf(string path) => path.Split('/') is [_, var folder, _, ..] ? folder
        : IsIn(path, "backgrounds/") ? Appearances.MainBackground
        : Path.GetFileNameWithoutExtension(path);

    /// <summary>The configuration of the character or background that a picture belongs to, if it belongs to one.</summary>
    private ActorConfig? ActorOf(string path) =>
        IsIn(path, "backgrounds/") ? ActorSort.Backgrounds.ConfigOf(ActorIdOf(path), game)
        : IsIn(path, "characters/") ? ActorSort.Characters.ConfigOf(ActorIdOf(path), game)
        : null;

    /// <summary>
    /// How large an actor's picture is drawn at the game's resolution, before any zoom. Others could be any size.
    /// </summary>
    private float NeededScale(string path, Vector2 size)
    {
        if (ActorOf(path) is not { } actor)
            return 1;

        var config = game.Config;
        var cover = game.Config.Resolution / size;
        return IsIn(path, "backgrounds/") && actor.Match != MatchMode.Disable
            ? Math.Max(cover.X, cover.Y)
            : config.PixelsPerUnit / (actor.PixelsPerUnit ?? config.PixelsPerUnit);
    }

    private string ReadText(string path)
    {
        try
        {
            if (LocaleFiles.IsPo(path))
                return Shipped(path);

            var text = TextDecoder.Decode(Read(path), path, game.Config.Encoding, _ => { });
            return !dropsComments ? text
                : game.Screens.Sheets.Contains(path) ? Comments.OutOfCss(text)
                : AssetIndex.MediaOf(path) == Media.Shader ? Comments.OutOfShader(text)
                : text;
        }
        catch (StoryException fault) { throw new UsageException($"{path}: {fault.Message}", fault); }
    }

    /// <summary>What a file of an unknown kind says, if it is Unicode text. The game may show any of it.</summary>
    private string TextIn(string path)
    {
        var bytes = Read(path);
        return bytes is [0xFF, 0xFE, ..] ? Encoding.Unicode.GetString(bytes)
            : Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes)
            : "";
    }

    /// <summary>A PO file without what only translators need.</summary>
    private string Shipped(string path) => PoWriter.Write(PoReader.Read(game, path, _ => { })
        .Where(entry => !entry.IsObsolete || path == AutoVoice.ListFile)
        .Select(entry => entry with { Notes = [], TranslatorNotes = [] }));

    private byte[] Read(string path)
    {
        using var file = game.Files.Open(path);
        using var copy = new MemoryStream(file.CanSeek && file.Length < Array.MaxLength ? (int)file.Length : 0);
        file.CopyTo(copy);
        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }
}
