namespace Footlight.Studio;

/// <summary>A game's pictures, sounds, films and fonts, with what <c>check</c> knows of each.</summary>
internal static class AssetList
{
    private const int MostUses = 50;

    public static object Of(Project project)
    {
        var game = project.Open();
        var report = CheckReport.Of(game);
        var uses = report.Uses.Concat(ConfiguredUses(game)).DistinctBy(use => (use.File, use.Where.File, use.Where.Line))
            .ToLookup(use => use.File, use => new { use.Where.File, use.Where.Line });

        var unnamed = UnusedAssets.Unnamed(game, report.Uses).Select(asset => asset.File).ToHashSet();
        var problems = report.Problems.ToLookup(problem => problem.Where.File);
        return new
        {
            assets = from path in game.Files.Paths.Where(FileKinds.IsAsset).Order(StringComparer.OrdinalIgnoreCase)
                     let file = new FileInfo(Path.Combine(project.Root, path))
                     where file.Exists && FileKinds.IsShown(path)
                     select new
                     {
                         path,
                         kind = AssetIndex.MediaOf(path),
                         bytes = file.Length,
                         stamp = $"{file.LastWriteTimeUtc.Ticks}",
                         useCount = uses[path].Count(),
                         uses = uses[path].Take(MostUses),
                         isUnnamed = unnamed.Contains(path),
                         isUnused = problems[path].Any(IsUnused),
                         faults = problems[path].Where(problem => !IsUnused(problem)).Select(problem => problem.FullMessage),
                     },
            missing = from problem in report.Problems
                      where problem.Code == Problems.MissingAsset.Code
                      select new { message = problem.FullMessage, problem.Where.File, problem.Where.Line },
        };
    }

    private static bool IsUnused(Diagnostic problem) => problem.Code == Problems.UnusedAsset.Code;

    private static IEnumerable<FileUse> ConfiguredUses(Game game) =>
        from named in ConfigCheck.NamedAssets(game)
        let file = named.Asset.In(game.Assets)
        where file is not null
        select new FileUse(file, ConfigCheck.Where(game, named.Keys));
}
