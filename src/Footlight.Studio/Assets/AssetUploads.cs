namespace Footlight.Studio;

/// <summary>Takes a picture, sound, film or font that was dropped on the page.</summary>
internal static class AssetUploads
{
    private const int MostBytes = 512 << 20;

    /// <summary>Answers whether it was added. A namesake is replaced only if asked, and goes to the trash.</summary>
    /// <exception cref="UsageException">It is no such file, is too large, or cannot be written.</exception>
    public static async Task Receive(Exchange exchange, Project project, string path)
    {
        using var content = await exchange.ReadBody(MostBytes);
        if (!FileKinds.IsAsset(path))
        {
            throw new UsageException($"'{Path.GetFileName(path)}' is not a kind of file that a game can use. "
                + "Add PNG, JPEG, WebP or GIF; Ogg, Opus, MP3, WAV or FLAC; MP4 or WebM; or TTF or OTF.");
        }

        // Scripts leave out the extension, so Hill.png and Hill.jpg are namesakes.
        var file = project.Paths.Resolve(path);
        var namesake = new AssetIndex(project.Request.Files().Paths).Find(Path.ChangeExtension(path, null),
            AssetIndex.MediaOf(path));
        var isAdded = namesake is null || exchange.Query["replace"] is not null;
        if (isAdded && namesake is not null)
            FileList.Remove(project, namesake);

        if (isAdded)
            AtomicFile.Write(file, content.GetBuffer().AsSpan(0, (int)content.Length));

        await exchange.SendJson(isAdded);
    }
}
