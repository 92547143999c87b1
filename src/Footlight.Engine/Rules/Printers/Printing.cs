namespace Footlight.Engine;

/// <summary>What the text commands share: finding the printer, showing it, and adding to its messages.</summary>
internal static class Printing
{
    public const float Fade = 0.3f;

    // More than fits on any page. It bounds the state, and the saves, of a printer that is never cleared.
    private const int MostMessages = 40;
    private const int MostParts = 400;

    private static ActorSort Sort => ActorSort.Printers;

    public static string DefaultId(StoryContext story) =>
        story.Get(Sort.State).DefaultId ?? story.Service<Game>().Config.Stage.Printer;

    /// <summary>The printer that a speaker's lines are tied to, if any.</summary>
    public static string? LinkOf(string? speaker, StoryContext story, Game game)
    {
        var pages = story.Get(Pages.Key);
        if (pages.Forced is [.., var forced])
            return forced;

        return (speaker is null ? null : pages.Links[speaker]) ?? pages.Links["*"]
            ?? (speaker is null ? null : ActorSort.Characters.ConfigOf(speaker, game).Printer);
    }

    public static void Show(string id, StoryContext story, bool hideOthers, bool makeDefault)
    {
        var cast = story.Get(Sort.State);
        var isSettled = cast[id] is { IsVisible: true }
            && (!makeDefault || id.Equals(DefaultId(story), StringComparison.OrdinalIgnoreCase));
        foreach (var other in cast.Actors)
            isSettled &= !hideOthers || !other.IsVisible || other.Id.Equals(id, StringComparison.OrdinalIgnoreCase);

        if (isSettled)
            return;

        var printer = Sort.Get(id, story) with { IsVisible = true };
        story.Set(Sort.State,
            (hideOthers ? cast.Map(AnyActor.Hidden) : cast).With(printer) with { DefaultId = makeDefault ? id : cast.DefaultId });
    }

    /// <summary>Adds text to a printer: to its last message, as a further message, or in place of all that it holds.</summary>
    public static void Add(string id, Line line, StoryText text, StoryContext story, bool extends, bool clears)
    {
        var pages = story.Get(Pages.Key);
        var messages = clears ? [] : pages[id];
        if (extends && messages is [.., { Parts.Length: < MostParts, Picture: null } last])
        {
            var template = TemplateFor(last.Speaker, pages.Formats[id]);
            var isRestyled = template != last.LastTemplate;
            messages = messages.SetItem(messages.Length - 1,
                last with
                {
                    Parts = last.Parts.Add(text),
                    Label = last.Label ?? (last.Number == line.Number ? line.Label : null),
                    Changes = isRestyled ? last.Changes.Add(new(last.Parts.Length, template)) : last.Changes,
                });

            // The opening of a template that goes on has been revealed already.
            var opening = isRestyled ? 0 : template?.IndexOf("%TEXT%", StringComparison.Ordinal) ?? 0;
            EventTags.Add(id, text, template?[Math.Max(0, opening)..], story);
        }
        else
        {
            var message = new Message
            {
                Number = line.Number,
                Speaker = line.Speaker,
                Label = line.Label,
                Parts = [text],
                Template = TemplateFor(line.Speaker, pages.Formats[id]),
            };
            messages = With(messages, message);
            EventTags.Add(id, text, message.Template, story);
        }

        story.Set(Pages.Key, pages with { Messages = pages.Messages.With(id, messages), NextVoice = null });
    }

    /// <summary>Adds a picture to a printer, as a message of its own.</summary>
    public static void AddPicture(string id, string picture, string? classes, StoryContext story)
    {
        var pages = story.Get(Pages.Key);
        var message = new Message { Number = story.State.LastLine?.Number ?? 0, Picture = picture, Class = classes };
        story.Set(Pages.Key, pages with { Messages = pages.Messages.With(id, With(pages[id], message)) });
    }

    /// <summary>Gives a printer's last message a portrait and classes.</summary>
    public static void Dress(string id, string? portrait, string? classes, StoryContext story)
    {
        var pages = story.Get(Pages.Key);
        var messages = pages[id];
        var dressed = messages[^1] with { Portrait = portrait ?? messages[^1].Portrait, Class = classes ?? messages[^1].Class };
        story.Set(Pages.Key, pages with { Messages = pages.Messages.With(id, messages.SetItem(messages.Length - 1, dressed)) });
    }

    private static ImmutableArray<Message> With(ImmutableArray<Message> messages, Message message) =>
        messages.Length < MostMessages ? messages.Add(message) : [.. messages.AsSpan()[1..], message];

    private static string? TemplateFor(string? speaker, ImmutableArray<MessageFormat> formats)
    {
        string? result = null;
        foreach (var (template, filter) in formats.IsDefault ? [] : formats)
        {
            if (filter == "*" || filter == (speaker is null ? "-" : "+")
                || filter.Equals(speaker, StringComparison.OrdinalIgnoreCase))
                result = template.Replace("%TEXT%", result ?? "%TEXT%");
        }

        return result;
    }
}
