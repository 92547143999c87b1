namespace Footlight.Engine;

/// <summary>When a character's eyes and mouth move by themselves. Both go by the story's clock.</summary>
internal static class Features
{
    /// <summary>How far open a mouth is where it gets the picture <c>.talk</c>, and where it gets <c>.talk2</c>.</summary>
    public const float Open = 0.3f, WideOpen = 0.75f;

    private const double MouthMovesPerSecond = 7;
    private const double SecondsPerBlink = 4, BlinkSeconds = 0.13;

    /// <summary>How far open a speaker's mouth is where no voice says: every third time, wide.</summary>
    public static float MouthAt(double time)
    {
        var moves = time * MouthMovesPerSecond;
        return moves % 1 >= 0.55 ? 0 : (long)moves % 3 == 0 ? 1 : 0.5f;
    }

    /// <summary>There is one blink in every few seconds, at a moment that differs each time and for each actor.</summary>
    public static bool IsBlinkingAt(double time, ulong seed)
    {
        var round = (ulong)Math.Max(0, time / SecondsPerBlink);
        var start = double.Lerp(0.6, SecondsPerBlink - 0.6, new Dice(seed + (round * 7919)).Roll().Number);
        return (time % SecondsPerBlink) - start is >= 0 and < BlinkSeconds;
    }
}
