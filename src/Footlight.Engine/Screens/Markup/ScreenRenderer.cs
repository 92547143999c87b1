using System.Runtime.CompilerServices;

namespace Footlight.Engine;

/// <summary>What a printer or a handler adds to its screen.</summary>
internal sealed record ScreenExtras
{
    /// <summary>Data that comes before the usual, by a name in lower case.</summary>
    public Func<string, object?>? Data { get; init; }

    /// <summary>What <c>reveal</c> stands for.</summary>
    public RevealContent? Reveal { get; init; }

    /// <summary>What <c>option</c> stands for outside any loop.</summary>
    public ShownOption? Option { get; init; }

    public string? BodyClass { get; init; }

    public string? BodyStyle { get; init; }

    /// <summary>Takes the box of its first element after each layout, in the interface's units.</summary>
    public Action<Rect>? OnPlaced { get; init; }
}

/// <summary>Turns the screens that are written in HTML into elements, for one player's window.</summary>
internal sealed class ScreenRenderer(GameMedia media, CurrentTheme theme,
    CurrentSettings settings, SoundBoard sounds) : HtmlFiles
{
    private static readonly StyleSheet Shared = new(BuiltInScreenFiles.Sheet);

    private readonly ConditionalWeakTable<View, Dictionary<string, Remembered>> memories = [];
    private (Theme Theme, InterfaceFrame Frame, bool IsTouch) madeFor;
    private ScreenSurroundings? surroundings;
    private string? locale;
    private int version;

    public GameMedia Media => media;

    public Theme Theme => theme.Value;

    public InterfaceFrame Frame { get; set; }

    public bool IsTouch { get; set; } = media.Host.HasTouchScreen;

    /// <summary>The application's data, such as the slots, by a name in lower case.</summary>
    public Func<string, object?>? MenuData { get; set; }

    /// <summary>Gives the picture of a save, as the content of a file, by the name of its slot.</summary>
    public Func<string, byte[]?>? Thumbnails { get; set; }

    /// <summary>Follows a link that the player clicked.</summary>
    public Action<string>? LinkClicked { get; set; }

    public StoryData Story => field ??= new(media.Session, speaker => Theme.NameColor(speaker, media.Game));

    public override int Version => version;

    private List<StyleSheet> OwnSheets =>
        field ??= media.Game.Screens.Sheets.ConvertAll(path =>
            new StyleSheet(media.Game.Screens.ReadSheet(path, media.Session.Report)));

    private ScreenSurroundings Surroundings
    {
        get
        {
            var now = (Theme, Frame, IsTouch);
            if (surroundings is null || madeFor != now)
                surroundings = new ScreenSurroundings(media, Theme, settings.Value, Frame, IsTouch).Or(surroundings);

            madeFor = now;
            return surroundings;
        }
    }

    /// <summary>A whole screen, which fills the window.</summary>
    public Html Render(string key, ScreenContext context, ScreenExtras extras) =>
        Expand(key, context, extras) with { Width = Length.Fill, Height = Length.Fill };

    /// <summary>An option's button, as large as its content.</summary>
    public Html RenderAlone(ShownOption option, ScreenContext context) =>
        Expand("parts/choice", context, new() { Option = option });

    public ScreenScope ScopeFor(ScreenMemory memory, Func<string, object?>? data = null) =>
        new(memory, name => data?.Invoke(name) ?? Story.Find(name) ?? MenuData?.Invoke(name));

    public override string? Locate(string address) =>
        media.FileOf(new(address.TrimStart('/'), Engine.Media.Picture | Engine.Media.Video, "", "pictures"));

    public override void PlaySound(string address) => sounds.PlayOnce(ScreenAddresses.Sound(address));

    public override void Follow(string link) => LinkClicked?.Invoke(link);

    public override void ReportFailure(string path, string reason) => media.ReportBadFile(path, reason);

    private Html Expand(string key, ScreenContext context, ScreenExtras extras)
    {
        if (locale != media.Session.Localizer.Locale)
            version++;

        locale = media.Session.Localizer.Locale;
        var scope = ScopeFor(MemoryOf(key, context), extras.Data);
        if (extras.Option is { } option)
            scope = scope.With("option", Story.Describe(option.Option));

        var expander = new WindowExpander(this, context, extras);
        var tags = expander.Expand(ScreenLibrary.Of(media.Game).Find(key)!, scope);
        var scale = Frame.SceneScale;
        return new(SheetsFor(expander.Used))
        {
            Body = new(Tag.RootName)
            {
                Attributes = new Dictionary<string, string> { ["id"] = key[(key.LastIndexOf('/') + 1)..] },
                Class = $"{Surroundings.BodyClass} {extras.BodyClass}",
                Style = extras.BodyStyle,
                Children = tags,
            },
            PixelSize = scale,
            Viewport = Surroundings.Viewport,
            Files = this,
            OnLayout = extras.OnPlaced is { } placed ? document =>
                placed(FirstBox(document).Transform(Matrix3x2.CreateScale(scale))) : null,

            // A timer changes on every frame.
            OnTick = scope.HasRead("timer") && scope.Find("timer.running") is true ? (_, _) => context.View.Refresh() : null,
        };
    }

    private static Rect FirstBox(HtmlNode document) =>
        document.Body.Items.Find(static item => item.Box is not null)?.Frame ?? default;

    /// <summary>The built-in styles come first, then the game's sheets, then the styles in the game's own files.</summary>
    private List<StyleSheet> SheetsFor(List<ScreenTemplate> used)
    {
        List<StyleSheet> sheets = [Shared];
        AddThose(areBuiltIn: true);
        sheets.AddRange(OwnSheets);
        AddThose(areBuiltIn: false);
        return sheets;

        void AddThose(bool areBuiltIn)
        {
            for (var i = used.Count - 1; i >= 0; i--)
                if (used[i].File.IsBuiltIn == areBuiltIn && used[i].Sheet is { } sheet)
                    sheets.Add(sheet);
        }
    }

    /// <summary>A screen keeps its memory for as long as each render of its view shows it.</summary>
    private ScreenMemory MemoryOf(string key, ScreenContext context)
    {
        var ofView = memories.GetValue(context.View, static _ => []);
        var renders = context.View.Renders;
        var known = ofView.GetValueOrDefault(key);
        var memory = known?.LastRender >= renders - 1 && known.Subject == context.Subject ? known.Memory : new(key);
        ofView[key] = new(memory, renders, context.Subject);
        return memory;
    }

    private sealed record Remembered(ScreenMemory Memory, long LastRender, object? Subject);
}

/// <summary>What the addresses in screens stand for.</summary>
internal static class ScreenAddresses
{
    public const string Actor = "actor:", Slot = "slot:";

    /// <summary>The name that a script would give the sound at an address.</summary>
    public static string Sound(string address) =>
        address.TrimStart('/') is var path && path.StartsWith("audio/", StringComparison.OrdinalIgnoreCase)
            ? path["audio/".Length..]
            : address;
}
