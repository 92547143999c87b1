using System.Numerics;

namespace Footlight.Desktop;

/// <summary>
/// Keeps a device supplied from the mixer. While there is none, or it has stopped taking sound, sounds still take their
/// time and end, and another device is looked for. It belongs to one thread, and is told the time.
/// </summary>
internal sealed class AudioFeed(Mixer mixer, Func<IAudioDevice?> openDevice) : IDisposable
{
    public const int BlocksAhead = 4, BlockFrames = Mixer.SampleRate / 50;

    private static readonly TimeSpan BetweenTries = TimeSpan.FromSeconds(1);

    /// <summary>A wireless device can take more than a second to wake.</summary>
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(2);

    private readonly Vector2[] block = new Vector2[BlockFrames];
    private IAudioDevice? device;
    private TimeSpan nextTry, lastQueued, silentUntil;
    private int stallsInARow;

    /// <summary>How many of the mixer's frames had been heard at the last <see cref="Fill"/>.</summary>
    public long FramesHeard { get; private set; }

    /// <summary>Mixes until a few blocks are waiting to be heard, or nothing is playing.</summary>
    public void Fill(TimeSpan now)
    {
        if (device is not null && IsFull(now) && now - lastQueued > LongestStall)
            Lose(now);
        if (device is null && now >= nextTry)
            Find(now);
        else if (device is not null && !IsFull(now))
            stallsInARow = 0;

        silentUntil = silentUntil > now ? silentUntil : now;
        while (!mixer.IsSilent && !IsFull(now))
        {
            mixer.Mix(block);
            lastQueued = now;
            if (device is null)
                silentUntil += TimeSpan.FromSeconds((double)BlockFrames / Mixer.SampleRate);
            else
                device.Queue(block);
        }

        FramesHeard = mixer.FramesMixed - FramesQueued(now) - (device?.Latency ?? 0);
    }

    public void Dispose() => device?.Dispose();

    private long FramesQueued(TimeSpan now) =>
        device?.FramesQueued ?? (long)((silentUntil - now).TotalSeconds * Mixer.SampleRate);

    private bool IsFull(TimeSpan now) => FramesQueued(now) >= BlocksAhead * BlockFrames;

    private void Find(TimeSpan now)
    {
        device = openDevice();
        nextTry = now + BetweenTries;
    }

    /// <summary>A device that never plays must hold the game's sounds up for only a small part of the time.</summary>
    private void Lose(TimeSpan now)
    {
        device!.Dispose();
        device = null;
        nextTry = now + 5 * LongestStall * stallsInARow;
        stallsInARow = Math.Min(stallsInARow + 1, 3);
    }
}
