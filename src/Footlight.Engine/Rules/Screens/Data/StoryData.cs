namespace Footlight.Engine;

/// <summary>What screens can read of the story and its progress. It needs no window.</summary>
/// <param name="session">The open game.</param>
/// <param name="nameColor">Gives the colour of a speaker's name.</param>
internal sealed class StoryData(GameSession session, Func<string?, Color> nameColor)
{
    private StoryState State => session.Player.State;

    private Game Game => session.Game;

    /// <summary>The data of a name in lower case, or null.</summary>
    public object? Find(string name) => name switch
    {
        "game" => new ScreenRecord(GameField),
        "line" => Describe(State.LastLine ?? new()),
        "history" => History(),
        "options" => ScreenList.Of(State.Options, Describe),
        "timer" => new ScreenRecord(TimerField),
        "question" => new ScreenRecord(field => QuestionField(State.Question ?? new(), field)),
        "languages" => ScreenList.Of<string?>([null, .. session.Localizer.Locales], DescribeLanguage),
        _ => new UnlockableData(session).Find(name),
    };

    public ScreenRecord Describe(Line line, Func<string, object?>? more = null) =>
        new(field => more?.Invoke(field) ?? field switch
        {
            "number" => line.Number,
            "speaker" => line.Speaker ?? "",
            "name" => new TaggedText(session.NameOf(line.Speaker, line.Label) ?? ""),
            "color" => new Tint(nameColor(line.Speaker)).ToString(),
            "text" => new TaggedText(session.Show(line.Parts, line.Number)),
            "avatar" => Speakers.AvatarOf(line.Speaker, State, Game) ?? "",
            "picture" or "portrait" or "class" => "",
            "voice" => line.Voice is not null,
            "picked" => line.IsPick,
            "canreturn" or "typing" or "fresh" or "read" => false,
            "last" or "first" => true,
            _ => null,
        })
        {
            Key = line.Number,
        };

    public ScreenRecord Describe(Option option) => new(field => field switch
    {
        "number" => State.Options.IndexOf(option) + 1,
        "id" => option.Id ?? "",
        "text" => new TaggedText(session.Show(option.Text)),
        "locked" => option.IsLocked,
        "button" => option.Button ?? "",
        "picture" => PictureOf(option.Button, "") ?? "",
        "hoverpicture" => PictureOf(option.Button, Asset.HoverSuffix) ?? "",
        "placed" => !option.Position.IsEmpty,
        "x" => option.Position is [var x, _] ? x : 0,
        "y" => option.Position is [_, var y] ? y : 0,
        _ => null,
    })
    {
        Key = option.At,
        Source = option,
    };

    private string? PictureOf(string? button, string suffix) =>
        button is null ? null : session.Localizer.Find(Asset.Button(button + suffix));

    private object? GameField(string field) => field switch
    {
        "title" => session.Localizer.Text(Game.Title),
        "author" => session.Localizer.Text(Game.Config.Author),
        "logo" => FileOf(Game.Config.Theme.Logo),
        "splash" => FileOf(Game.Config.Theme.Splash),
        "about" => new TaggedText(session.Localizer.Text(Game.Config.Extras.About).Trim()),
        "credits" => new TaggedText(session.Localizer.Text(Game.Config.Extras.Credits).Trim()),
        "creditseconds" => 14 + (1.2 * Game.Config.Extras.Credits.AsSpan().Count('\n')),
        "fault" => State.Main.Pause is { Kind: PauseKind.Fault, Name: { } fault } ? fault : "",
        "replaying" => State.Get(InterfaceState.Key).IsReplay,
        _ => null,
    };

    private string FileOf(string? picture) => picture is null ? "" : Asset.Picture(picture).In(Game.Assets) ?? "";

    private ScreenList History()
    {
        var entries = session.Player.History.Backlog(State);
        return new(entries.Count, i => Describe(entries[i].Line, field => field switch
        {
            "canreturn" => entries[i] is { Moment: not null, Line.IsPick: false },
            "last" => i == entries.Count - 1,
            "first" => i == 0 || entries[i - 1].Line.Speaker != entries[i].Line.Speaker,
            _ => null,
        }));
    }

    private object? TimerField(string field)
    {
        var length = State.Main.Pause is { Kind: PauseKind.Time } pause ? pause.Until - State.Time : 0;
        return field switch
        {
            "running" => length > 1,
            "left" => length > 1 ? Math.Clamp((State.Main.Pause.Until - session.Player.Time) / length, 0, 1) : 0,
            _ => null,
        };
    }

    private object? QuestionField(Question question, string field) => field switch
    {
        "prompt" => new TaggedText(session.Show(question.Prompt)),
        "initial" => question.Initial,
        "hint" => HintFor(question),
        "maxlength" => question.MaxLength ?? 200,
        "waits" => State.Main.Pause.Kind != PauseKind.Continue,
        _ => null,
    };

    private string HintFor(Question question)
    {
        var words = session.Localizer;
        if (question.Kind is ValueKind.Number or ValueKind.Boolean)
            return question.Kind == ValueKind.Number ? words.Text("Type a number.") : words.Text("Type true or false.");

        var length = question.MinLength > 0
            ? words.Text("At least {n} characters.").Replace("{n}", $"{(Value)question.MinLength}")
            : "";
        var letters = question.Letters is { } allowed ? words.Text("Only {n}.").Replace("{n}", Spelt(allowed)) : "";
        return $"{length} {letters}".Trim();
    }

    /// <summary>A set such as <c>A-Za-z_</c>, as a person would write it: <c>A–Z a–z _</c>.</summary>
    private static string Spelt(string letters)
    {
        List<string> parts = [];
        for (var i = 0; i < letters.Length; i++)
        {
            var isRange = i + 2 < letters.Length && letters[i + 1] == '-';
            parts.Add(isRange ? $"{letters[i]}–{letters[i + 2]}" : $"{letters[i]}");
            i += isRange ? 2 : 0;
        }

        return string.Join(' ', parts.Where(part => part != " "));
    }

    private ScreenRecord DescribeLanguage(string? locale) => new(field => field switch
    {
        "id" => locale ?? Game.Config.Language,
        "name" => session.Localizer.NameOf(locale),
        "current" => locale == session.Localizer.Locale,
        _ => null,
    });
}
