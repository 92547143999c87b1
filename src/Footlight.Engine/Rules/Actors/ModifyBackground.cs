namespace Footlight.Engine;

/// <summary>
/// Shows or changes a background: the main one, whose pictures are in <c>backgrounds/</c>, unless <c>id</c> names another.
/// </summary>
/// <example>@back Harbour.Ripple time:1.2</example>
[Command("back")]
internal sealed class ModifyBackground : ActorCommand
{
    /// <summary>The appearance or pose, and the transition, as <c>Appearance.Transition</c>.</summary>
    [Nameless] public string? AppearanceAndTransition { get; init; }

    protected override ActorSort Sort => ActorSort.Backgrounds;

    // A dot usually starts a transition, but is sometimes part of a name, as in Shot3.1.
    protected override (string?, string?, string?) Target(Game game)
    {
        var id = Id ?? Appearances.MainBackground;
        var text = AppearanceAndTransition?.Replace("\\.", ".");
        var dot = text?.LastIndexOf('.') ?? -1;
        if (text is null || dot < 0 || new Appearances(game, Sort, id).AssetOf(text).In(game.Assets) is not null)
            return (id, Appearance ?? text, Via);

        var name = dot > 0 ? text[..dot] : null;
        var transition = dot + 1 < text.Length ? text[(dot + 1)..] : null;
        return transition is [>= '0' and <= '9', ..] || transition?.Contains('/') == true
            ? (id, Appearance ?? text, Via)
            : (id, Appearance ?? name, Via ?? transition);
    }
}
