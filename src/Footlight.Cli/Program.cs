using System.Globalization;
using System.Text;
using Footlight.Cli;

// What the tool reads and writes must not depend on the machine's language.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
if (args is ["check", ..])
    CheckWarmUp.Start();

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected) Console.OutputEncoding = Console.InputEncoding = utf8;

var wantsColor = Environment.GetEnvironmentVariable("NO_COLOR") is null or ""
    && Environment.GetEnvironmentVariable("TERM") != "dumb";
using var input = new StreamReader(Console.OpenStandardInput(), utf8);
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16) { AutoFlush = !Console.IsOutputRedirected };
using var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
var arguments = args.Length == 0 && DoubleClick.HasHappened() ? DoubleClick.Arguments : args;
return CommandLine.Run(arguments, new(input, output, error)
{
    OutHasColor = wantsColor && !Console.IsOutputRedirected,
    ErrorIsLive = wantsColor && !Console.IsErrorRedirected,
    IsInteractive = !Console.IsInputRedirected,
});
