namespace Footlight.Engine;

/// <summary>
/// Expands a screen for a window: with styled text, pictures, options' buttons and the text that is being revealed.
/// </summary>
internal sealed class WindowExpander(ScreenRenderer renderer, ScreenContext context, ScreenExtras extras)
    : ScreenExpander(context.Session)
{
    protected override void Run(ScreenHandler handler, ScreenScope scope)
    {
        var screen = scope.Memory.Screen;
        if (MenuPages.IsAutomatic(screen) || MenuPages.Find(screen, Session.Game) is not null)
            handler.Run(Session, scope, asksFirst: true);
        else
            Session.Driver.Press(handler, scope);
    }

    protected override Tag TagOf(TaggedText text)
    {
        if (!text.Text.AsSpan().ContainsAny('<', '\n'))
            return text.Text;

        return (Tag)Markup.Plain(text.Text) with { Spans = style => context.Spans(text.Text, style) };
    }

    protected override Tag Finish(Tag tag, TemplateNode node, ScreenScope scope) => tag.Name switch
    {
        "reveal" => tag with { Content = extras.Reveal, Children = [] },
        "choice" => ChoiceOf(tag, scope),
        "img" when tag["src"] is { } address => tag with { Texture = TextureAt(address) },
        "a" when tag["href"] is { } link && tag.OnClick is null => tag with { OnClick = () => renderer.Follow(link) },
        _ => tag,
    };

    /// <summary>The picture of an actor or of a save. Any other address is a file's.</summary>
    private Texture? TextureAt(string address)
    {
        if (address.StartsWith(ScreenAddresses.Actor, StringComparison.Ordinal))
            return context.TextureOf(address[ScreenAddresses.Actor.Length..]);

        var isSlot = address.StartsWith(ScreenAddresses.Slot, StringComparison.Ordinal);
        return isSlot && renderer.Thumbnails?.Invoke(address[ScreenAddresses.Slot.Length..]) is { } file
            ? context.View.UseTexture(file)
            : null;
    }

    /// <summary>
    /// The button that picks <c>option</c>. With no content of its own, it gets that of the option's kind of
    /// button.
    /// </summary>
    private Tag ChoiceOf(Tag tag, ScreenScope scope)
    {
        if (scope.Local("option") is not ScreenRecord { Source: Option option } described)
            return tag;

        var shown = extras.Option ?? new(option, Session.Show(option.Text), () => Session.Driver.Pick(option));
        Dictionary<string, string> attributes = new(tag.Attributes ?? new Dictionary<string, string>());
        attributes.TryAdd("aria-label", Markup.Plain(shown.Text) is { Length: > 0 } caption ? caption : option.Button ?? "");
        if (option.IsLocked)
            attributes["disabled"] = "";

        var look = "";
        if (tag.Children.All(static child => child is { IsText: true, Text: "" or " " }))
            (tag, look) = Dressed(tag, shown, described, scope);

        return tag with
        {
            Name = "button",
            Class = $"choice {look} {tag.Class} {option.Class}",
            Attributes =
            attributes,
            OnClick = tag.OnClick + shown.Pick
        };
    }

    private (Tag Tag, string Look) Dressed(Tag tag, ShownOption shown, ScreenRecord option, ScreenScope scope)
    {
        var kind = Session.Game.Find<ButtonKind>(shown.Option.Button);
        if (kind is not (null or MarkupButton)
            && Session.Guard.Call($"The button {kind.Name}", () => kind.Render(shown, context)) is { } own)
            return (tag with { Element = own, Children = [] }, "custom");

        List<Tag?> content = [];
        AddScreen(ScreenLibrary.Of(Session.Game).Find((kind as MarkupButton)?.Key ?? "parts/option")!, scope, content);
        var look = kind is MarkupButton ? "custom"
            : option.Field("picture") is "" ? "plain"
            : option.Field("hoverpicture") is "" ? "picture" : "picture swaps";
        return (tag with { Children = content }, look);
    }
}
