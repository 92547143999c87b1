// A mini-game: strike while the float is over the fish. All that it needs is in the state, so it saves and rolls back.

/// <summary>Starts the fishing game, and sets <c>caught</c> once it is over.</summary>
public sealed class Fish : Command
{
    public override void Run(StoryContext story)
    {
        story["fishAt"] = 0.2 + (story.NextRandom() * 0.6);
        story["castAt"] = story.Time;
        story["caught"] = false;
        story.Run("hidePrinter");
        story.Run("showUI Fishing");
        // With no stage, as under 'run', a signal comes at once, and the fish gets away.
        story.WaitForSignal("struck");
    }

    public override void Check(CheckContext check) => check.Writes("caught");
}

public sealed class Fishing() : Screen("Fishing")
{
    private const float Reach = 0.09f;

    public override Element Render(ScreenContext screen)
    {
        var (player, theme) = (screen.Session.Player, screen.Theme);
        var fish = (float)screen.State.Variables["fishAt"].ToNumber();
        float Float() => 0.5f - (0.5f * MathF.Cos((float)(player.Time - screen.State.Variables["castAt"].ToNumber()) * 2.4f));

        void Strike()
        {
            screen.Do(story => story["caught"] = Math.Abs(Float() - fish) < Reach);
            player.Signal("struck");
        }

        var water = new Box
        {
            Height = 64,
            OnTick = (node, _) => node.Invalidate(),
            OnDraw = (list, size) =>
            {
                list.Box(new(default, size), Color.Hex(0x1F3F6B), 32);
                list.Box(new((fish - Reach) * size.X, 0, 2 * Reach * size.X, size.Y), Color.Hex(0x8FD3FF).Fade(0.6f), 32);
                list.Box(new((Float() * size.X) - 14, 18, 28, 28), theme.Accent, 14);
            },
        };
        return new Column
        {
            Width = Math.Min(760, screen.View.Size.X - 48),
            AlignX = Align.Center,
            AlignY = Align.Center,
            Padding = 44,
            Gap = 28,
            Style = theme.Box,
            Children =
            [
                new Label("Strike when the float is over the fish.", theme.Caption),
                water,
                theme.Button("Strike", Strike, isMain: true) with { AutoFocus = true },
            ],
        };
    }
}
