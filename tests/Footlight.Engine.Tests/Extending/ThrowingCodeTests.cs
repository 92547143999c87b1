using System.Numerics;

namespace Footlight.Engine.Tests;

/// <summary>A game with every kind of extension, of which one throws at one place.</summary>
public sealed class ThrowingCodeTests
{
    private const string Script = """
        @char Ann
        @spawn Sparks
        @showUI Bag
        @sfx A
        @printer Scroll
        One.
        @char Ann.Other time:0
        @choice Go handler:Wheel button:Gem
        @remove Ann
        @save
        Two.
        """;

    public static TheoryData<string> Places =>
    [
        "body.Create", "body.Follow", "body.Tick", "body.Size", "body.OnUpdate", "body.OnDraw", "body.Dispose", "body.Animation",
        "effect.Draw", "screen.Render", "screen.OnClick", "screen.OnClickLater", "screen.OnInput", "screen.OnTick",
        "screen.OnDraw",
        "printer.Render", "handler.Render", "button.Render", "service.Create", "service.Initialize", "service.Reset",
        "service.Dispose",
        "setup.ConfigData", "setup.Config", "setup.Player", "setup.Storage", "setup.Audio", "setup.OnEnded",
        "storage.Read", "storage.Write", "audio.Play", "sound.Volume", "history.Add", "localizer.Translate", "localizer.File",
    ];

    [Theory]
    [MemberData(nameof(Places))]
    public void It_is_reported_with_its_line_of_C_sharp_and_the_game_plays_to_its_end(string place)
    {
        var problems = Play(place);
        Assert.Contains(problems,
            problem => problem.Code == "game-code" && problem.Message.EndsWith(place, StringComparison.Ordinal)
            && problem.Message.Contains("ThrowingCodeTests.cs:line"));
        Assert.InRange(problems.Count, 1, 3);
    }

    [Fact]
    public void With_nothing_thrown_nothing_is_reported() => Assert.Empty(Play("nowhere"));

    private static List<Diagnostic> Play(string place)
    {
        void At(string here)
        {
            if (here == place)
                throw new InvalidOperationException(place);
        }

        IExtension[] extensions =
        [
            new Kind(At), new Sparks(At), new Bag(At), new Scroll(At), new Wheel(At), new Gem(At), new Setup(At),
            new ServiceDefinition(typeof(Service), () => new Service(At)),
            new ServiceDefinition(typeof(Words), () => new Words(At)),
        ];
        var game = MemoryFiles.Of(Script, config: "[characters.Ann]\nkind = \"Puppet\"").With("audio/A.ogg", "")
            .Load(extensions.Aggregate(Game.CreateCatalog(), (catalog, extension) => catalog.Add(extension)));
        var play = new Screenplay(game);
        using (play)
        {
            play.Wait(1).ColorAt(50, 50);
            play.Host.Click(new(10, 10));
            play.Press(Key.Tab, Key.Q);
            play.View.Session.Driver.Make(Move.ReadOn);
            play.Wait(1).ColorAt(50, 50);
            if (place is "handler.Render" or "button.Render")
                Assert.Contains("Go", play.Controls);

            Assert.Equal("Two.", play.Press(Key.D1).Wait(1).Line);
            play.View.Session.Driver.Make(Move.ReadOn);
            Assert.True(play.Wait(1).View.Flow.HasEnded);
        }

        return [.. game.Diagnostics, .. play.Problems];
    }

    private sealed class Kind(Action<string> at) : ActorKind("Puppet")
    {
        public override ActorBody Create(ActorContext actor)
        {
            at("body.Create");
            return new Body(at);
        }
    }

    private sealed class Body(Action<string> at) : ActorBody
    {
        private bool isAnimated;

        public override Vector2 Size
        {
            get
            {
                at("body.Size");
                return new(10);
            }
        }

        public override bool Follow(ActorState before, ActorState now, Change change)
        {
            at("body.Follow");
            return false;
        }

        public override void Tick(double time, bool isSpeaking)
        {
            at("body.Tick");
            if (!isAnimated)
                Root?.Animator.Play(
                    Motion.Tween.Between(this, new("angle", _ => 0f, (_, _) => at("body.Animation")), 0f, 1f, 0.2));

            isAnimated = true;
        }

        public override void Dispose()
        {
            at("body.Dispose");
            base.Dispose();
        }

        protected override void OnUpdate(TimeSpan elapsed) => at("body.OnUpdate");

        protected override void OnDraw(DrawList list) => at("body.OnDraw");
    }

    private sealed class Sparks(Action<string> at) : DrawnEffect("Sparks")
    {
        public override void Draw(DrawList list, in EffectFrame frame) => at("effect.Draw");
    }

    private sealed class Bag(Action<string> at) : Screen("Bag")
    {
        public override bool IsPassive => true;

        public override Element Render(ScreenContext screen)
        {
            at("screen.Render");
            return new Box
            {
                Description = "Open",
                Width = 200,
                Height = 200,
                AlignX = Align.Start,
                AlignY = Align.Start,
                AutoFocus = true,
                OnClick = () =>
                {
                    at("screen.OnClick");
                    Later();
                },
                OnInput = _ =>
                {
                    at("screen.OnInput");
                    return false;
                },
                OnTick = (_, _) => at("screen.OnTick"),
                OnDraw = (_, _) => at("screen.OnDraw"),
            };
        }

        private async void Later()
        {
            await Task.Yield();
            at("screen.OnClickLater");
        }
    }

    private sealed class Scroll(Action<string> at) : PrinterKind("Scroll")
    {
        public override Element Render(PrinterContext printer)
        {
            at("printer.Render");
            return printer.Text();
        }
    }

    private sealed class Wheel(Action<string> at) : ChoiceHandlerKind("Wheel")
    {
        public override Element Render(ChoicesContext choices)
        {
            at("handler.Render");
            return choices.Button(choices.Options[0]);
        }
    }

    private sealed class Gem(Action<string> at) : ButtonKind("Gem")
    {
        public override Element Render(ShownOption option, ScreenContext screen)
        {
            at("button.Render");
            return new Label(option.Text);
        }
    }

    private sealed class Service : StoryService, IDisposable
    {
        private readonly Action<string> at;

        public Service(Action<string> at)
        {
            this.at = at;
            at("service.Create");
        }

        public override void Initialize(ServiceSet services) => at("service.Initialize");

        public override void Reset() => at("service.Reset");

        public void Dispose() => at("service.Dispose");
    }

    private sealed class Words(Action<string> at) : Localizer
    {
        public override string File(string file) => Through(at, "localizer.File", file);

        protected override string Translate(StoryText text) => Through<string>(at, "localizer.Translate", null);
    }

    private sealed class Setup(Action<string> at) : GameSetup
    {
        public override Datum ConfigData(Datum data, IGameFiles files) => Through(at, "setup.ConfigData", data);

        public override GameConfig Config(GameConfig config) => Through(at, "setup.Config", config);

        public override PlayerOptions Player(PlayerOptions options) =>
            Through(at, "setup.Player", options with { History = new Diary(at) });

        public override IStorage Storage(IStorage storage) => Through(at, "setup.Storage", new Vault(at));

        public override IAudioOutput Audio(IAudioOutput audio) => Through(at, "setup.Audio", new Horn(at));

        public override void OnEnded(StoryContext story) => at("setup.OnEnded");
    }

    private sealed class Diary(Action<string> at) : History
    {
        public override void Add(StoryState state) => base.Add(Through(at, "history.Add", state));
    }

    private sealed class Vault(Action<string> at) : IStorage
    {
        public IEnumerable<string> List() => [];

        public byte[] Read(string name) => Through<byte[]>(at, "storage.Read", null);

        public void Write(string name, ReadOnlySpan<byte> content) => at("storage.Write");

        public void Delete(string name) { }
    }

    private sealed class Horn(Action<string> at) : IAudioOutput, ISound
    {
        public float Volume { get => 1; set => at("sound.Volume"); }

        public float Pitch { get; set; }

        public float Pan { get; set; }

        public bool Loop { get; set; }

        public bool HasEnded => false;

        public string Failure => null;

        public ISound Play(SoundRequest request) => Through(at, "audio.Play", this);

        public void Dispose() { }
    }

    private static T Through<T>(Action<string> at, string place, T value)
    {
        at(place);
        return value;
    }
}
