namespace Footlight.Ink;

/// <summary>Waits. With no unit, the tag is the game's own <c>wait</c>.</summary>
internal sealed class WaitTag() : InkAction("wait <duration:float> <unit:string>")
{
    public override bool Matches(IReadOnlyList<string> words) =>
        base.Matches(words) && words is [_, _, var unit] && unit.All(char.IsLetter);

    public override ActionResult Validate(ActionArguments arguments) =>
        SecondsOf(arguments) is null
            ? ActionResult.Error("'{0}' is not seconds, minutes or hours.", arguments["unit"])
            : ActionResult.Ok;

    public override ActionResult Execute(ActionContext action)
    {
        action.Story.WaitFor(SecondsOf(action.Arguments) ?? 0);
        return ActionResult.Block;
    }

    private static double? SecondsOf(ActionArguments arguments) =>
        ActionArguments.Seconds(arguments.Float("duration"), arguments["unit"]);
}

/// <summary>Covers the scene with a colour that comes, stays and goes.</summary>
internal sealed class FadeTag() : LastingAction("fade (in:float) (stay:float) (out:float) [color:color=000000] [--clear]")
{
    public override ActionResult Validate(ActionArguments arguments) =>
        !arguments.Flag("clear") && Array.Find(["in", "stay", "out"], name => !arguments.Has(name)) is { } missing
            ? ActionResult.Missing(missing)
            : ActionResult.Ok;

    public override ActionResult Execute(ActionContext action) =>
        action.Arguments.Flag("clear") ? ActionResult.Ignored : ActionResult.Ok;

    public override void Tick(ActionContext action)
    {
        if (action.Ticks >= LengthOf(action.Arguments) * TicksPerSecond)
            action.End();
    }

    public override void Draw(DrawList list, ActionFrame frame)
    {
        var arguments = frame.Arguments;
        var cover = Math.Min(Ramp(frame.Seconds, arguments.Float("in")),
            Ramp(LengthOf(arguments) - frame.Seconds, arguments.Float("out")));
        list.Box(frame.Area, arguments.Color("color").Fade(cover));
    }

    /// <summary>From 0 to 1 over a length of time, which may be none.</summary>
    public static float Ramp(double seconds, double length) =>
        seconds >= length ? 1 : seconds <= 0 ? 0 : (float)(seconds / length);

    private static float LengthOf(ActionArguments arguments) =>
        arguments.Float("in") + arguments.Float("stay") + arguments.Float("out");
}

/// <summary>Shakes the camera by so many pixels. It lasts until that, less the decay each second, is nothing.</summary>
internal sealed class ShakeTag() : CommandTag("shake <strength:float> <decayRate:float> <speed:float>")
{
    public override bool Matches(IReadOnlyList<string> words) =>
        base.Matches(words) && words is [_, var first, ..] && ActionArguments.ParseFloat(first) is not null;

    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game)
    {
        var strength = arguments.Float("strength");
        var decay = arguments.Float("decayRate");
        var speed = Math.Clamp(arguments.Float("speed"), 0.5f, 60);
        yield return new("shake", "Camera")
        {
            ["power"] = strength / 50,
            ["time"] = 1 / speed,
            ["hor"] = true,
            ["wait"] = false,
            ["count"] = decay > 0 ? (int)Math.Clamp(strength / decay * speed, 1, 1000) : null,
            ["loop"] = decay <= 0 && strength > 0,
        };
    }
}

/// <summary>Letterbox bars.</summary>
internal sealed class BorderTag()
    : InkAction("border <mode:in|out|set|clear> [up:float=0] [right:float=0] [down:float=0] [left:float=0] "
        + "[color:color=000000] [opacity:float=1] [duration:float=0] [easing:string=SMOOTH]")
{
    public override ActionResult Validate(ActionArguments arguments) =>
        EaseOf(arguments) is null ? ActionResult.Warn("There is no easing called '{0}'.", arguments["easing"]) : ActionResult.Ok;

    public override ActionResult Execute(ActionContext action)
    {
        var arguments = action.Arguments;
        var story = action.Story;
        var effects = story.Get(RunningEffects.Key).Effects;
        var bars = new EffectState
        {
            Name = "Letterbox",
            Power = 1,
            Values = [arguments.Float("up"), arguments.Float("right"), arguments.Float("down"), arguments.Float("left")],
            Color = new(arguments.Color("color").Fade(Math.Clamp(arguments.Float("opacity"), 0, 1))),
        };
        story.Set(RunningEffects.Key,
            new() { Effects = arguments["mode"] is "in" or "set" ? effects.With(bars.Name, bars) : effects.Without(bars.Name) });
        story.Animate(
            new(arguments["mode"] is "in" or "out" ? Math.Max(0, arguments.Float("duration")) : 0)
            {
                Ease = EaseOf(arguments),
            }, wait: false);
        return ActionResult.Ok;
    }

    private static Ease? EaseOf(ActionArguments arguments) =>
        arguments["easing"].Equals("smooth", StringComparison.OrdinalIgnoreCase) ? Ease.SmoothStep
        : Ease.TryParse(arguments["easing"].Replace("_", ""), out var ease) ? ease
        : null;
}

/// <summary>Changes the weather. Thunder is heavy, slanting rain.</summary>
internal sealed class WeatherTag() : CommandTag("weather <kind:clear|rain|thunder|snow> [--instant]")
{
    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game)
    {
        var kind = arguments["kind"];
        var seconds = arguments.Flag("instant") ? 0 : 3;
        yield return new("snow") { ["power"] = kind == "snow" ? 0.5 : 0, ["time"] = seconds, ["wait"] = false };
        yield return new("rain")
        {
            ["power"] = kind switch { "rain" => 0.5, "thunder" => 1, _ => 0 },
            ["xSpeed"] = kind == "thunder" ? 2.5 : null,
            ["time"] = seconds,
            ["wait"] = false,
        };
    }
}

/// <summary>Clears the text and waits for the player.</summary>
internal sealed class PauseTag() : CommandTag("pause")
{
    public override bool Matches(IReadOnlyList<string> words) => words.Count == 1 && base.Matches(words);

    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game) => [new("resetText"), new("i")];
}

/// <summary>Asks the player for the variable <c>_input_value_</c>.</summary>
internal sealed class RequestInputTag() : CommandTag("request input ...")
{
    public override ActionResult Validate(ActionArguments arguments) => new Pairs(arguments.Rest).Validate([], "type", "default");

    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game)
    {
        var pairs = new Pairs(arguments.Rest);
        return [new("input", "_input_value_")
        {
            ["type"] = pairs["type"] == "number" ? "Numeric" : "String",
            ["value"] = pairs["default"] ?? "",
        }];
    }
}
