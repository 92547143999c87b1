namespace Footlight.Story;

/// <summary>Bounds far above real use. Past one, the answer is a quick diagnostic instead of a hang or a crash.</summary>
public static class Limits
{
    /// <summary>The bytes in one script or other text file.</summary>
    public static int FileBytes => 128 << 20;

    /// <summary>The characters in one line of a script, and in one string value.</summary>
    public static int LineLength => 100_000;

    /// <summary>The inline commands, and the texts between them, in one line.</summary>
    public static int LinePieces => 1000;

    /// <summary>Blocks within blocks, and brackets within brackets.</summary>
    public static int Nesting => 100;

    /// <summary>Subroutine calls that have not returned.</summary>
    public static int CallDepth => 1000;

    /// <summary>Tracks that run at once.</summary>
    public static int Tracks => 256;

    /// <summary>Options in one menu.</summary>
    public static int Options => 1000;

    /// <summary>Steps that run with no pause between them.</summary>
    public static int StepsWithoutPause => 1_000_000;

    /// <summary>The bytes in one save.</summary>
    public static int SaveBytes => 64 << 20;
}
