using Footlight.Scene;

namespace Footlight.Web.Tests;

/// <summary>The other samples, played in the browser beside Skia, with a frame compared in the middle of each line.</summary>
public sealed class TourTests(Chromium chromium)
{
    [Fact]
    public Task The_ink_sample_plays_alike() => Tour("ink", 14, []);

    [Fact]
    public Task The_extensions_sample_plays_alike() => Tour("extensions", 24, [4, 1, 2, 3]);

    [Fact]
    public Task The_whole_showcase_plays_alike() => Tour("showcase", 400, [1, 2, 3, 4, 5, 6, 7]);

    /// <param name="sample">The sample's folder.</param>
    /// <param name="lines">How far to go, unless it ends first.</param>
    /// <param name="picks">
    /// The picks at the first menu, each time that it comes. At other menus the first open option is taken.
    /// </param>
    private async Task Tour(string sample, int lines, int[] picks)
    {
        var folder = Repository.PathOf($"samples/{sample}");
        using var site = new BuiltSite(folder);
        await using var twins = await Twins.Open(chromium, folder, site.Address);
        var (left, hub, differences) = (new Queue<int>(picks), default(Story.Place?), new List<string>());
        Key NextKey()
        {
            if (twins.Player.State is not { Options: [var first, ..] options, Main.Pause.Kind: Story.PauseKind.Stop })
                return Key.Enter;
            return Key.D0 + (first.At == (hub ??= first.At) && left.TryDequeue(out var pick)
                ? pick
                : 1 + options.ToList().FindIndex(each => !each.IsLocked));
        }

        await twins.Pass(250);
        do
        {
            await twins.ReachNextLine(NextKey);
            differences.Add(await twins.Compare($"{sample}-{differences.Count:000}"));
        }
        while (differences.Count < lines && !twins.Player.HasEnded);
        Assert.True(differences.TrueForAll(difference => difference is null), string.Join('\n', differences.OfType<string>()));
        Assert.Empty(twins.Tab.Errors);
    }
}
