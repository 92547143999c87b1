using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>One option of a menu.</summary>
[Data]
public sealed partial record Option
{
    /// <summary>The caption, if it has one.</summary>
    public StoryText? Text { get; init; }

    /// <summary>The step that offered it. A pick goes on with the step after that one.</summary>
    public Place At { get; init; }

    /// <summary>Whether it is shown but cannot be picked.</summary>
    public bool IsLocked { get; init; }

    /// <summary>The name by which it can be withdrawn.</summary>
    public string? Id { get; init; }

    /// <summary>The choice handler that shows it; null for the default one.</summary>
    public string? Handler { get; init; }

    /// <summary>The name of its button's picture or kind.</summary>
    public string? Button { get; init; }

    /// <summary>Its classes for style sheets, with spaces between them.</summary>
    public string? Class { get; init; }

    /// <summary>Where its button is, as x and y, for handlers with a free layout.</summary>
    public ImmutableArray<float> Position { get; init; } = [];
}

/// <summary>A request for text from the player.</summary>
[Data]
public sealed partial record Question
{
    /// <summary>The variable that takes the answer.</summary>
    public string Variable { get; init; } = "";

    /// <summary>The kind of value that the answer must be.</summary>
    public ValueKind Kind { get; init; } = ValueKind.Text;

    /// <summary>What the player is asked.</summary>
    public StoryText? Prompt { get; init; }

    /// <summary>What the field holds at first.</summary>
    public string Initial { get; init; } = "";

    /// <summary>The fewest characters that a text may have.</summary>
    public int MinLength { get; init; }

    /// <summary>The most characters that a text may have, if there is a limit.</summary>
    public int? MaxLength { get; init; }

    /// <summary>The characters that a text may have, with ranges as in <c>a-z</c>. Null allows all.</summary>
    public string? Letters { get; init; }

    /// <summary>The value that an answer stands for, or null where it is not of the right kind.</summary>
    public Value? Read(string answer)
    {
        var typed = Value.Verbatim(answer.Trim());
        if (Kind is ValueKind.Text or ValueKind.Unset)
            return Allows(answer.Trim()) ? typed : (Value?)null;
        if (((Value)answer.Replace(',', '.')).AsNumber is not { } number)
            return null;

        return Kind == ValueKind.Number ? (Value)number : (Value)(number != 0);
    }

    private bool Allows(string text)
    {
        var length = new System.Globalization.StringInfo(text).LengthInTextElements;
        return length >= MinLength && !(length > MaxLength) && (Letters is null || text.All(IsAmongLetters));
    }

    private bool IsAmongLetters(char letter)
    {
        var allowed = Letters!;
        for (var i = 0; i < allowed.Length; i++)
        {
            var first = allowed[i];
            if (i + 2 < allowed.Length && allowed[i + 1] == '-')
                i += 2;
            if (letter >= first && letter <= allowed[i])
                return true;
        }

        return false;
    }
}

/// <summary>A line that was shown, or an option that was picked: one entry of the backlog.</summary>
[Data]
public sealed partial record Line
{
    /// <summary>Counts the lines of a playthrough, from 1.</summary>
    public int Number { get; init; }

    /// <summary>The id of the speaker; several are joined by commas.</summary>
    public string? Speaker { get; init; }

    /// <summary>What to show in place of the speaker's name.</summary>
    public StoryText? Label { get; init; }

    /// <summary>The text, in the pieces that inline commands cut it into.</summary>
    public ImmutableArray<StoryText> Parts { get; init; } = [];

    /// <summary>The file of the voice clip that went with it.</summary>
    public string? Voice { get; init; }

    /// <summary>Whether this is an option that the player picked.</summary>
    public bool IsPick { get; init; }
}
