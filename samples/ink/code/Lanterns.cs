using System.Numerics;
using Footlight.Ink;

/// <summary>Paper lanterns that drift up over the scene until the action is stopped.</summary>
internal sealed class Lanterns() : LastingAction("lanterns <count:int> [color:color=ffc46b]")
{
    private const float SecondsToRise = 24;

    public override ActionResult Validate(ActionArguments arguments) => arguments.Int("count") is >= 1 and <= 100
        ? ActionResult.Ok
        : ActionResult.Error("There is room for 1 to 100 lanterns, not {0}.", arguments["count"]);

    // The one value of a run is how brightly they burn. It is part of the state, so it saves and rolls back.
    public override ActionResult Execute(ActionContext action)
    {
        action.Values = [0.5f];
        return ActionResult.Ok;
    }

    public override void Tick(ActionContext action) => action.Values = [Math.Min(1, action.Values[0] + 0.5f / TicksPerSecond)];

    public override void Draw(DrawList list, ActionFrame frame)
    {
        var (area, color) = (frame.Area, frame.Arguments.Color("color"));
        for (var i = 0; i < frame.Arguments.Int("count"); i++)
        {
            // Steps of an irrational size scatter them evenly, and the same way in every frame.
            var height = (float)((i * 0.755 + 0.3 + frame.Seconds / SecondsToRise) % 1);
            var sway = 0.01f * MathF.Sin((float)frame.Seconds + i);
            var centre = area.Position
                + area.Size * new Vector2((i * 0.618f + 0.45f) % 1 * 0.9f + 0.05f + sway, 0.7f * (1 - height));
            var size = new Vector2(0.75f, 1) * area.Height * (0.06f - 0.035f * height);
            var glow = frame.Values[0] * Math.Min(1, 8 * Math.Min(height, 1 - height));

            var paper = new Rect(centre - size / 2, size);
            list.Box(paper.Inflate(size.X / 3), color.Fade(0.6f * glow), size.X, blur: size.Y);
            list.Box(paper, Brush.Vertical(color.Fade(glow), Color.White.Fade(glow)), size.X / 3);
        }
    }
}
