using System.Text;

namespace Footlight.Tools;

/// <summary>Writes a gettext PO file. Lines are not wrapped, so that a change to a text is a change to one line.</summary>
internal static class PoWriter
{
    public static string Write(IEnumerable<PoEntry> entries)
    {
        var text = new StringBuilder();
        foreach (var entry in entries)
        {
            var mark = entry.IsObsolete ? "#~ " : "";
            if (text.Length > 0)
                text.Append('\n');

            foreach (var note in entry.TranslatorNotes)
                Comment("#", note);

            foreach (var note in entry.Notes)
                Comment("#.", note);

            if (entry.Reference.Length > 0)
                Comment("#:", entry.Reference);
            if (entry.Flags.Length > 0)
                Comment("#,", string.Join(", ", entry.Flags));

            Field(entry.IsObsolete ? "#~| " : "#| ", "msgid", entry.IsFuzzy ? entry.EarlierSource : null);
            Field(mark, "msgctxt", entry.Context);
            Field(mark, "msgid", entry.Source);
            Field(mark, "msgid_plural", entry.Plural.FirstOrDefault());
            Field(mark, entry.Plural.IsEmpty ? "msgstr" : "msgstr[0]", entry.Translation);
            for (var form = 1; form < entry.Plural.Length; form++)
                Field(mark, $"msgstr[{form}]", entry.Plural[form]);
        }

        return text.ToString();

        void Comment(string mark, string comment) =>
            text.Append($"{mark} {comment.ReplaceLineEndings(" ")}".TrimEnd()).Append('\n');

        void Field(string mark, string keyword, string? value)
        {
            if (value is null)
                return;

            text.Append(mark).Append(keyword).Append(value.Contains('\n') ? $" \"\"\n{mark}\"" : " \"");
            for (var i = 0; i < value.Length; i++)
            {
                if ("\n\t\r\a\b\f\v\"\\".IndexOf(value[i]) is >= 0 and var escape)
                    text.Append('\\').Append("ntrabfv\"\\"[escape]);
                else
                    text.Append(value[i]);

                if (value[i] == '\n' && i + 1 < value.Length)
                    text.Append("\"\n").Append(mark).Append('"');
            }

            text.Append("\"\n");
        }
    }
}
