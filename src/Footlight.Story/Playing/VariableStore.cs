namespace Footlight.Story;

/// <summary>Where variables are read and written. Derive from it to bind some of them to values of your own.</summary>
public class VariableStore
{
    /// <summary>The value of a variable, or the unset value.</summary>
    public virtual Value Read(StoryContext story, string name) =>
        story.State.Variables[name] is { Kind: not ValueKind.Unset } value ? value : story.Progress.Globals[name];

    /// <summary>Sets a variable, or removes it when given the unset value.</summary>
    /// <param name="story">The story.</param>
    /// <param name="name">The variable.</param>
    /// <param name="value">Its new value.</param>
    /// <param name="isGlobal">Whether all playthroughs share it.</param>
    public virtual void Write(StoryContext story, string name, Value value, bool isGlobal)
    {
        NameMap<Value> Changed(NameMap<Value> values) =>
            value.Kind == ValueKind.Unset ? values.Without(name) : values.With(name, value);

        if (isGlobal)
            story.Progress = story.Progress with { Globals = Changed(story.Progress.Globals) };
        else
            story.State = story.State with { Variables = Changed(story.State.Variables) };
    }
}
