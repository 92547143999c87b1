using System.Text;

namespace Footlight.Studio;

/// <summary>Stands in for a terminal, and hands on each line that a verb writes to it.</summary>
internal sealed class Narrator(Action<string> say) : TextWriter
{
    private readonly StringBuilder line = new();

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>A terminal that takes no input, drops results, and hands on messages.</summary>
    public static Terminal TerminalFor(Action<string> say) => new(TextReader.Null, Null, Synchronized(new Narrator(say)));

    public override void Write(char value)
    {
        if (value != '\n')
        {
            line.Append(value);
            return;
        }

        say(line.ToString().TrimEnd());
        line.Clear();
    }
}
