namespace Footlight.Engine.Tests;

public sealed class ModuleTests
{
    [Fact]
    public void Services_start_after_what_they_need_end_before_it_and_can_be_replaced()
    {
        var log = new List<string>();
        ServiceDefinition[] services =
        [
            new(typeof(Shop), () => new Shop(log)),
            new(typeof(Bank), () => new Bank(log)),
            new(typeof(Vault), () => new Vault(log)),
        ];
        using (var session = new GameSession(Load(services))) session.NewGame();
        Assert.Equal(["start Vault", "start Shop", "reset Vault", "reset Shop", "end Shop", "end Vault"], log);
    }

    [Fact]
    public void A_setup_replaces_the_configuration_the_history_the_storage_and_the_speakers()
    {
        var setup = new Replacing();
        using var play = new Screenplay(Load(setup));
        play.Next().Press(Key.F5);
        Assert.Equal("From JSON", play.View.Session.Game.Title);
        Assert.False(play.View.Session.Player.CanRollBack);
        Assert.Equal((0, 1), (play.Storage.List().Count(), setup.Saves.List().Count()));
        Assert.Empty(play.Sounds);
    }

    [Fact]
    public void Two_games_in_one_process_give_the_same_frames_for_the_same_inputs()
    {
        using Screenplay first = new(Screenplay.Sample), second = new(Screenplay.Sample);
        Assert.Equal(first.Next().Wait(0.3).Host.CapturePng(), second.Next().Wait(0.3).Host.CapturePng());
        Assert.NotEqual(first.Next().Wait(0.3).Host.CapturePng(), second.Host.CapturePng());
    }

    [Fact]
    public void An_actor_can_be_drawn_to_a_texture_that_a_screen_shows()
    {
        var files = MemoryFiles.Of("@char Ann pos:50,0 time:0\n@showUI Mirror\n@i",
            config: "[characters.Ann]\nrender_to_texture = true");
        using var play = new Screenplay(files.WithPicture("characters/Ann/Default", 0xFF00FF00, 400, 400)
            .Load(Game.CreateCatalog().Add(new Mirror())));
        Assert.Equal(0x00FF00u, play.Wait(1).ColorAt(5, 90));
        Assert.NotEqual(0x00FF00u, play.ColorAt(50, 25));
    }

    private static Game Load(params IExtension[] extensions) => MemoryFiles.Of("@bgm A\nOne.\nTwo.").With("audio/A.ogg", "")
        .With("other.json", "{\"title\":\"From JSON\"}")
        .Load(extensions.Aggregate(Game.CreateCatalog(), (all, each) => all.Add(each)));

    private sealed class Mirror() : Screen("Mirror")
    {
        public override Element Render(ScreenContext screen) =>
            new Picture(screen.TextureOf("Ann")) { Width = 300, Height = 300, AlignX = Align.Start, AlignY = Align.Start };
    }

    private sealed class Replacing : GameSetup
    {
        public MemoryStorage Saves { get; } = new();

        public override Datum ConfigData(Datum data, IGameFiles files) =>
            Json.Read(((MemoryStream)files.Open("other.json")).ToArray());

        public override PlayerOptions Player(PlayerOptions options) => options with { History = new(capacity: 1) };

        public override IStorage Storage(IStorage storage) => Saves;

        public override IAudioOutput Audio(IAudioOutput audio) => new Silence();
    }

    private class Bank(List<string> log) : StoryService, IDisposable
    {
        public override void Initialize(ServiceSet services) => log.Add($"start {GetType().Name}");

        public override void Reset() => log.Add($"reset {GetType().Name}");

        public void Dispose() => log.Add($"end {GetType().Name}");
    }

    private sealed class Vault(List<string> log) : Bank(log);

    private sealed class Shop(List<string> log) : StoryService, IDisposable
    {
        public override void Initialize(ServiceSet services) =>
            log.Add(services.Get<Bank>() is Vault ? "start Shop" : "wrong bank");

        public override void Reset() => log.Add("reset Shop");

        public void Dispose() => log.Add("end Shop");
    }
}
