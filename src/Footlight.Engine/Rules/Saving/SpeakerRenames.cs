namespace Footlight.Engine;

/// <summary>Has the text that a save shows and remembers follow the renames of speakers, printers and voice clips.</summary>
internal sealed class SpeakerRenames(Game game, OldNames names)
{
    public StoryState Apply(StoryState state)
    {
        if (state.RecentLines.Any(line => line.Voice is not null) || !names.Actors.IsEmpty)
            state = state with { RecentLines = [.. state.RecentLines.Select(Renamed)] };
        if (names.Actors.IsEmpty)
            return state;

        var pages = state.Get(Pages.Key);
        var messages = pages.Messages.Aggregate(pages.Messages, (all, page) =>
            all.With(page.Key, [.. page.Value.Select(message => message with { Speaker = Speaker(message.Speaker) })]));
        var links = pages.Links.Aggregate(pages.Links, (all, link) => all.With(link.Key, names.Actors[link.Value]));
        var renamed = pages with
        {
            Messages = names.Actors.Apply(messages),
            Formats = names.Actors.Apply(pages.Formats),
            Links = names.Actors.Apply(links),
            Forced = [.. pages.Forced.Select(printer => names.Actors[printer])],
        };
        var options =
            state.Options.Select(option => option with { Handler = option.Handler is { } id ? names.Actors[id] : null });
        return state.With(Pages.Key, renamed) with { Options = [.. options] };
    }

    private Line Renamed(Line line)
    {
        var voice = line.Voice is { } clip ? names.NameOf(Asset.Voice(clip)) ?? clip : null;
        var isHeard = voice is not null && StandIns.Exists(Asset.Voice(voice), game);
        return line with { Speaker = Speaker(line.Speaker), Voice = isHeard ? voice : null };
    }

    private string? Speaker(string? ids) => ids is null ? null : string.Join(',', ids.Split(',').Select(id => names.Actors[id]));
}
