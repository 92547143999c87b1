using Footlight.Cli;
using Footlight.Tools;

namespace Footlight.Ink.Tests;

internal static class Tool
{
    public static (int Status, string Out, string Error) Run(params string[] arguments)
    {
        var (output, error) = (new StringWriter { NewLine = "\n" }, new StringWriter());
        return (CommandLine.Run(arguments, new Terminal(TextReader.Null, output, error)), output.ToString(), error.ToString());
    }
}
