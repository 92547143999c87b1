namespace Footlight.Story;

/// <summary>
/// Names that come before the story's variables while something outside a script is worked out, such as a screen.
/// </summary>
internal interface ILocalVariables
{
    /// <summary>Says whether the name is one of these.</summary>
    bool TryRead(string variable, out Value value);

    /// <summary>Says whether the name is one of these, which has then been set.</summary>
    bool TryWrite(string variable, Value value);
}
