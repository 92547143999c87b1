namespace Footlight.Ink;

/// <summary>A tag that names a file. With no name, it takes away what the last one brought.</summary>
internal abstract class FileTag(Media media) : Convention
{
    public override void Run(string value, StoryContext story)
    {
        if (value.Length == 0)
            Use(null, story);
        else if (StoryFiles.Find(value, media, story.Here.Script, story.Service<Game>()) is { } file)
            Use(StoryFiles.NameOf(file), story);
        else
            story.Report(StoryFiles.Missing(value, media).At(story.Here.Source));
    }

    public override void Check(string value, CheckContext check)
    {
        if (StoryFiles.Find(value, media, check.Here.Script, check.Service<Game>()) is { } file)
            check.Needs(file);
        else if (value.Length > 0)
            check.Report(StoryFiles.Missing(value, media).At(check.Where));
    }

    /// <param name="name">The file's path without its extension, or null.</param>
    /// <param name="story">The story.</param>
    protected abstract void Use(string? name, StoryContext story);
}

/// <summary>A picture on the page or, where the printer shows none, behind it.</summary>
internal sealed class ImageTag() : FileTag(Media.Picture)
{
    protected override void Use(string? name, StoryContext story)
    {
        if (!PrinterKinds.Of(Printing.DefaultId(story), story.Service<Game>()).SeparatesMessages)
            BackgroundTag.Show(name, story);
        else if (name is not null)
            new Order("printPicture", name).Run(story);
    }
}

internal sealed class BackgroundTag() : FileTag(Media.Picture | Media.Video)
{
    public static void Show(string? name, StoryContext story) =>
        new Order("back") { ["appearance"] = name, ["visible"] = name is not null, ["wait"] = false }.Run(story);

    protected override void Use(string? name, StoryContext story) => Show(name, story);
}

/// <summary>A sound, which cuts off the one before it.</summary>
internal sealed class AudioTag() : FileTag(Media.Sound)
{
    protected override void Use(string? name, StoryContext story)
    {
        var said = story.Get(Telling.Key);
        if (said.Sound is { } last)
            new Order("stopSfx", last) { ["fade"] = 0, ["wait"] = false }.Run(story);
        if (name is not null)
            new Order("sfx", name) { ["wait"] = false }.Run(story);

        story.Set(Telling.Key, said with { Sound = name });
    }
}

/// <summary>Music, in place of any other.</summary>
internal sealed class AudioLoopTag() : FileTag(Media.Sound)
{
    protected override void Use(string? name, StoryContext story)
    {
        foreach (var other in story.Get(SoundState.Key).Playing.Where(
            sound => sound.Channel == Channel.Music && sound.Name != name))
            new Order("stopBgm", other.Name) { ["wait"] = false }.Run(story);

        if (name is not null)
            new Order("bgm", name) { ["wait"] = false }.Run(story);
    }
}
