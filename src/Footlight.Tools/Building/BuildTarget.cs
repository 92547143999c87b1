namespace Footlight.Tools;

/// <summary>What a game is built for: the web, or a .NET runtime identifier.</summary>
internal sealed record BuildTarget(string Name)
{
    public static readonly string[] Names = ["web", "linux-x64", "win-x64", "osx-arm64"];

    public static BuildTarget Web { get; } = new("web");

    public bool IsWeb => Name == "web";

    public bool IsWindows => Name.StartsWith("win", StringComparison.Ordinal);

    public bool IsMac => Name.StartsWith("osx", StringComparison.Ordinal);
}

/// <summary>What a file of a build is counted as.</summary>
internal enum Part { Engine, Scripts, Pictures, Sound, Films, Fonts, Notices }

/// <summary>One of a game's files as it will be shipped.</summary>
/// <param name="Path">The path by which the engine asks for it.</param>
/// <param name="Part">What it is.</param>
/// <param name="Make">Reads it and does any shrinking, which may be slow. Safe on any thread.</param>
internal sealed record ShippedFile(string Path, Part Part, Func<Content> Make);

/// <summary>The bytes of a shipped file.</summary>
/// <param name="Bytes">The bytes.</param>
/// <param name="Extension">The extension that suits them, where it is no longer the path's.</param>
/// <param name="FullSize">For a picture that was scaled down, the size at which it is still to be shown.</param>
internal sealed record Content(byte[] Bytes, string? Extension = null, (int Width, int Height)? FullSize = null)
{
    /// <summary>What the writer should know of how it will play.</summary>
    public string? Warning { get; init; }
}
