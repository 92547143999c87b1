namespace Footlight.Watch;

/// <summary>What came of an edit: the game as it now is, or the errors that keep it from being played.</summary>
internal sealed record Revision(Game? Game, IReadOnlyList<string> Errors);

/// <summary>Plays a game while it is being written. Each new revision takes over at the same line, by way of a save.</summary>
internal sealed class WatchedGame : Application
{
    /// <summary>
    /// How far back one can still roll after a reload. Each moment has to find its line again, which takes time.
    /// </summary>
    private const int MomentsKept = 24;

    private const float LeastSideInStudio = 620;

    private readonly PlayOptions options;
    private readonly HeldAudio audio;
    private readonly Func<Revision?> poll;
    private readonly Node stage;
    private readonly Overlay? overlay;
    private readonly StudioLink? studio;
    private bool isHandingOver, hasRehearsed;

    /// <param name="host">Where it runs.</param>
    /// <param name="game">The first revision.</param>
    /// <param name="options">How to play it.</param>
    /// <param name="poll">Asked on every update for a revision that is newer than the last.</param>
    /// <param name="studio">The Studio, if the game plays in it.</param>
    public WatchedGame(IHost host, Game game, PlayOptions options, Func<Revision?> poll, StudioLink? studio = null) : base(host)
    {
        // The Studio plays a route again after an edit, which needs the same dice.
        if (studio is not null)
            options = options with { SkipsTitle = true, Seed = 0, Report = studio.TellProblem };

        this.studio = studio;
        audio = new(options.Audio);
        this.poll = poll;
        stage = Scene.Add(new Node());
        this.options = options with { Audio = audio };
        View = stage.Add(new GameView(host, game, this.options));
        overlay = studio is null ? new(Scene, () => View) : null;
        studio?.Follow(View);
    }

    /// <summary>A revision has taken over, and all that it shows has loaded.</summary>
    public event Action? Reloaded;

    public GameView View { get; private set; }

    /// <summary>The playthrough as a save file, or null at the title.</summary>
    public byte[]? Save() => View.Flow.IsPlaying
        ? new SaveInProgress(View.Session.Game, View.Session.Player.Snapshot(), MomentsKept).Seal()
        : null;

    public override void Resize(int width, int height, float scale)
    {
        // In the Studio's small frame the interface would be laid out as for a phone, which is not what most players see.
        base.Resize(width, height, studio is null ? scale : Math.Min(scale, Math.Min(width, height) / LeastSideInStudio));
        View.Resize(Scene.Size);
        overlay?.Resize(Scene.Size);
    }

    public override bool Handle(InputEvent input) =>
        overlay?.Handle(input) == true || studio?.Handle(View, input) == true || View.Handle(input);

    public override bool Update(TimeSpan elapsed)
    {
        if (poll() is { } revision)
        {
            if (revision.Game is { } game)
                Reload(game);

            overlay?.ShowErrors(revision.Errors);
            studio?.TellErrors(revision.Errors);
        }

        View.Update(elapsed);
        overlay?.Update();
        studio?.Update(View);
        var changed = base.Update(elapsed);
        if (!changed && !hasRehearsed)
            Rehearse();
        if (!isHandingOver)
            return changed;

        // The last frame stays on screen until the pictures of the next have arrived, so nothing flickers.
        if (View.Presenter.IsLoading)
            return false;

        isHandingOver = false;
        Reloaded?.Invoke();
        studio?.TellReloaded();
        return true;
    }

    public override void Suspend() => View.Suspend();

    public override void Dispose()
    {
        View.Dispose();
        base.Dispose();
    }

    /// <summary>Saving and loading are slow the first time, which had better be while the game is at rest.</summary>
    private void Rehearse()
    {
        if (View.Session.Player.IsAwaiting || Save() is not { } saved)
            return;

        hasRehearsed = true;
        View.Session.Read(saved);
    }

    private void Reload(Game game)
    {
        var saved = Save();
        var page = View.Flow.Page;
        View.Flush();
        audio.Across(() =>
        {
            View.Dispose();
            View = stage.Add(new GameView(Host, game, options with { Saved = saved, SkipsTitle = false }));
        });
        studio?.Follow(View);
        View.Flow.Page = page;
        View.Resize(Scene.Size);
        isHandingOver = true;
    }
}
