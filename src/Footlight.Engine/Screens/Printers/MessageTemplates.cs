namespace Footlight.Engine;

/// <summary>Sets a message's parts in the templates of its printer and of the script.</summary>
internal static class MessageTemplates
{
    /// <summary>Each part with whatever opens before it, and what closes the last.</summary>
    /// <param name="message">The message.</param>
    /// <param name="described">Its speaker's name and colour.</param>
    /// <param name="speech">The printer's template for a message that has a speaker and none of its own.</param>
    /// <param name="session">Translates.</param>
    public static (string[] Parts, string Closing) Wrap(Message message, ShownMessage described,
        string? speech, GameSession session)
    {
        var isQuoted = message.Parts is [{ Wording: ['"' or '“' or '「' or '«', ..] }, ..];
        var hasUsual = described.Name is not null && message.Template is null;
        var usual = Split(!hasUsual ? null : isQuoted ? speech?.Replace("“", "").Replace("”", "") : speech, described);
        var own = Split(message.Template, described);
        var parts = new string[message.Parts.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            var before = i == 0 ? usual.Opening + own.Opening : "";
            foreach (var change in message.Changes)
            {
                if (change.Part != i)
                    continue;

                before += own.Closing;
                own = Split(change.Template, described);
                before += own.Opening;
            }

            parts[i] = before + session.Show(message.Parts[i], message.Number);
        }

        return (parts, own.Closing + usual.Closing);
    }

    private static (string Opening, string Closing) Split(string? template, ShownMessage described)
    {
        if (template?.Split("%TEXT%", 2) is not [var opening, var closing])
            return ("", "");

        var name = described.Name is null ? "" : $"<b><color={new Tint(described.Color)}>{described.Name}</color></b>";
        return (opening.Replace("%AUTHOR%", name), closing.Replace("%AUTHOR%", name));
    }
}
