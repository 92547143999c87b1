namespace Footlight.Engine;

/// <summary>What <c>game.toml</c> says. Every key is optional.</summary>
[Data]
public sealed partial record GameConfig
{
    /// <summary>The game's name, for its window and title screen.</summary>
    public string Title { get; init; } = "";

    /// <summary>Who made it, for its title screen.</summary>
    public string Author { get; init; } = "";

    /// <summary>A sentence or two about it, for the preview of a link to its web build.</summary>
    [EditedWith("lines")] public string Description { get; init; } = "";

    /// <summary>
    /// Where its web build is published, such as <c>https://example.com/game/</c>. A link's preview needs it for a picture.
    /// </summary>
    public string? WebAddress { get; init; }

    /// <summary>
    /// The picture that stands for the game, by its path without the extension: square, and 512 pixels or more.
    /// By default, the title's initial in the theme's colours.
    /// </summary>
    [EditedWith("picture")] public string? Icon { get; init; }

    /// <summary>The release, such as <c>"1.2"</c>, which Windows and macOS show among the program's properties.</summary>
    public Value? Version { get; init; }

    /// <summary>
    /// The name that saves are kept under. It is made from the title unless given; give it before changing the title.
    /// </summary>
    public string? Id { get; init; }

    /// <summary>Where a new game starts, as <c>Script</c> or <c>Script#Label</c>.</summary>
    [EditedWith("place")] public string? Start { get; init; }

    /// <summary>
    /// The script that plays behind the title menu. By default the one called <c>Title</c>, if there is one.
    /// </summary>
    [EditedWith("script")] public string? TitleScript { get; init; }

    /// <summary>A script that runs unseen each time the game is opened, to set global variables.</summary>
    [EditedWith("script")] public string? InitScript { get; init; }

    /// <summary>
    /// The Naninovel version that the scripts are written for, from 1.13 to 1.22. It is inferred if left out.
    /// </summary>
    [EditedWith("dialect")] public Dialect? Dialect { get; init; }

    /// <summary>
    /// Whether a command that takes time holds the script unless told otherwise. By default it does up to 1.19.
    /// </summary>
    public bool? WaitByDefault { get; init; }

    /// <summary>
    /// The encoding of the text files that are not Unicode, such as <c>windows-1251</c>. It is worked out if left out.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>The language that the scripts are written in.</summary>
    public string Language { get; init; } = "en";

    /// <summary>The width and height of the scene, in the pixels of the game's pictures.</summary>
    public Vector2 Resolution { get; init; } = new(1920, 1080);

    /// <summary>How many pixels of the scene make one world unit.</summary>
    [Between(0.01, 10000)] public float PixelsPerUnit { get; init; } = 100;

    /// <summary>How many steps the player can roll back.</summary>
    [Between(0, 100000)] public int RollbackSteps { get; init; } = 1024;

    /// <summary>The variables that a new game starts with.</summary>
    public NameMap<Value> Variables { get; init; }

    /// <summary>Texts that scripts read as variables, such as <c>t_Greeting</c>. They are translated.</summary>
    public NameMap<string> Text { get; init; }

    /// <summary>The entries of the tips screen, which <c>&lt;tip=Id&gt;</c> and <c>@unlock Tips/Id</c> unlock.</summary>
    public NameMap<TipConfig> Tips { get; init; }

    /// <summary>Settings for characters, by id. Those under <c>"*"</c> hold for all.</summary>
    public NameMap<ActorConfig> Characters { get; init; }

    /// <summary>
    /// Settings for backgrounds, by id; the main one is <c>MainBackground</c>. Those under <c>"*"</c> hold for all.
    /// </summary>
    public NameMap<ActorConfig> Backgrounds { get; init; }

    /// <summary>Settings for text printers, by id.</summary>
    public NameMap<ActorConfig> Printers { get; init; }

    /// <summary>Settings for choice handlers, by id.</summary>
    public NameMap<ActorConfig> ChoiceHandlers { get; init; }

    /// <summary>Animations by name, for <c>@animate play:Name</c> and an actor's <c>idle</c>.</summary>
    [Kept] internal NameMap<AnimationConfig> Animations { get; init; }

    /// <summary>Settings for the game's own sorts of actor, by sort and then by id.</summary>
    public NameMap<NameMap<ActorConfig>> Actors { get; init; }

    /// <summary>What a patch tells the saves of earlier versions.</summary>
    [Kept] internal SavesConfig Saves { get; init; } = new();

    /// <summary>How the stage behaves.</summary>
    public StageConfig Stage { get; init; } = new();

    /// <summary>How sound behaves.</summary>
    public AudioConfig Audio { get; init; } = new();

    /// <summary>The colours, fonts and box pictures of the interface.</summary>
    public ThemeConfig Theme { get; init; } = new();

    /// <summary>The about page, credits, music room, scenes to replay, endings and achievements.</summary>
    [Kept] internal ExtrasConfig Extras { get; init; } = new();
}

/// <summary>An entry of the tips screen.</summary>
[Data]
public sealed partial record TipConfig
{
    /// <summary>Its heading.</summary>
    public string Title { get; init; } = "";

    /// <summary>The group that it belongs to.</summary>
    public string Category { get; init; } = "";

    /// <summary>What it says.</summary>
    [EditedWith("lines")] public string Text { get; init; } = "";
}

/// <summary>How the stage behaves.</summary>
[Data]
public sealed partial record StageConfig
{
    /// <summary>The seconds that a change takes when its command gives no <c>time</c>.</summary>
    [Between(0, 60)] public float Duration { get; init; } = 0.35f;

    /// <summary>Whether characters are spread out when one enters with no position.</summary>
    public bool AutoArrange { get; init; } = true;

    /// <summary>Where a character stands until it is given a place, in percent from the bottom left.</summary>
    public Vector2 CharacterOrigin { get; init; } = new(50, 0);

    /// <summary>Whether a window of another shape than the scene gets black bars, instead of backgrounds that fill it.</summary>
    public bool Bars { get; init; }

    /// <summary>The printer that a new game starts with.</summary>
    [EditedWith("printer")] public string Printer { get; init; } = "Dialogue";

    /// <summary>The choice handler that a new game starts with.</summary>
    [EditedWith("handler")] public string ChoiceHandler { get; init; } = "ButtonList";

    /// <summary>The colour of the window where no background covers it; black unless given.</summary>
    public Tint? Color { get; init; }

    /// <summary>The megabytes of decoded pictures that are kept ready beyond those on screen.</summary>
    [Between(0, 16384)] public int PictureBudget { get; init; } = 128;
}

/// <summary>What a new voice clip does to those that are playing.</summary>
public enum VoiceOverlap
{
    /// <summary>It stops them all.</summary>
    Prevent,

    /// <summary>It stops those of the same speaker.</summary>
    PreventCharacter,

    /// <summary>It stops none.</summary>
    Allow,
}

/// <summary>How sound behaves.</summary>
[Data]
public sealed partial record AudioConfig
{
    /// <summary>What a new voice clip does to those that are playing.</summary>
    public VoiceOverlap VoiceOverlap { get; init; }

    /// <summary>
    /// Whether a line plays <c>voice/Script/text id</c> or <c>voice/Script/line.0</c> where that file exists.
    /// </summary>
    public bool AutoVoice { get; init; } = true;

    /// <summary>Whether sound effects play while the player skips.</summary>
    public bool SoundsWhileSkipping { get; init; }

    /// <summary>The volume of each named group, for the <c>group</c> parameter of sound commands.</summary>
    public NameMap<float> Groups { get; init; }
}
