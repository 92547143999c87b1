namespace Footlight.Engine;

/// <summary>A button of an open screen whose handler changes the story.</summary>
/// <param name="Screen">The screen's name.</param>
/// <param name="Text">What a screen reader would call the button.</param>
/// <param name="Handler">What it does.</param>
/// <param name="Scope">The names that the handler can use.</param>
internal sealed record ScreenButton(string Screen, string Text, ScreenHandler Handler, ScreenScope Scope)
{
    public bool IsLocked { get; init; }

    /// <summary>Whether it is no button, but the end of an animation or a film, which comes by itself.</summary>
    public bool IsAutomatic { get; init; }

    public void Press(GameSession session) => Handler.Run(session, Scope, asksFirst: false);
}

/// <summary>Finds the buttons of the story's open screens, with no window.</summary>
internal sealed class ScreenButtons(GameSession session, string screen) : ScreenExpander(session)
{
    /// <summary>How many states of a screen's own variables, such as its tabs, are looked through.</summary>
    private const int MostViews = 32;

    private readonly List<ScreenButton> found = [];
    private int dialogs;

    /// <summary>Those of the topmost screen come first. A dialog hides the buttons of all that is under it.</summary>
    public static List<ScreenButton> Of(GameSession session)
    {
        var state = session.Player.State.Get(InterfaceState.Key);
        List<ScreenButton> buttons = [];
        for (var i = state.Screens.Length - 1; i >= 0 && (!state.IsHidden || state.CanBeToggled); i--)
        {
            var name = state.Screens[i];
            if (session.Game.Find<IScreen>(name) is IMarkupScreen && AddButtonsOf(name, session, buttons))
                break;
        }

        return buttons;
    }

    protected override void Run(ScreenHandler handler, ScreenScope scope) => handler.Run(Session, scope, asksFirst: false);

    protected override Tag Finish(Tag tag, TemplateNode node, ScreenScope scope)
    {
        dialogs += tag.Name == "dialog" ? 1 : 0;
        foreach (var (name, handler) in tag["hidden"] is null ? node.Handlers ?? [] : [])
        {
            if (name is "onclick" || (name is "onanimationend" or "onended" && handler.MovesOn(screen, Session.Game)))
                found.Add(new(screen, TagSpeech.NameOf(tag), handler, scope)
                {
                    IsLocked = tag.IsDisabled,
                    IsAutomatic = name != "onclick"
                });
        }

        return tag;
    }

    /// <summary>
    /// Adds those that show at first, and those that other buttons bring into view. Says whether it is a dialog.
    /// </summary>
    private static bool AddButtonsOf(string name, GameSession session, List<ScreenButton> buttons)
    {
        var linked = ScreenLibrary.Of(session.Game).Find(name)!;
        var data = new StoryData(session, _ => Color.White);
        List<ScreenMemory> views = [new(name)];
        var isDialog = false;
        for (var i = 0; i < views.Count && i < MostViews; i++)
        {
            var view = new ScreenButtons(session, name);
            view.Expand(linked, new(views[i], data.Find));
            isDialog |= i == 0 && view.dialogs > 0;

            // Only a button that is new in this view counts. Two alike in one view are two buttons.
            var known = buttons.ToArray();
            foreach (var button in view.found)
            {
                if (button.Handler.ChangesStory(views[i], session.Game))
                {
                    if (!Array.Exists(known, other =>
                        other.Handler == button.Handler && other.Text == button.Text && other.IsLocked == button.IsLocked))
                        buttons.Add(button);
                }
                else if (!button.IsLocked && button.Handler.OnlyRemembers(views[i], session.Game))
                {
                    AddViewAfter(button, session, views);
                }
            }
        }

        return isDialog;
    }

    private static void AddViewAfter(ScreenButton button, GameSession session, List<ScreenMemory> views)
    {
        var variables = button.Scope.Memory.Variables;
        var before = variables.ToArray();
        session.Player.Peek(story =>
        {
            story.Locals = button.Scope;
            foreach (var call in button.Handler.Calls)
                call.Run(story);

            return default;
        });

        var after = new ScreenMemory(button.Screen) { Variables = new(variables, variables.Comparer) };
        foreach (var (name, value) in before)
            variables[name] = value;

        if (!views.Exists(view => view.Variables.SequenceEqual(after.Variables)))
            views.Add(after);
    }
}
