namespace Footlight.Engine;

/// <summary>Stands in for a picture that is missing, and says which. Each name has a colour of its own.</summary>
internal sealed class PlaceholderBody : ActorBody
{
    private static readonly Outline Figure = Outline.Parse(
        "M0-820c72 0 112 54 112 128c0 56-22 104-58 128v34c96 22 164 52 176 150l22 380h-504l22-380c12-98 80-128 176-150v-34c-36-24-58-72-58-128c0-74 40-128 112-128z");

    public PlaceholderBody(ActorContext actor)
    {
        var state = actor.State;
        var appearances = actor.Appearances;
        var appearance = Layers.AreOn(state.Appearance) ? null : state.Appearance;
        var unit = actor.Game.Config.Resolution.Y / 1080 * (actor.Config.PixelsPerUnit / actor.Game.Config.PixelsPerUnit ?? 1);
        var isScenery = appearances.Sort == ActorSort.Backgrounds;
        var tone = ToneOf(isScenery ? appearance ?? state.Id : state.Id);
        var label = new TextNode(actor.Host.Text)
        {
            Align = TextAlign.Center,
            Anchor = new(0.5f),
            Color = Color.White.Fade(0.85f),
        };
        var heading = new TextStyle { Size = 44, Bold = true };
        var detail = new TextStyle { Size = 30, Alpha = 0.7f };

        var art = Add(new Node { Scale = new(unit) });
        if (isScenery)
        {
            Size = actor.Game.Config.Resolution;
            var fill = Brush.Vertical(Color.Lerp(tone, Color.Black, 0.5f), Color.Lerp(tone, Color.Black, 0.85f));
            Add(new Panel { Size = Size, Anchor = actor.Anchor, Fill = fill, Z = -1 });
            label.Position = (new Vector2(0.5f, 0.1f) - actor.Anchor) * Size / unit;
            label.Spans =
            [
                new(appearance ?? state.Id, heading),
                new(appearances.IsMain || appearance is null ? "\nbackground" : $"\n{state.Id}", detail),
            ];
        }
        else
        {
            Size = new Vector2(504, 820) * unit;
            art.Position = (new Vector2(0.5f, 1) - actor.Anchor) * Size;
            art.Add(new Shape(Figure) { Fill = Brush.Vertical(tone, Color.Lerp(tone, Color.Black, 0.55f)) });
            label.Position = new(0, -420);
            label.Width = 420;
            label.Spans = [new(state.Id, heading), new($"\n{appearance}", detail)];
        }

        Label = art.Add(label);
    }

    public override Vector2 Size { get; }

    private TextNode Label { get; }

    // A character that looks the other way is flipped, but its label must stay readable.
    public override void Tick(double time, bool isSpeaking) => Label.Scale = new(WorldTransform.GetDeterminant() < 0 ? -1 : 1, 1);

    private static Color ToneOf(string name)
    {
        var hue = Script.HashOf(name.ToUpperInvariant()) % 360 / 360f;
        float Channel(float offset) => 0.46f + (0.15f * MathF.Cos(MathF.Tau * (hue + offset)));
        return new(Channel(0), Channel(2 / 3f), Channel(1 / 3f) + 0.04f);
    }
}
