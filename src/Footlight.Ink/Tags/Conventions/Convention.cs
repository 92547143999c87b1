namespace Footlight.Ink;

/// <summary>A tag that ink itself gives no meaning, but Inky's web export and common habit do.</summary>
internal abstract class Convention
{
    private static readonly Dictionary<string, Convention> WithValue = new()
    {
        ["image"] = new ImageTag(),
        ["background"] = new BackgroundTag(),
        ["audio"] = new AudioTag(),
        ["audioloop"] = new AudioLoopTag(),
        ["link"] = new LinkTag(),
        ["linkopen"] = new LinkTag(),
        ["class"] = new ClassTag(),
        ["speaker"] = new SpeakerTag(),
        ["portrait"] = new PortraitTag(),
    };

    private static readonly Dictionary<string, Convention> Alone = new()
    {
        ["clear"] = new ClearTag(),
        ["restart"] = new RestartTag(),
    };

    /// <summary>Whether it takes away the text that is on the page.</summary>
    public virtual bool ClearsPage => false;

    public static Convention? For(WrittenTag tag) =>
        tag.HasColon ? WithValue.GetValueOrDefault(tag.Name) : tag.Value.Length == 0 ? Alone.GetValueOrDefault(tag.Name) : null;

    public abstract void Run(string value, StoryContext story);

    public virtual void Check(string value, CheckContext check)
    {
    }
}
