namespace Footlight.Engine;

/// <summary>
/// Shows and sounds a story's state: the stage, printers, options and the game's own screens. It only follows the story, and
/// never moves it on; that is for <see cref="Pacing"/>, or for a tool that takes pictures.
/// </summary>
internal sealed class Presenter : Node, IStoryListener, IDisposable
{
    private const double UsualHidingSeconds = 0.2;

    private static readonly Change AtOnce = new(0);
    private static readonly Change UsualEntrance = new(0.35);

    private readonly GameMedia media;
    private readonly CurrentSettings settings;
    private readonly Panel? backdrop;
    private readonly Node overlay;
    private readonly HandlerLayer handlers;
    private readonly Lookahead lookahead;
    private readonly Glide overlayOpacity;
    private readonly Fonts fonts;
    private StoryState? rendered;
    private Progress? renderedProgress;
    private Place lookedFrom;
    private double hidingSeconds = UsualHidingSeconds;
    private int soundedAt;
    private bool isHiddenByScript;

    public Presenter(GameMedia media, CurrentSettings settings, IAudioOutput audio)
    {
        this.media = media;
        this.settings = settings;
        media.Session.IsolatesValues = true;
        Motion = new(settings);
        lookahead = new(media.Session);
        Sounds = new(media, audio);
        overlayOpacity = new(Motion.Animator, Vector4.UnitX);
        backdrop = media.Game.Config.Stage.Color is { } color ? Add(new Panel { Fill = color.Color }) : null;
        Stage = Add(new StageView(media, Motion));
        overlay = Add(new Node());
        Renderer = new(media, new(media.Game.Config.Theme, settings), settings, Sounds);
        Printers = overlay.Add(new PrinterLayer(Renderer, Motion));
        handlers = overlay.Add(new HandlerLayer(Renderer, Motion));
        Screens = overlay.Add(new ScreenLayer(Renderer, Motion));
        Movie = Add(new MovieView(media));
        fonts = new(media);
    }

    /// <summary>A script asks something of the application.</summary>
    public event Action<InterfaceCue>? Asked;

    public StageMotion Motion { get; }

    public ScreenRenderer Renderer { get; }

    public ScreenLayer Screens { get; }

    public StageView Stage { get; }

    /// <summary>Where the stage is, among the interface.</summary>
    public Rect SceneArea => new(Stage.Position + (Stage.Area.Position * Stage.Scale), Stage.Area.Size * Stage.Scale);

    public PrinterLayer Printers { get; }

    /// <summary>The pacing of the latest printer, if that is a page whose lines come with no click.</summary>
    public PageFlow? Page => Printers.Latest?.Flow;

    public MovieView Movie { get; }

    public SoundBoard Sounds { get; }

    public InterfaceFrame Frame => Renderer.Frame;

    public float InterfaceOpacity => overlayOpacity.X;

    /// <summary>Whether the player has hidden the interface, or a menu covers it.</summary>
    public bool IsInterfaceHidden { get; set; }

    /// <summary>Whether the player is skipping, which silences voices and, usually, sounds.</summary>
    public bool IsSkipping { get; set; }

    /// <summary>A place that the story does not lead to but the player may go, whose pictures are worth loading.</summary>
    public Place Upcoming { get; set; }

    /// <summary>Whether something that has to be seen or heard has yet to arrive. Time stands still until it has.</summary>
    public bool IsLoading => media.Pictures.IsWaiting || fonts.IsLoading || Sounds.IsWaiting;

    /// <summary>Whether the interface is on screen, or on its way there or away.</summary>
    public bool ShowsInterface => overlayOpacity.Target.X + overlayOpacity.X > 0 && !IsInterfaceHidden && !Movie.IsPlaying;

    private StoryPlayer Player => media.Session.Player;

    public void Resize(Vector2 window)
    {
        Renderer.Frame = InterfaceFrame.Of(window, media.Game.Config.Resolution, media.Game.Config.Stage.Bars);
        Scale = new(Frame.Scale);
        backdrop?.Size = Frame.Size;
        Stage.Position = Frame.SceneCentre;
        Stage.Scale = new(Frame.SceneScale);
        RefreshScreens();
    }

    /// <param name="seconds">The time that has passed for the story; 0 while it is paused.</param>
    /// <param name="realSeconds">The time that has passed for the player.</param>
    public void Update(double seconds, double realSeconds)
    {
        var state = Player.State;
        if (!ReferenceEquals(state, rendered) || !ReferenceEquals(Player.Progress, renderedProgress))
            Refresh(state);

        media.Pictures.Update();
        media.Pictures.Play(realSeconds);
        if (IsLoading)
            seconds = 0;

        Motion.Animator.Update(seconds);
        Sounds.Update(realSeconds);

        var revealing = Printers.Latest is { Reveal.IsRunning: true, Messages: [.., var last] } ? last.Speaker : null;
        Stage.Update(new(Player.Time, seconds, Frame.View)
        {
            Speaker = Sounds.Voice is { } voice ? voice.Speaker ?? state.LastLine?.Speaker : revealing,
            Loudness = Sounds.Loudness,
        });
        Printers.Update(seconds, settings.Value.TextSpeed, Stage, state.Main.Pause.Kind == PauseKind.Continue, handlers.Reach);
        handlers.Update(Stage, Printers.Reach);
        Screens.Update();
        Movie.Update(seconds, Frame.Size);
        SoundLetters(revealing);

        // Over a frozen scene the interface stays away, unless the story is waiting for the player to use it.
        var needsPlayer = state.Main.Pause is { Kind: PauseKind.Continue or PauseKind.Stop } or { Name: Signals.Revealed }
            || !state.Options.IsEmpty || state.Question is not null;
        var hidden = state.Get(InterfaceState.Key).IsHidden || Stage.IsInTransition || (Stage.IsFrozen && !needsPlayer);
        if (overlayOpacity.Target.X != (hidden ? 0 : 1))
            overlayOpacity.To(hidden ? 0 : 1, new(hidingSeconds) { IsLazy = true });

        hidingSeconds = UsualHidingSeconds;
        overlay.Alpha = overlayOpacity.X;
        overlay.Visible = overlayOpacity.X > 0 && !IsInterfaceHidden;
    }

    /// <summary>Shows the same state anew, as after a change of language or theme.</summary>
    public void Rebuild(bool stageToo)
    {
        if (stageToo)
            Stage.Rebuild(Player.State);

        fonts.Load();
        Printers.Rebuild();
        RefreshScreens();
    }

    /// <summary>Has all that is over the stage rendered again, since something that it may read has changed.</summary>
    public void RefreshScreens()
    {
        Printers.Refresh();
        handlers.Refresh();
        Screens.Refresh();
    }

    public void OnCue(object cue, StoryState state)
    {
        switch (cue)
        {
            case Change change:
                if (state.Get(InterfaceState.Key).IsHidden != isHiddenByScript)
                    hidingSeconds = change.Seconds;

                Follow(state, change, entrance: change);
                break;
            case PrintCue print:
                Stage.Follow(state, new(media.Game.Config.Stage.Duration) { IsLazy = true });
                Printers.Follow(state, new(print.Fade), print);
                break;
            case FreezeCue:
                Stage.Freeze(state);
                break;
            case ResetCue:
                OnRestored(state);
                break;
            case PlayCue play when play.Sound.Lasts || !IsSkipping
                || (play.Sound.Channel == Channel.Sound && media.Game.Config.Audio.SoundsWhileSkipping):
                Sounds.Play(play, holdsStory: !IsSkipping);
                break;
            case StopCue stop:
                Sounds.Stop(stop);
                break;
            case MovieCue movie:
                Movie.Play(movie);
                break;
            case InterfaceCue asked:
                Asked?.Invoke(asked);
                break;
        }
    }

    public void OnRestored(StoryState state)
    {
        Follow(state, AtOnce, AtOnce);
        Motion.Animator.CompleteAll();
        Sounds.Follow(state.Get(SoundState.Key));
        Movie.Stop();
    }

    public void OnHurried() => Motion.Hurry();

    public void Dispose()
    {
        Stage.Dispose();
        Printers.Dispose();
        Movie.Dispose();
        Sounds.Dispose();
        Motion.Dispose();
    }

    /// <summary>All that a game's code puts on screen is under this node.</summary>
    internal override bool Catches(Node source, Exception fault)
    {
        var isGames = source.GetType().Assembly != typeof(Node).Assembly;
        media.Session.Guard.Report(isGames ? source.GetType().Name : "An element of a screen", fault);
        return true;
    }

    private void Follow(StoryState state, Change change, Change entrance)
    {
        isHiddenByScript = state.Get(InterfaceState.Key).IsHidden;
        Stage.Follow(state, change);
        Printers.Follow(state, change);
        handlers.Follow(state, change, entrance, Printers.Latest?.HeldHandler);
        Screens.Follow(state, change);
    }

    private void Refresh(StoryState state)
    {
        // A game's code may change the stage's state and give no cue. What a cue has covered does not differ any more.
        Follow(state, AtOnce, UsualEntrance);
        Printers.Refresh();
        rendered = state;
        renderedProgress = Player.Progress;
        if (state.Main.At != lookedFrom && !IsSkipping)
        {
            media.Pictures.Expect(lookahead.From(state.Main, Upcoming));
            media.Remote?.Expect(lookahead.Sounds(withVoices: !Upcoming.Exists));
        }

        lookedFrom = state.Main.At;
    }

    private void SoundLetters(string? speaker)
    {
        const int LettersPerSound = 3;
        var at = (Printers.Latest?.Reveal.Shown ?? 0) / LettersPerSound;
        if (at != soundedAt && speaker is not null && !IsSkipping
            && ActorSort.Characters.ConfigOf(speaker, media.Game).MessageSound is { } sound)
            Sounds.PlayOnce(sound);

        soundedAt = at;
    }
}
