namespace Footlight.Tools;

/// <summary>Brings the fonts that a project's settings offer: the usual one, and those of particular languages.</summary>
internal static class FontSettings
{
    public static void Write(UnityProject project, List<Placed> resources, InterfaceFiles files, MediaFiles media,
        TomlTable theme)
    {
        var settings = project.Configuration("UI");
        var options = settings["FontOptions"].Items.Select(option => (Option: option, Asset: AssetOf(option))).ToList();
        foreach (var (option, asset) in options.Where(each => each.Asset is not null))
        {
            if (option["FontName"].Text == settings["DefaultFont"].Text)
                theme["font"] = files.Family(asset!);
            else if (option["ApplyOnLocale"].Text.Trim().Length == 0)
                files.Family(asset!);
        }

        foreach (var (option, asset) in options.Where(each => each.Asset is not null))
        {
            if (option["ApplyOnLocale"].Text.Trim() is not { Length: > 0 } locale || files.SourceOf(asset!) is not { } file)
                continue;

            if (locale.Equals(project.Configuration("Localization")["SourceLocale"].Text, StringComparison.OrdinalIgnoreCase))
                theme["font"] = files.Family(asset!);
            else
                media.Copy(file,
                    $"locales/{locale}/fonts/{theme["font"] ?? InterfaceFiles.Plain(Path.GetFileNameWithoutExtension(file))}");
        }

        string? AssetOf(UnityValue option) =>
            new[] { option["Font"], option["TMPFont"] }.Where(files.IsOwn).Select(font => project.Find(font["guid"].Text))
                .FirstOrDefault()
            ?? resources.Find(each => each is { Folder: "fonts", File: { } file } && !project.IsInPackage(file)
                && each.Name.Equals(option["FontResource"].Text, StringComparison.OrdinalIgnoreCase))?.File;
    }
}
