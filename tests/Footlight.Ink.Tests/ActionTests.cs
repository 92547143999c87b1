namespace Footlight.Ink.Tests;

public class ActionTests
{
    private static Reading Start(string ink, IStoryListener stage = null) =>
        new(Reading.Of(ink.Replace(';', '\n'), new Teleport(), new Countdown(), new Flash()), stage);

    [Theory]
    [InlineData("tp 1 2.5", "1 2.5 walk False"), InlineData("TP 1 2 mode:\"on foot\" --block", "1 2 on foot True")]
    [InlineData("tp 1 2 mode=fly", "1 2 fly False"), InlineData("tp 1 2 a:b", "1 2 a:b False")]
    public void The_syntax_drives_parsing(string tag, string expected) =>
        Assert.Equal(expected, Start($"VAR at = 0;# {tag};{{at}}").Read());

    [Theory]
    [InlineData("tp 1", "needs 'y'"), InlineData("tp 1 two", "'two' is not a number"), InlineData("tp 1 2 --fast", "no flag '--fast'")]
    [InlineData("tp 1 2 a b", "no use for 'b'"), InlineData("tp -1 2", "off the map"), InlineData("fade 1 1 1 mauvish", "not a colour")]
    [InlineData("wait 1 fortnight", "not seconds"), InlineData("weather hail", "not one of"), InlineData("text a pos nowhere", "not one of")]
    public void A_faulty_tag_is_found_by_check_and_skipped_in_play(string tag, string cause)
    {
        var reading = Start($"VAR at = 0;# {tag};{{at}}");
        Assert.Contains(cause, Assert.Single(Reading.Check(reading.Session.Game)).Message);
        Assert.Equal("0", reading.Read());
        Assert.Equal((Severity.Error, 2), (Assert.Single(reading.Problems).Severity, reading.Problems[0].Where.Line));
    }

    [Theory, InlineData("<x:float>"), InlineData("a <x:complex>"), InlineData("a [n:int=many]"), InlineData("a <x> <x>"), InlineData("a <x")]
    public void A_malformed_syntax_is_refused(string syntax) => Assert.Throws<ArgumentException>(() => new ActionSyntax(syntax));

    [Fact]
    public void A_blocking_action_ticks_twenty_times_a_second_until_it_ends()
    {
        var reading = Start("VAR left = 0;# countdown 30 --block;{left} left");
        Assert.Equal("0 left", reading.Read());
        Assert.Equal(1.5, reading.Session.Player.Time, 1e-6);
    }

    [Theory, InlineData("# countdown 3;a;b", 0), InlineData("# countdown 100;a;# stop action all;b", 80)]
    public void A_lasting_action_cleans_up_however_it_ends(string story, int left)
    {
        var reading = Start(story);
        reading.Next();
        reading.Session.Player.Update(1.01);
        reading.Next();
        Assert.Equal(left, reading.State.Variables["endedAt"]);
    }

    [Fact]
    public void A_lasting_action_is_saved_listed_replaced_and_stopped()
    {
        var reading = Start("# countdown 100;a;# countdown 50;b;# stop action countdown;c");
        reading.Next();
        reading.Session.Player.Update(1.01);
        reading.Load(reading.Session.Save());
        reading.Session.Player.Update(1);
        Assert.Equal(60, reading.State.Variables["left"]);
        Assert.Equal(["a", "b"], [reading.Next(), reading.Next()]);
        Assert.Equal([("countdown", "countdown 50")], LastingActions.In(reading.State));
        Assert.Equal(60, reading.State.Variables["stoppedAt"]);
        reading.Next();
        Assert.Equal((0, 0), (LastingActions.In(reading.State).Count(), reading.State.SideTracks.Length));
    }

    [Fact]
    public void A_lasting_action_is_drawn_between_its_ticks()
    {
        var reading = Start("# countdown 100;a");
        reading.Session.Player.Update(0.125);
        using var list = new DrawList();
        list.Reset(200, 200);
        var run = reading.State.Get(RunningEffects.Key).Effects.Single().Value;
        reading.Session.Game.Find<DrawnEffect>(run.Name).Draw(list, new(new(0, 0, 200, 200), 1, 0.125, run));
        Assert.Equal(98.5f, reading.Session.Game.Catalog.All<Countdown>().Single().Drawn, 0.01f);
    }

    [Fact]
    public void A_presentation_action_needs_a_stage_and_here_a_scene_and_cannot_change_the_story()
    {
        var (stage, ink) = (new Stage(), "# flash;# back Dock;# flash;# flash --cheat;# mood grim;* a # bold");
        var (unseen, seen) = (Start(ink), Start(ink, stage));
        Assert.Equal(("* a", "* a"), (unseen.Read(), seen.Read()));
        Assert.Empty(unseen.Problems);
        Assert.Equal(["flash", new InkTag("mood grim"), new InkTag("bold", 0)], stage.Cues.Where(cue => cue is string or InkTag));
        Assert.Collection(seen.Problems, first => Assert.Contains("needs a scene", first.Message),
            second => Assert.Contains("cannot change", second.Message));
    }

    [Theory]
    [InlineData("wait 2 minutes", "time 120"), InlineData("wait 2", "time 2")]
    [InlineData("fade 1 1 1 color:ff0000", "InkAction"), InlineData("fade 1 1 1 # fade --clear", "")]
    [InlineData("shake 10 5 8", "ShakeCamera"), InlineData("shake 10 0 8 # shake 0 0 0", "")]
    [InlineData("border in up:90 down:90 duration:1", "Letterbox"), InlineData("border set 90 # border clear", "")]
    [InlineData("weather thunder --instant", "Rain"), InlineData("weather rain # weather clear", "")]
    [InlineData("sound song play Waves 0.5 --loop", "Music Waves 0.5"), InlineData("sound sfx play Waves --loop # sound stop stop all", "")]
    [InlineData("play sound Waves loop true # edit sound Waves volume 0.2", "Sound Waves 0.2"), InlineData("play sound Waves channel bgm # stop all sounds", "")]
    [InlineData("play sound Waves channel bgm # pause channel bgm", ""), InlineData("play sound Waves loop true # pause all sounds # resume sound Waves", "Sound Waves 1")]
    [InlineData("show image bg Dock with dissolve duration 2", "MainBackground Dock 0"), InlineData("show image Dock # remove image Dock with fade", "")]
    [InlineData("show image Ana Cross # edit image Ana xAlign 1 alpha 0.5", "Ana Cross 9.6"), InlineData("show image Ana # clear canvas", "")]
    [InlineData("text t create \"Day one\" # text t pos top # text t fadein 3 --block", "Day one time 3"), InlineData("show text t \"Hi\" # remove text t", "")]
    public void A_built_in_tag_leaves_its_mark(string tags, string expected)
    {
        var reading = Start($"text # {tags}");
        Assert.Empty(Reading.Check(reading.Session.Game));
        Assert.Equal("text", reading.Next());
        Assert.Empty(reading.Problems);
        reading.Load(reading.Session.Save());
        var state = reading.State;
        IEnumerable<FormattableString> marks =
        [
            .. state.Get(RunningEffects.Key).Effects.Select(effect => (FormattableString)$"{effect.Value.Name}"),
            .. state.Get(SoundState.Key).Playing.Select(sound =>
                (FormattableString)$"{sound.Channel} {sound.Name} {sound.Volume}"),
            .. state.Get(ActorSort.Backgrounds.State).Actors.AddRange(state.Get(ActorSort.Characters.State).Actors)
                .Where(actor => actor.IsVisible)
                .Select(actor => (FormattableString)$"{actor.Id} {actor.Appearance} {actor.Position.X:0.#}"),
            .. state.Get(Captions.Key).All.Select(caption => (FormattableString)$"{caption.Value.Text}"),
            .. state.Time > 0 ? (FormattableString[])[$"time {state.Time}"] : [],
        ];
        Assert.Equal(expected, string.Join(' ', marks.Select(FormattableString.Invariant)));
    }

    private sealed class Teleport() : InkAction("tp <x:float> <y:float> [mode:string=walk] [--block]")
    {
        public override ActionResult Validate(ActionArguments arguments) =>
            arguments.Float("x") < 0 ? ActionResult.Error("{0} is off the map.", arguments["x"]) : ActionResult.Ok;

        public override ActionResult Execute(ActionContext action)
        {
            var given = action.Arguments;
            action.Story["at"] =
                FormattableString.Invariant($"{given.Float("x")} {given.Float("y")} {given["mode"]} {given.Flag("block")}");
            return ActionResult.Ok;
        }
    }

    private sealed class Countdown() : LastingAction("countdown <from:int> [--block]")
    {
        public float Drawn { get; private set; }

        public override ActionResult Execute(ActionContext action)
        {
            action.Values = [action.Arguments.Int("from")];
            return action.Arguments.Flag("block") ? ActionResult.Block : ActionResult.Ok;
        }

        public override void Tick(ActionContext action)
        {
            action.Values = [action.Values[0] - 1];
            action.Story["left"] = action.Values[0];
            if (action.Values[0] == 0) action.End();
        }

        public override void Stopped(ActionContext action) => action.Story["stoppedAt"] = action.Values[0];

        public override void Ended(ActionContext action) => action.Story["endedAt"] = action.Values[0];

        public override void Draw(DrawList list, ActionFrame frame) => Drawn = frame.Values[0];
    }

    private sealed class Flash : InkAction
    {
        public Flash() : base("flash [--cheat]") => (Side, NeedsScene) = (ActionSide.Presentation, true);

        public override ActionResult Execute(ActionContext action)
        {
            if (action.Arguments.Flag("cheat")) action.Story["coins"] = 99;
            action.Cue("flash");
            return ActionResult.Ok;
        }
    }

    private sealed class Stage : IStoryListener
    {
        public List<object> Cues { get; } = [];

        public void OnCue(object cue, StoryState state) => Cues.Add(cue);
    }
}
