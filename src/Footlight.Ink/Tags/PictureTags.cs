using System.Globalization;

namespace Footlight.Ink;

/// <summary>
/// Pixi'VN's way to show, change and remove pictures. An alias is a character if there is one of that name, else a background
/// if <c>backgrounds/</c> has a folder of that name, else the main background.
/// </summary>
internal abstract class PictureTag(string verb)
    : CommandTag($"{verb} <kind:image|video|imagecontainer|canvaselement> <alias:string> ...")
{
    private static readonly string[] Numbers = ["x", "y", "xAlign", "yAlign", "alpha", "angle", "scale", "duration"];

    public override bool Matches(IReadOnlyList<string> words) =>
        base.Matches(words) && words is [_, "image" or "video" or "imagecontainer" or "canvaselement", ..];

    public override ActionResult Validate(ActionArguments arguments) =>
        Read(arguments).Pairs is var pairs && pairs["with"] is { } unknown && TransitionOf(unknown) is null
            ? ActionResult.Warn("There is no transition called '{0}'.", unknown)
            : pairs.Validate(Numbers, "with", "tint", "visible");

    public static string ActorOf(string alias, Game game) =>
        Speech.IsCharacter(alias, game) || game.Assets.In($"backgrounds/{alias}", Media.Picture | Media.Video).Any()
            ? alias
            : "MainBackground";

    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game)
    {
        var alias = arguments["alias"];
        var (layers, pairs) = Read(arguments);
        var id = ActorOf(alias, game);
        var isCharacter = Speech.IsCharacter(alias, game);
        var seconds = pairs.Number("duration") ?? (pairs["with"] is null ? 0 : 1);
        if (Id == "remove")
            return [new("hide", id) { ["time"] = seconds, ["wait"] = false }];

        var x = pairs.Number("xAlign") ?? pairs.Number("x") / game.Config.Resolution.X;
        var y = pairs.Number("yAlign") ?? pairs.Number("y") / game.Config.Resolution.Y;
        var tint = Tint.Parse(pairs["tint"] ?? "") ?? Tint.White;
        return
        [
            new(isCharacter ? "char" : "back")
            {
                ["id"] = id,
                ["appearance"] = layers ?? pairs.Leading ?? (Id == "show" && id != alias ? alias : null),
                ["via"] = TransitionOf(pairs["with"]),
                ["pos"] = x is null && y is null
                    ? null
                    : string.Create(CultureInfo.InvariantCulture, $"{x * 100},{100 - y * 100}"),
                ["rotation"] = pairs.Number("angle") is { } angle
                    ? string.Create(CultureInfo.InvariantCulture, $",,{-angle}")
                    : null,
                ["scale"] = pairs["scale"],
                ["tint"] = pairs.Number("alpha") is { } alpha ? new Tint(tint.Color.Fade(alpha)) : pairs["tint"],
                ["visible"] = pairs["visible"],
                ["time"] = seconds,
                ["wait"] = false,
            },
        ];
    }

    /// <summary>Takes a list such as <c>[body eyes]</c> off the front, as a layer expression.</summary>
    private static (string? Layers, Pairs Pairs) Read(ActionArguments arguments)
    {
        List<string> words = [.. arguments.Rest];
        var count = words is [['[', ..], ..] ? words.FindIndex(word => word.EndsWith(']')) + 1 : 0;
        var layers = words[..count].Select(word => word.Trim('[', ']')).Where(word => word.Length > 0)
            .Select(layer => $"+{layer}");
        return (count == 0 ? null : string.Join(',', layers), new(words[count..]));
    }

    private static string? TransitionOf(string? name) => name?.ToLowerInvariant() switch
    {
        "dissolve" or "fade" => "Crossfade",
        "movein" or "moveout" or "pushin" or "pushout" => "SlideIn",
        "zoomin" or "zoomout" => "CircleStretch",
        _ => null,
    };
}

internal sealed class ShowPictureTag() : PictureTag("show");

internal sealed class EditPictureTag() : PictureTag("edit");

internal sealed class RemovePictureTag() : PictureTag("remove");

internal sealed class ClearCanvasTag() : CommandTag("clear canvas")
{
    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game) => [new("hideAll") { ["time"] = 0 }];
}

/// <summary>Shakes one picture by so many pixels.</summary>
internal sealed class ShakePictureTag() : CommandTag("shake <alias:string> ...")
{
    public override bool Matches(IReadOnlyList<string> words) => base.Matches(words) && words is [_, _, "strength", ..];

    public override ActionResult Validate(ActionArguments arguments) => new Pairs(arguments.Rest).Validate(["strength"]);

    protected override IEnumerable<Order> Translate(ActionArguments arguments, Game game) =>
        [new("shake", PictureTag.ActorOf(arguments["alias"], game))
        {
            ["power"] = new Pairs(arguments.Rest).Number("strength") / 50,
            ["wait"] = false,
        }];
}

internal sealed class PauseVideoTag() : InkAction("pause video <alias:string>")
{
    public override ActionResult Validate(ActionArguments arguments) =>
        ActionResult.Warn("A video cannot be paused, so it plays on.");

    public override ActionResult Execute(ActionContext action) => ActionResult.Ignored;
}
