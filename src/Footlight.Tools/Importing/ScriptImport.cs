namespace Footlight.Tools;

/// <summary>Brings a project's scripts, each under the name that others jump to it by.</summary>
internal sealed class ScriptImport(UnityProject project, MediaFiles media, ImportReport report)
{
    // A script keeps the name that it is registered under. Others are named from the folder that the registered ones are in.
    public List<ScriptSource> Import(List<Placed> resources, Dictionary<string, string?> texts)
    {
        var registered = resources.FindAll(each => each is { Folder: "scripts", Locale: null });
        foreach (var lost in registered.Where(each =>
            each.File is null && !texts.Keys.Any(file => Path.GetFileNameWithoutExtension(file) == each.Name)))
            report.Add(Loss.Absent, lost.Destination);

        var named = registered.Where(each => each.File is not null && project.IsUsable(each.File) && texts.ContainsKey(each.File))
            .Select(each => (File: each.File!, each.Name)).ToList();
        var others = texts.Keys.Except(named.Select(each => each.File))
            .Except(resources.Where(each => each.Locale is not null).Select(each => each.File))
            .OfType<string>().Where(file => !file.Contains("/Localization/", StringComparison.OrdinalIgnoreCase)).ToList();
        var roots = named.Count > 0
            ? named.Where(each => each.File.EndsWith($"/{each.Name}.nani", StringComparison.Ordinal))
                .Select(each => each.File[..^$"{each.Name}.nani".Length]).ToList()
            : [others.Count == 0
                ? ""
                : others[0][
                    ..(others[0].AsSpan(0, others.Min(file => file.AsSpan().CommonPrefixLength(others[0]))).LastIndexOf('/')
                        + 1)]];
        foreach (var file in others)
        {
            var root = roots.Where(folder => file.StartsWith(folder, StringComparison.Ordinal)).MinBy(folder => folder.Length);
            named.Add((file, Path.ChangeExtension(root is null ? Path.GetFileName(file) : file[root.Length..], null)));
        }

        return
        [
            .. from script in named
               let text = texts[script.File]
               where text is not null && media.Copy(script.File, $"scripts/{script.Name}")
               select new ScriptSource(script.File, script.Name, text),
        ];
    }
}
