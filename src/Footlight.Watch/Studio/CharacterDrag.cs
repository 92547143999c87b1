using System.Numerics;

namespace Footlight.Watch;

/// <summary>Lets the mouse move a character about the stage. A press that does not move is still a click.</summary>
/// <param name="dropped">Takes the character and its new place, in percent of the scene from the bottom left.</param>
internal sealed class CharacterDrag(Action<string, Vector2> dropped)
{
    /// <summary>How far the pointer goes, in the window's units, before a press becomes a drag.</summary>
    private const float Slack = 6;

    private Grip? grip;
    private Vector2? place;

    /// <summary>Says whether the input was used.</summary>
    public bool Handle(GameView game, InputEvent input)
    {
        if (input is not PointerInput { IsTouch: false } pointer)
            return false;

        if (pointer is { Action: PointerAction.Down, Button: PointerButton.Primary })
        {
            place = null;
            grip = Grab(game, pointer);
            return grip is not null;
        }

        if (grip is not { } held)
            return false;

        if (pointer.Action == PointerAction.Move)
        {
            if (place is not null || Vector2.Distance(pointer.Position, held.Press.Position) > Slack)
                Move(game, held, pointer.Position);

            return true;
        }

        grip = null;
        if (place is { } end)
            dropped(held.Id, end);
        else
            game.Handle(held.Press);

        return place is not null;
    }

    private static Grip? Grab(GameView game, PointerInput press)
    {
        if (!game.Flow.IsPlaying || game.Flow.IsPaused)
            return null;

        var front = game.Session.Player.State.Get(ActorSort.Characters.State).Actors
            .Where(actor => actor.IsVisible)
            .Select(actor => game.Presenter.Stage.Live.Find(ActorSort.Characters, actor.Id))
            .Where(view => view?.ToLocal(press.Position) is { } point && view.LocalBounds.Contains(point))
            .MinBy(view => view!.Depth);

        return front is null ? null : new(front.State.Id, front.State.Position, press);
    }

    private void Move(GameView game, Grip held, Vector2 pointer)
    {
        // The stage is looked up anew, as an edit may have replaced it since the press.
        var stage = game.Presenter.Stage.Live.Find(ActorSort.Characters, held.Id)?.Parent;
        if (stage?.ToLocal(pointer) - stage?.ToLocal(held.Press.Position) is not { } moved)
            return;

        var space = StageSpace.Of(game.Session.Game);
        var shift = moved * new Vector2(1, -1);
        var pixels = (held.From.AsVector2() * space.PixelsPerUnit) + shift;
        var percent = Vector2.Round(((pixels / space.Resolution) + new Vector2(0.5f)) * 100);
        place = percent;
        game.Session.Player.Do(story =>
        {
            var actor = ActorSort.Characters.Get(held.Id, story);
            ActorSort.Characters.Put(actor with { Position = new(space.ToWorld(percent), held.From.Z), IsPlaced = true }, story);
        });
    }

    private sealed record Grip(string Id, Vector3 From, PointerInput Press);
}
