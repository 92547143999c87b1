namespace Footlight.Ink;

/// <summary>NarrativeCraft's named texts over the scene. Each verb has a syntax of its own for the words after it.</summary>
internal sealed class TextTag() : InkAction($"text <id:string> <verb:{string.Join('|', Verbs.Keys)}> [--block] ...")
{
    private const string Anchors = "top_left|top|top_right|middle_left|middle|middle_right|bottom_left|bottom|bottom_right";
    private const float LettersPerSecond = 30;

    private static readonly Dictionary<string, string> Verbs = new()
    {
        ["create"] = "<text:string> (color:color=ffffff)",
        ["edit"] = "<text:string>",
        ["remove"] = "",
        ["position"] = $"<anchor:{Anchors}>",
        ["pos"] = $"<anchor:{Anchors}>",
        ["space"] = "<x:float> <y:float>",
        ["color"] = "<color:color>",
        ["opacity"] = "<value:float>",
        ["scale"] = "<value:float>",
        ["width"] = "<value:float>",
        ["fade"] = "<in:float> <stay:float> <out:float>",
        ["fadein"] = "<in:float>",
        ["fadeout"] = "<out:float>",
        ["type"] = "(speed:float=1)",
    };

    public override bool Matches(IReadOnlyList<string> words) => words.Count > 2 && base.Matches(words);

    public override ActionResult Validate(ActionArguments arguments) => ReadVerb(arguments).Result;

    public override void Check(ActionArguments arguments, CheckContext check)
    {
        if (arguments["verb"] is "create" or "edit")
            check.Shows(new(ReadVerb(arguments).Arguments["text"]));
    }

    public override ActionResult Execute(ActionContext action)
    {
        var story = action.Story;
        var id = action.Arguments["id"];
        var verb = action.Arguments["verb"];
        if ((verb == "create" ? new() : story.Get(Captions.Key).All[id]) is not { } caption)
            return ActionResult.Warn("There is no text called '{0}'.", id);

        var changed = Change(caption, verb, ReadVerb(action.Arguments).Arguments, story.Time);
        Captions.Put(id, changed, story);
        if (!action.Arguments.Flag("block") || changed is null)
            return ActionResult.Ok;

        story.WaitFor(changed.RestsAt() - story.Time);
        return ActionResult.Block;
    }

    private static (ActionArguments Arguments, ActionResult Result) ReadVerb(ActionArguments arguments) =>
        new ActionSyntax($"verb {Verbs[arguments["verb"]]}").Read(["verb", .. arguments.Rest]);

    private static Caption? Change(Caption caption, string verb, ActionArguments given, double now) => verb switch
    {
        "create" => caption with { Text = given["text"], Color = new(given.Color("color")) },
        "edit" => caption with { Text = given["text"] },
        "position" or "pos" when Array.IndexOf(Anchors.Split('|'), given["anchor"]) is var index =>
            caption with { Anchor = new(index % 3 / 2f, index / 3 / 2f) },
        "space" => caption with { Offset = new(given.Float("x"), given.Float("y")) },
        "color" => caption with { Color = new(given.Color("color")) },
        "opacity" => caption with { Opacity = given.Float("value") },
        "scale" => caption with { Scale = given.Float("value") },
        "width" => caption with { Width = Math.Max(1, given.Float("value")) },
        "fadein" => caption with { Coming = new(now, now + given.Float("in")), Going = null },
        "fadeout" => caption with { Going = new(now, now + given.Float("out")) },
        "fade" when now + given.Float("in") + given.Float("stay") is var leaves =>
            caption with { Coming = new(now, now + given.Float("in")), Going = new(leaves, leaves + given.Float("out")) },
        "type" =>
            caption with
            {
                Typing = new(now, now + caption.Text.Length / (LettersPerSecond * Math.Max(0.01f, given.Float("speed")))),
            },
        _ => null,
    };
}

/// <summary>Pixi'VN's way to show, change and remove the same texts.</summary>
internal abstract class CaptionTag(string verb) : InkAction($"{verb} text <id:string> ...")
{
    public override ActionResult Validate(ActionArguments arguments) =>
        new Pairs(arguments.Rest).Validate(["xAlign", "yAlign", "alpha", "scale", "duration"], "with", "text", "tint");

    public override void Check(ActionArguments arguments, CheckContext check)
    {
        if (TextOf(new(arguments.Rest)) is { } text)
            check.Shows(new(text));
    }

    public override ActionResult Execute(ActionContext action)
    {
        var story = action.Story;
        var id = action.Arguments["id"];
        var pairs = new Pairs(action.Arguments.Rest);
        var fade = new Period(story.Time, story.Time + (pairs.Number("duration") ?? (pairs["with"] is null ? 0 : 1)));
        if ((verb == "show" ? new() { Text = id, Coming = fade } : story.Get(Captions.Key).All[id]) is not { } caption)
            return ActionResult.Warn("There is no text called '{0}'.", id);

        Captions.Put(id, verb == "remove" && fade.End <= fade.Start ? null : caption with
        {
            Text = TextOf(pairs) ?? caption.Text,
            Anchor = new(pairs.Number("xAlign") ?? caption.Anchor.X, pairs.Number("yAlign") ?? caption.Anchor.Y),
            Opacity = pairs.Number("alpha") ?? caption.Opacity,
            Scale = pairs.Number("scale") ?? caption.Scale,
            Color = Tint.Parse(pairs["tint"] ?? "") ?? caption.Color,
            Going = verb == "remove" ? fade : caption.Going,
        }, story);
        return ActionResult.Ok;
    }

    private static string? TextOf(Pairs pairs) => pairs.Leading ?? pairs["text"];
}

internal sealed class ShowTextTag() : CaptionTag("show");

internal sealed class EditTextTag() : CaptionTag("edit");

internal sealed class RemoveTextTag() : CaptionTag("remove");
