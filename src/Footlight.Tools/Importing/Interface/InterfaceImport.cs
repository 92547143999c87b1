using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>Turns the prefabs of a project's interface into screens, and its fonts and colours into a theme.</summary>
internal sealed class InterfaceImport(InterfaceKit kit, GameDraft draft, TomlTable config)
{
    /// <summary>Menus that keep Footlight's layout and take the author's look.</summary>
    private static readonly string[] Menus =
        ["SettingsUI", "SaveLoadUI", "BacklogUI", "PauseUI", "CGGalleryUI", "TipsUI", "ConfirmationUI", "VariableInputUI"];

    /// <summary>Panels that the engine has no use for, or shows in a way of its own.</summary>
    private static readonly string[] Unneeded =
    [
        "ClickThroughPanel", "ContinueInputUI", "ExternalScriptsUI", "LoadingUI", "MovieUI", "RollbackUI", "SceneTransitionUI",
        "ScriptNavigatorUI", "ToastUI",
    ];

    private readonly List<DraftScreen> screens = [];
    private readonly List<string> menuRules = [];

    private CanvasScale buttonCanvas = new(1, 100);

    /// <summary>The panels that show from the start of a game.</summary>
    public List<string> OpenAtStart { get; } = [];

    /// <summary>The keys of the screens that were written or restyled.</summary>
    public List<string> Keys { get; } = [];

    private string UsualPrinter => config.Table("stage")["printer"] as string ?? "Dialogue";

    public static bool Takes(Placed resource) => resource.Folder is "screens" or "printers" or "choices" or "buttons";

    /// <summary>Brings one prefab. Naninovel's own is passed over, unless it leads to something of the author's.</summary>
    public void Add(Placed resource)
    {
        if (resource.File is not { } file || kit.Project.IsInPackage(file)
            || screens.Exists(screen => screen.Key == KeyOf(resource)))
            return;

        if (resource.Locale is not null)
            kit.Report.Add(Loss.Prefab, resource.Name, $"its own version for {resource.Locale}, {file}, is left out");
        else if (kit.Prefabs.Read(file) is var root && (root is null || !TryAdd(resource, root)))
        {
            kit.Report.Add(resource.Folder == "screens" ? Loss.Panel : Loss.Prefab, resource.Name, file);
            if (root is null && kit.Project.Layout(file).Count > 0)
                kit.Report.Add(Loss.Unreadable, file, "It has no top object. Is it cut short?");
        }
    }

    /// <summary>Writes the screens, with one sheet for all that several objects have in common.</summary>
    public void Finish()
    {
        foreach (var (variable, first) in kit.StoryVariables)
        {
            config.Table("variables")[variable] = bool.TryParse(first, out var flag) ? flag
                : int.TryParse(first, out var number) ? (double)number
                : first[1..^1].Replace("\\", "");
        }

        var sheet = ShareLooks() + string.Concat(menuRules.Select(rules => "\n" + rules));
        foreach (var screen in screens)
        {
            if (draft.Claim(ScreenFiles.Folder + screen.Key, ".html", screen.Source) is not { } path)
                continue;

            File.WriteAllText(path, screen.ToString());
            Keys.Add(screen.Key);
        }

        if (sheet.Length > 0)
            draft.WriteText(ScreenFiles.Folder + "look.css", sheet.TrimStart('\n'));

        foreach (var file in kit.Project.WithExtension(".prefab").Where(file => !kit.Prefabs.HasRead(file)))
        {
            if (kit.Project.Peek(file).Contains("hideOnLoad:", StringComparison.Ordinal))
                kit.Report.Add(Loss.Unused, file);
        }
    }

    private static string KeyOf(Placed resource) =>
        resource.Folder == "screens" ? resource.Name : $"{resource.Folder}/{resource.Name}";

    private static string? MenuOf(string name, PrefabNode root) =>
        root.Has(ComponentKind.SettingsMenu) ? MenuPages.Settings
        : root.Has(ComponentKind.SaveLoadMenu) ? MenuPages.SaveLoad
        : root.Has(ComponentKind.Backlog) ? MenuPages.Backlog
        : Array.Find(Menus, menu => menu.Equals(name, StringComparison.OrdinalIgnoreCase));

    private bool TryAdd(Placed resource, PrefabNode root)
    {
        var name = resource.Name;
        switch (resource.Folder)
        {
            case "printers":
                return AddPrinter(name, root);
            case "choices":
                buttonCanvas = CanvasScale.Of(root, kit.Resolution);
                return Keep(ChoiceScreens.Handler(name, root, kit));
            case "buttons":
                return Keep(ChoiceScreens.Button(name, root, kit, buttonCanvas));
            case var _ when root.Has(ComponentKind.Title) || name.Equals(MenuPages.Title, StringComparison.OrdinalIgnoreCase):
                screens.RemoveAll(screen => screen.Key == MenuPages.Title);
                return Keep(PanelScreens.Title(root, kit));
            case var _ when MenuOf(name, root) is { } menu:
                menuRules.Add(MenuStyles.Write(menu, root, kit));
                Keys.Add(menu);
                kit.Report.Add(Loss.Part, root.File, $"{menu} has its pictures, colours and font, and Footlight's layout");
                return true;
            case var _ when Unneeded.Contains(name, StringComparer.OrdinalIgnoreCase) || MenuPages.IsAutomatic(name):
                kit.Report.Add(Loss.Prefab, name, root.File);
                return true;
            default:
                if (root.Field("visibleOnAwake").Flag == true && root.Field("hideOnLoad").Flag != true)
                    OpenAtStart.Add(name);

                return !name.Contains('/') && Keep(PanelScreens.Panel(name, root, kit));
        }
    }

    private bool Keep(DraftScreen? screen)
    {
        if (screen is not null)
            screens.Add(screen);

        return screen is not null;
    }

    private bool AddPrinter(string name, PrefabNode root)
    {
        if (PrinterScreen.Of(root, kit) is not { } printer)
            return false;

        var clears = config.Table("printers").Table(name)["clears"] as bool?
            ?? !name.Contains("Fullscreen", StringComparison.OrdinalIgnoreCase);
        screens.Add(printer.Write(name, clears));
        var isUsual = name.Equals(UsualPrinter, StringComparison.OrdinalIgnoreCase);
        var everyone = config.Table("characters").Table(UnityActor.Unlisted);
        everyone["color"] = isUsual ? printer.NameColor : everyone["color"] ?? printer.NameColor;
        if (isUsual)
            SetTheme(printer);

        return true;
    }

    /// <summary>The built-in screens that remain take after the usual printer, and names are kept legible against it.</summary>
    private void SetTheme(PrinterScreen printer)
    {
        const float LeastContrast = 4;
        var theme = config.Table("theme");
        theme["font"] ??= printer.Family;
        var ink = printer.Ink with { A = 1 };
        var opposite = Contrast.Between(ink, Color.Black) > Contrast.Between(ink, Color.White)
            ? Color.Hex(0x10131E)
            : Color.Hex(0xF6F3EE);
        theme["text"] = ink;
        theme["panel"] = (printer.Paper is { } paper && Contrast.Between(ink, paper) >= LeastContrast
            ? paper
            : opposite) with
        { A = 0.9f };
        if (printer.HasControls)
            menuRules.Add("/* The printer has buttons of its own. */\n#ToolbarUI .toolbar { display: none }\n");
    }

    private string ShareLooks()
    {
        var names = new ClassNames();
        var sheet = "";
        var painted = screens.SelectMany(screen => screen.All).Where(
            element => element is { ClassName: not null, Look.Rest.IsEmpty: false });
        foreach (var alike in painted.GroupBy(element => element.Look.Rules([""])).Where(alike => alike.Count() > 1))
        {
            var shared = names.For($"{CommonEnding([.. alike.Select(element => element.ClassName!)])} look");
            sheet += alike.First().Look.Rules([shared]);
            foreach (var element in alike)
                element.SharedClass = shared;
        }

        return sheet;
    }

    /// <summary>
    /// The last word that some names have in common, as in <c>exit-button</c> and <c>tips-button</c>, or else the first name.
    /// </summary>
    private static string CommonEnding(List<string> names) =>
        names.Distinct().Count() > 1
            && names.Select(name => name.Split('-').Last(word => !char.IsAsciiDigit(word[0]))).Distinct().ToList() is [var only]
            ? only
            : names[0];
}
