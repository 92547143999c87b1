namespace Footlight.Engine;

/// <summary>The way that a character looks.</summary>
public enum Look
{
    /// <summary>Straight ahead.</summary>
    Center,

    /// <summary>To the left of the screen.</summary>
    Left,

    /// <summary>To the right of the screen.</summary>
    Right,
}

/// <summary>How a background is sized to the screen.</summary>
public enum MatchMode
{
    /// <summary>It fills the screen, and the excess is cut off.</summary>
    Crop,

    /// <summary>All of it shows, with bars.</summary>
    Fit,

    /// <summary>Between matching the width and matching the height.</summary>
    Custom,

    /// <summary>It keeps its own size.</summary>
    Disable,
}

/// <summary>Settings for one actor. None is needed: a folder of pictures is enough.</summary>
[Data]
public sealed partial record ActorConfig
{
    /// <summary>How it is drawn: a built-in kind or one of the game's own. It is worked out from the files if left out.</summary>
    [EditedWith("kind")] public string? Kind { get; init; }

    /// <summary>The name shown with its lines, which may hold <c>{expressions}</c>. Empty shows none.</summary>
    public string? Name { get; init; }

    /// <summary>The colour of its name.</summary>
    public Tint? Color { get; init; }

    /// <summary>The colour of its lines.</summary>
    public Tint? TextColor { get; init; }

    /// <summary>The point of the picture that its position places: 0, 0 is bottom left and 1, 1 is top right.</summary>
    public Vector2? Pivot { get; init; }

    /// <summary>How many pixels of its pictures make one world unit. By default the same as for the scene.</summary>
    [Between(0.01, 10000)] public float? PixelsPerUnit { get; init; }

    /// <summary>The z that it starts at. By default 50 for a character and 100 for a background.</summary>
    public float? Depth { get; init; }

    /// <summary>How much nearer than that it starts for each actor of its sort that came before it.</summary>
    public float DepthStep { get; init; } = 0.1f;

    /// <summary>The named animations that it repeats whenever it is on stage, such as <c>["Breathe"]</c>.</summary>
    [EditedWith("animation")] public ImmutableArray<string> Idle { get; init; } = [];

    /// <summary>The way that its pictures look.</summary>
    public Look Faces { get; init; } = Look.Left;

    /// <summary>Whether it dims while another character speaks, or takes its speaking and silent poses.</summary>
    public bool Highlight { get; init; }

    /// <summary>With <c>highlight</c>, the pose that it takes while it speaks.</summary>
    [EditedWith("pose")] public string? SpeakingPose { get; init; }

    /// <summary>With <c>highlight</c>, the pose that it takes while it does not.</summary>
    [EditedWith("pose")] public string? SilentPose { get; init; }

    /// <summary>The printer that its lines always go to.</summary>
    [EditedWith("printer")] public string? Printer { get; init; }

    /// <summary>A short sound that is played as its lines are revealed.</summary>
    [EditedWith("sound")] public string? MessageSound { get; init; }

    /// <summary>The point of its picture that a speech bubble points at, measured like the pivot.</summary>
    public Vector2 BubbleAnchor { get; init; } = new(0.5f, 0.92f);

    /// <summary>Named sets of properties, to use in place of an appearance or with <c>pose</c>.</summary>
    public NameMap<PoseConfig> Poses { get; init; }

    /// <summary>
    /// For a layered actor: the layer expression that it starts with. By default, one layer of each group is on.
    /// </summary>
    public string? Layers { get; init; }

    /// <summary>For a layered actor: groups or layers from back to front. Those not listed follow by name.</summary>
    public ImmutableArray<string> LayerOrder { get; init; } = [];

    /// <summary>
    /// For a layered actor: where each layer's centre is, in pixels right and up. By default all share the pivot.
    /// </summary>
    public NameMap<Vector2> LayerOffsets { get; init; }

    /// <summary>For a layered actor: names that stand for layer expressions.</summary>
    public NameMap<string> Compositions { get; init; }

    /// <summary>For a background: how it is sized to the screen.</summary>
    public MatchMode Match { get; init; }

    /// <summary>With <c>match = "custom"</c>: from 0 for the width to 1 for the height.</summary>
    [Between(0, 1)] public float MatchRatio { get; init; } = 0.5f;

    /// <summary>Whether it is drawn into a texture for the game's code to use, and not onto the stage.</summary>
    public bool RenderToTexture { get; init; }

    /// <summary>For a printer: whether each line clears it. By default that follows its kind.</summary>
    public bool? Clears { get; init; }

    /// <summary>For a printer: whether text appears at once.</summary>
    public bool Instant { get; init; }

    /// <summary>Anything that the game's own kind of actor wants to know.</summary>
    public Datum? Data { get; init; }

    /// <summary>Reads <see cref="Data"/> as a record of the game's own.</summary>
    /// <exception cref="DataException">It does not have that shape.</exception>
    public T DataAs<T>() where T : IData<T> => T.Shape.Read(Data ?? Datum.Of());
}

/// <summary>A named set of an actor's properties. Those left out stay as they are.</summary>
[Data]
public sealed partial record PoseConfig
{
    /// <summary>The appearance.</summary>
    [EditedWith("appearance")] public string? Appearance { get; init; }

    /// <summary>Whether it shows.</summary>
    public bool? Visible { get; init; }

    /// <summary>The place in percent of the scene, from its bottom left.</summary>
    public Vector2? Pos { get; init; }

    /// <summary>The place in world units.</summary>
    public Vector3? Position { get; init; }

    /// <summary>The turn about each axis, in degrees.</summary>
    public Vector3? Rotation { get; init; }

    /// <summary>The scale along each axis.</summary>
    public Vector3? Scale { get; init; }

    /// <summary>The colour that it is multiplied by.</summary>
    public Tint? Tint { get; init; }

    /// <summary>The way that it looks.</summary>
    public Look? Look { get; init; }
}
