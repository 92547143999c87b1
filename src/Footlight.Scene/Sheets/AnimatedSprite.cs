namespace Footlight.Scene;

/// <summary>A sprite that plays the frames of a sheet. It starts stopped on the first.</summary>
public sealed class AnimatedSprite : Sprite
{
    private readonly SpriteAnimation everyFrame;
    private SpriteAnimation current;
    private double secondsInFrame;

    /// <summary>Makes one for a sheet.</summary>
    public AnimatedSprite(SpriteSheet sheet) : base(sheet.Texture)
    {
        var indexes = new int[sheet.Frames.Count];
        for (var i = 0; i < indexes.Length; i++)
            indexes[i] = i;

        Sheet = sheet;
        Frame = sheet.Frames[0];
        current = everyFrame = new(indexes);
    }

    /// <summary>Raised with an animation's name each time it reaches its end, once what follows has been set up.</summary>
    public event Action<string?>? Ended;

    /// <summary>The sheet.</summary>
    public SpriteSheet Sheet { get; }

    /// <summary>The current animation, or null for all the sheet's frames in a loop.</summary>
    public string? Animation { get; private set; }

    /// <summary>The frame that shows, counted from 0 within the animation.</summary>
    public int FrameIndex { get; private set; }

    /// <summary>Whether time moves it on.</summary>
    public bool IsPlaying { get; set; }

    /// <summary>Multiplies the frame rate.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not above zero.</exception>
    public float Speed { get; set => field = SpriteSheet.Positive(value, "A speed"); } = 1;

    private double FrameSeconds => (Frame?.Duration?.TotalSeconds ?? 1.0 / Sheet.FrameRate) / current.Speed;

    /// <summary>
    /// Another sprite that looks the same and is at the same point of the same animation. It has no parent or handlers.
    /// </summary>
    public AnimatedSprite Clone() => new(Sheet)
    {
        current = current,
        secondsInFrame = secondsInFrame,
        Animation = Animation,
        FrameIndex = FrameIndex,
        Frame = Frame,
        IsPlaying = IsPlaying,
        Speed = Speed,
        Anchor = Anchor,
        Size = Size,
        SnapsToPixels = SnapsToPixels,
        Position = Position,
        Pivot = Pivot,
        Scale = Scale,
        Rotation = Rotation,
        Alpha = Alpha,
        Tint = Tint,
    };

    /// <summary>Plays an animation, or with null the whole sheet, from one of its frames.</summary>
    /// <exception cref="ArgumentException">There is no such animation or frame.</exception>
    public void GoToAndPlay(string? animation, int offset = 0)
    {
        Show(animation, offset);
        IsPlaying = true;
        secondsInFrame = 0;
    }

    /// <summary>Stays on a frame: one of that name, or one of an animation, or with null one of the whole sheet.</summary>
    /// <exception cref="ArgumentException">There is no such animation or frame.</exception>
    public void GoToAndStop(string? animation, int offset = 0)
    {
        Show(animation, offset);
        IsPlaying = false;
        secondsInFrame = 0;
    }

    /// <inheritdoc/>
    protected override void OnUpdate(TimeSpan elapsed)
    {
        base.OnUpdate(elapsed);
        if (IsPlaying)
            secondsInFrame += elapsed.TotalSeconds * Speed;

        while (IsPlaying && secondsInFrame >= FrameSeconds - 1e-9)
        {
            secondsInFrame -= Math.Max(FrameSeconds, 1e-4);
            if (FrameIndex + 1 < current.Frames.Count)
                Show(Animation, FrameIndex + 1);
            else
                Finish();
        }
    }

    private void Finish()
    {
        var ended = Animation;
        if (current.Next is not null || current.Loop)
            Show(current.Next ?? ended, 0);
        else
            IsPlaying = false;

        Ended?.Invoke(ended);
    }

    private void Show(string? name, int index)
    {
        var animation = name is null ? everyFrame : Sheet.Require(name);
        if ((uint)index >= animation.Frames.Count)
            throw new ArgumentException($"There is no frame {index} in '{name}', whose last is {animation.Frames.Count - 1}.");

        current = animation;
        Animation = name;
        FrameIndex = index;
        Frame = Sheet.Frames[animation.Frames[index]];
    }
}
