using Footlight.Ink;

namespace Footlight.Tools;

/// <summary>A game that is one ink file also has the files that this includes or names, and no others of its folder.</summary>
internal static class InkIncludes
{
    public static GameFolder AddTo(GameFolder folder)
    {
        if (!folder.IsOneScript || folder.Paths.FirstOrDefault(path => !path.Contains('/')) is not { } main
            || !new InkLanguage().Reads(main) || Read(main) is not { } text)
            return folder;

        var story = main.EndsWith(".ink", StringComparison.OrdinalIgnoreCase)
            ? InkStory.Compile(text, main, path => Include(path) ?? Include(path + ".ink"))
            : InkStory.FromJson(text, main);
        foreach (var tag in WrittenTag.In(story))
        {
            if (Convention.For(tag) is FileTag or PortraitTag)
            {
                AddMedia(tag.IsComputed ? tag.Value + "{}" : tag.Value);
                if (tag is { IsComputed: false, Value.Length: > 0 } && !tag.Value.Contains('/'))
                    AddMedia($"*/{tag.Value}");
            }
        }

        foreach (var picture in Wordings.Of(story.Program).SelectMany(wording => HtmlText.PicturesIn(wording.Text)))
            AddMedia(picture);

        return folder;

        string? Include(string path) => folder.TryAdd(path) ? Read(path) : null;

        // A name with an expression in it may be that of any file which starts the same.
        void AddMedia(string address) => folder.AddMediaStartingWith(address.Contains('{')
            ? StoryFiles.PathOf(address.Split('{')[0] + "*", main)[..^1]
            : Path.ChangeExtension(StoryFiles.PathOf(address, main), null) + ".");

        // A file that cannot be read is reported when the game is loaded.
        string? Read(string path)
        {
            try
            {
                return new WritersText().Decode(GameLoader.ReadAll(folder, path), path, null, _ => { });
            }
            catch (Exception fault) when (fault is IOException or StoryException)
            {
                return null;
            }
        }
    }
}
