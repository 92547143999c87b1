using System.Numerics;
using System.Text.RegularExpressions;
using Footlight.Nani;

namespace Footlight.Tools;

/// <summary>Writes what a project's configuration says of the game as a whole into <c>game.toml</c>.</summary>
internal sealed partial class ProjectSettings(UnityProject project, TomlTable config, ImportReport report)
{
    private static readonly string[] Overlaps = ["allow", "prevent", "prevent_character"];

    /// <summary>The scene's density. The oldest versions give half the height of the camera's view instead.</summary>
    public float PixelsPerUnit
    {
        get
        {
            var camera = project.Configuration("Camera");
            var density = camera["ReferencePPU"].Number ?? Resolution.Y / (2 * camera["DefaultOrthoSize"].Number);
            return density is >= 0.01f and <= 10000 && (camera["ReferencePPU"].Exists || Math.Abs(density.Value - 100) > 2)
                ? density.Value
                : 100;
        }
    }

    public Vector2 Resolution =>
        project.Configuration("Camera")["ReferenceResolution"].Vector2 is { X: >= 1, Y: >= 1 } stated ? stated : new(1920, 1080);

    /// <param name="scripts">The scripts that were brought, each with its file in the project.</param>
    /// <param name="start">Where the user says that the game starts, if they do.</param>
    /// <param name="stated">The dialect that the user gives, if any.</param>
    /// <returns>The project's dialect.</returns>
    public Dialect Write(List<ScriptSource> scripts, string? start, Dialect? stated)
    {
        var dialect = stated ?? DialectOf(scripts);
        config["title"] = Title();
        config["start"] = start ?? Script("StartGameScript", scripts);
        config["title_script"] = Script("TitleScript", scripts)
            ?? (project.Configuration("Scripts").Exists && scripts.Exists(script => IsCalled(script, "Title")) ? "" : null);
        config["init_script"] = Script("InitializationScript", scripts);
        config["dialect"] = dialect.ToString();
        config["wait_by_default"] = project.Configuration("ScriptPlayer")["WaitByDefault"].Flag;
        config["language"] = project.Configuration("Localization")["SourceLocale"].Text is { Length: > 0 } language
            ? language
            : null;
        config["resolution"] = Resolution;
        config["pixels_per_unit"] = PixelsPerUnit == 100 ? null : PixelsPerUnit;
        config["rollback_steps"] = RollbackSteps();
        WriteStage();
        if (project.Configuration("State")["ResetOnGoto"].Flag == true && !dialect.ResetsOnGoto)
            report.Add(Loss.Setting, "Reset On Goto", "a jump to another script does not clear the stage unless it says reset:*");

        return dialect;
    }

    private double? RollbackSteps()
    {
        var state = project.Configuration("State");
        return state["EnableStateRollback"].Flag == false ? 0
            : state["StateRollbackSteps"].Number is >= 0 and <= 100_000 and not 1024 and var steps ? (int)steps
            : null;
    }

    private string Title()
    {
        var player = project.Named("ProjectSettings.asset") is { } file && !project.IsBinary(file)
            ? project.ReadText(file)
            : null;
        var line = ProductName().Match(player ?? "").Value;
        try
        {
            if (UnityYaml.Read(line)["productName"].Text is { Length: > 0 } name)
                return name;
        }
        catch (FormatException) { /* The folder's name will do. */ }
        return Path.GetFileName(Path.GetFileName(project.Root) == "Assets" ? Path.GetDirectoryName(project.Root)! : project.Root);
    }

    // Without the package, the registry's form still narrows down what the scripts alone would suggest.
    private Dialect DialectOf(List<ScriptSource> scripts)
    {
        var stamp = project.Named("EngineVersion.asset") is { } version
            ? project.Asset(version)["engineVersion"].Text.TrimStart('v')
            : "";
        if ((project.PackageVersion ?? Dialect.Parse(stamp.Split('-', ' ')[0])) is { } known)
            return known;

        var inferred = NaniLanguage.InferDialect(scripts).Dialect.Minor;
        if (Registry.NewFile(project) is not null)
            return new(project.Configuration("Audio")["BgmLoader"].Exists ? 22 : Math.Max(inferred, 21));
        if (Registry.OldFile(project) is not { } registry)
            return new(inferred);

        var entries = project.IsBinary(registry)
            ? []
            : project.Asset(registry)["resourceCategories"].Items.SelectMany(each => each["Resources"].Items);
        if (entries.Any(entry => entry.Members.Any(member => member.Key == "PathPrefix")))
            return new(project.Configuration("State")["ResetOnGoto"].Flag == false ? 14
                : project.Configuration("State").Exists ? 13 : 14);

        return new(project.Configuration("ScriptPlayer")["WaitByDefault"].Flag == false ? 20 : inferred > 20 ? 18 : inferred);
    }

    private string? Script(string field, List<ScriptSource> scripts)
    {
        var name = project.Configuration("Scripts")[field].Text.Trim();
        if (name.Length == 0)
            return null;

        var script = scripts.Find(each => each.File == project.Find(name)
            || each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? scripts.Find(each => IsCalled(each, name));
        if (script is null)
            report.Add(Loss.Setting, field, $"there is no script called '{name}'");

        return script?.Name;
    }

    private void WriteStage()
    {
        var stage = config.Table("stage");
        var audio = project.Configuration("Audio");
        var characters = project.Configuration("Characters");
        var printers = project.Configuration("TextPrinters");
        stage["duration"] = characters["DefaultDuration"].Number is >= 0 and <= 60 and not 0.35f and var seconds ? seconds : null;
        stage["character_origin"] = characters["SceneOrigin"].Vector2 is { } origin && origin != new Vector2(0.5f, 0)
            ? origin * 100
            : null;
        stage["auto_arrange"] = characters["AutoArrangeOnAdd"].Flag == false ? false : null;
        stage["printer"] = printers["DefaultPrinterId"].Text is not ("" or "Dialogue") and var printer ? printer : null;
        stage["choice_handler"] =
            project.Configuration("ChoiceHandlers")["DefaultHandlerId"].Text is not ("" or "ButtonList") and var id ? id : null;
        config.Table("audio")["auto_voice"] = audio["EnableAutoVoicing"].Flag == false ? false : null;
        config.Table("audio")["voice_overlap"] = audio["VoiceOverlapPolicy"].Number is 0 or 2
            ? Overlaps[(int)audio["VoiceOverlapPolicy"].Number!]
            : null;

        foreach (var (_, name, record) in UnityActor.In(printers, "printers").Skip(1))
        {
            var usuallyClears = !name.Contains("Fullscreen", StringComparison.OrdinalIgnoreCase)
                && !name.Contains("Chat", StringComparison.OrdinalIgnoreCase);
            config.Table("printers").Table(name)["clears"] = record["AutoReset"].Flag == !usuallyClears ? !usuallyClears : null;
            config.Table("printers").Table(name)["instant"] = record["RevealInstantly"].Flag == true ? true : null;
        }
    }

    private static bool IsCalled(ScriptSource script, string name) =>
        Path.GetFileName(script.Name).Equals(Path.GetFileName(name), StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("(?<=^ *)productName:.*", RegexOptions.Multiline)]
    private static partial Regex ProductName();
}
