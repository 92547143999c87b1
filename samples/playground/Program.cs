using Footlight.Desktop;
using Footlight.Playground;

try
{
    using var window = new DesktopWindow("Footlight playground",
        open: name => File.OpenRead(Path.Combine(AppContext.BaseDirectory, name)));
    window.Run(new PlaygroundApp(window, window.Audio, Console.WriteLine));
    return 0;
}
catch (NoDisplayException e)
{
    Console.Error.WriteLine(e.Message);
    return 2;
}
