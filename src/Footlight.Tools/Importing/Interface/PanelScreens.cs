namespace Footlight.Tools;

/// <summary>Makes screens of a title menu and of a game's own panels.</summary>
internal static class PanelScreens
{
    public static DraftScreen Panel(string name, PrefabNode root, InterfaceKit kit)
    {
        var writer = kit.WriterOf(root, variablePrefix: $"ui_{string.Concat(name.Where(char.IsAsciiLetterOrDigit))}_");
        var screen = Write(name, root, writer);
        foreach (var (variable, first) in writer.Wiring.Variables)
            kit.StoryVariables[variable] = first;

        if (root.Field("modalUI").Flag == true || root.Field("blockInputWhenVisible").Flag == true)
            screen.Body[0] = new("dialog") { Children = { screen.Body[0] } };

        return screen;
    }

    public static DraftScreen Title(PrefabNode root, InterfaceKit kit)
    {
        var writer = kit.WriterOf(root);
        var screen = Write(MenuPages.Title, root, writer);
        screen.Declare(writer.Wiring);
        var starts = false;
        foreach (var element in screen.All.Where(each => each.Attributes.ContainsKey("onclick")))
        {
            // At the title there is no story yet to jump in, and the menu goes by itself.
            var commands =
                element.Attributes["onclick"]!.Split('@', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Where(command => command is not ("close" or "hideUI TitleUI"))
                .Select(command => command.Split(' ') is ["goto" or "gosub", var path, ..] && !path.StartsWith('"')
                    ? $"newGame {path}"
                    : command)
                .ToList();
            element.Attributes["onclick"] = string.Join(' ', commands.Select(command => $"@{command}"));
            if (!starts && commands.Exists(command => command.StartsWith("newGame", StringComparison.Ordinal)))
            {
                starts = true;
                element.Attributes["autofocus"] = null;
            }
        }

        if (!starts)
            AddUsualButtons(screen, kit.Report);

        return screen;
    }

    private static DraftScreen Write(string key, PrefabNode root, TreeWriter writer)
    {
        var screen = new DraftScreen(key, root.File);
        var top = writer.Write(root).With("class", "stage");
        var seconds = Math.Clamp(root.Field("fadeTime").Number ?? 0.3f, 0.01f, 10);
        top.Box["animation"] = $"fade-in {Styles.Number(seconds)}s";
        screen.Body.Add(top);
        return screen;
    }

    private static void AddUsualButtons(DraftScreen title, ImportReport report)
    {
        report.Add(Loss.Part, title.Source, "none of its buttons starts a game, so the usual ones are added");
        var row = new DraftElement("nav", "usual-buttons").With("class", "box actions");
        row.Box["position"] = "absolute";
        row.Box["inset"] = "auto 2rem 2rem auto";
        row.Box["padding"] = "0.8rem";
        foreach (var (caption,
            commands) in new[] { ("New game", "@newGame"), ("Load", "@showUI LoadUI"), ("Settings", "@showUI SettingsUI") })
            row.Children.Add(new DraftElement("button") { Content = caption }.With("class", "button").With("onclick", commands));

        title.Body.Add(row);
    }
}
