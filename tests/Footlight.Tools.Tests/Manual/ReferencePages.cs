using System.Text;

namespace Footlight.Tools.Tests;

/// <summary>Writes the manual's two reference pages from the declarations themselves.</summary>
internal static class ReferencePages
{
    private const string Notice = "<!-- Generated from doc comments. To update it, run the tests with FOOTLIGHT_UPDATE=1. -->\n";

    public static string Commands()
    {
        var catalog = Game.CreateCatalog();
        var page = new StringBuilder(Notice
            + "# Commands and functions\n\n[The language](language.md) shows how they are written. Every command also takes "
            + "`if:` and `unless:`. A parameter in *italics* needs no name,\nand one in **bold** is required.\n\n");
        page.AppendJoin(" · ", catalog.Commands.Select(command => $"[{Cell(command.Name)}](#{Anchor(command)})"))
            .Append(" · [Functions](#functions)\n");
        foreach (var command in catalog.Commands)
        {
            page.Append($"\n## <a id=\"{Anchor(command)}\"></a>{Cell(command.Name)}\n\n{Cell(command.Summary)}");
            page.Append(command.Aliases.Count > 0
                ? $" Also called {string.Join(", ", command.Aliases.Select(alias => $"`{alias}`"))}.\n"
                : "\n");
            if (command.Example.Length > 0) page.Append($"\n```nani\n{command.Example}\n```\n");
            if (command.Parameters.Count > 0) page.Append("\n| Parameter | Type | Meaning |\n|---|---|---|\n");
            foreach (var parameter in command.Parameters.OrderByDescending(parameter => parameter.IsNameless))
            {
                var emphasis = (parameter.IsNameless ? "*" : "") + (parameter.IsRequired ? "**" : "");
                page.Append(
                    $"| {string.Join(", ", parameter.Aliases.Prepend(emphasis + parameter.Name + emphasis))} | {parameter.Type.Name} | {Cell(parameter.Summary)} |\n");
            }
        }
        page.Append("\n## Functions\n\n| Function | Gives |\n|---|---|\n");
        foreach (var function in catalog.All<FunctionDefinition>()
            .OrderBy(function => function.Name, StringComparer.OrdinalIgnoreCase))
            page.Append($"| `{function.Signature}` | {Cell(function.Summary)} |\n");
        return page.ToString();
    }

    public static string Configuration()
    {
        var schema = GameFolder.Load(Repository.PathOf("samples/tidewaiter")).ConfigSchema;
        var actor = schema["properties"]["characters"]["additionalProperties"];
        var page = new StringBuilder(
            Notice
                + "# game.toml\n\nThe file and every key in it are optional. `footlight schema GAME > game.schema.json` writes a JSON Schema "
                + "for editors; with Taplo or\nEven Better TOML, start the file with `#:schema game.schema.json`.\n");
        (string, Datum)[] tables =
        [
            ("The game", schema), ("Theme", schema["properties"]["theme"]),
            ("Stage", schema["properties"]["stage"]), ("Audio", schema["properties"]["audio"]),
            ("Saves", schema["properties"]["saves"]),
            ("An actor, as `[characters.Id]`", actor),
            ("A pose, as `[characters.Id.poses.Name]`", actor["properties"]["poses"]["additionalProperties"]),
            ("An animation, as `[animations.Name]`", schema["properties"]["animations"]["additionalProperties"]),
            ("A tip, as `[tips.Id]`", schema["properties"]["tips"]["additionalProperties"]),
        ];
        foreach (var (heading, table) in tables)
        {
            page.Append($"\n## {heading}\n\n| Key | Default | Meaning |\n|---|---|---|\n");
            foreach (var (key, member) in ((Datum.Table)table["properties"]).Members)
            {
                var usual = member["default"] is { } value && Text(value) is not ("\"\"" or "[]") ? $"`{Text(value)}`" : "";
                var range = member["enum"] is Datum.Sequence names
                    ? $" One of {string.Join(", ", names.Items.Select(name => $"`{Text(name)}`"))}."
                    : member["minimum"] is { } least ? $" From {Text(least)} to {Text(member["maximum"])}." : "";
                page.Append($"| `{key}` | {usual} | {Cell(((Datum.Text)member["description"]).Value)}{range} |\n");
            }
        }
        return page.ToString();
    }

    private static string Text(Datum datum) => Encoding.UTF8.GetString(Json.Write(datum));

    private static string Anchor(CommandDefinition command) =>
        command.Name switch { "<" => "options", ">" => "no-wait", var name => name.ToLowerInvariant() };

    private static string Cell(string text) =>
        text is "<" or ">" ? $"`[{text}]`" : text.Replace("|", "\\|").ReplaceLineEndings(" ");
}
