namespace Footlight.Story;

/// <summary>A decoded text file of a game.</summary>
/// <param name="File">The path within the game folder.</param>
/// <param name="Name">The path from the top folder of the scripts, without the extension.</param>
/// <param name="Text">The content.</param>
public sealed record ScriptSource(string File, string Name, string Text)
{
    private readonly string text = Text;
    private readonly Lazy<string>? lateText;

    /// <summary>A script of a build, which is read when its text is first needed.</summary>
    internal ScriptSource(string file, string name, Func<string> read) : this(file, name, "") => lateText = new(read);

    /// <summary>The content.</summary>
    public string Text
    {
        get => lateText?.Value ?? text;
        init
        {
            text = value;
            lateText = null;
            Stamp = null;
        }
    }

    /// <summary>What a build says of the file that it made this one from.</summary>
    internal SourceStamp? Stamp { get; init; }

    internal ulong Hash => Stamp?.Hash ?? Script.HashOf(Text);

    internal int Length => Stamp?.Length ?? Text.Length;
}

/// <summary>The hash of a script's text, and how many characters it has.</summary>
internal sealed record SourceStamp(ulong Hash, int Length);
