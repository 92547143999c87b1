namespace Footlight.Skia;

/// <summary>How a film or a sound is given to the <c>ffmpeg</c> program.</summary>
internal static class FfmpegInput
{
    /// <summary>
    /// The arguments that read a file, in each way that is worth trying. ffmpeg's own decoders for WebM drop the
    /// transparency, and not every ffmpeg has those that keep it. Without them, an opaque film is better than none.
    /// </summary>
    public static IEnumerable<string[]> WaysToRead(string path)
    {
        // Only plain formats are allowed: a playlist in a film's place could have ffmpeg read other files.
        string[] plain = ["-format_whitelist", "matroska,webm,mov,mp4,ogg,avi,gif,wav", "-i", "file:" + path];
        using var file = File.OpenRead(path);
        return new WebmFile(file).Video switch
        {
            { IsTransparent: true, Codec: "V_VP9" } => [["-c:v", "libvpx-vp9", .. plain], plain],
            { IsTransparent: true, Codec: "V_VP8" } => [["-c:v", "libvpx", .. plain], plain],
            _ => [plain],
        };
    }
}
