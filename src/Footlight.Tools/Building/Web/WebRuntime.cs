namespace Footlight.Tools;

/// <summary>The files of a .NET WebAssembly program.</summary>
internal sealed class WebRuntime
{
    /// <param name="framework">The program's <c>_framework</c> folder.</param>
    public WebRuntime(string framework)
    {
        Loader = File.ReadAllText(Path.Combine(framework, "dotnet.js"));
        var needed = Directory.GetFiles(framework).Order(StringComparer.Ordinal)
            .Where(path => Path.GetFileName(path) != "dotnet.js")
            .Where(path => Loader.Contains($"\"{Path.GetFileName(path)}\"", StringComparison.Ordinal))
            .ToLookup(path => path.EndsWith(".js", StringComparison.Ordinal));
        Scripts = [.. needed[true]];
        Bundles = [.. needed[false].GroupBy(path => Path.GetFileName(path).StartsWith("dotnet.", StringComparison.Ordinal))
            .Select(bundle => bundle.ToArray())];
    }

    /// <summary>The source of the module that starts it.</summary>
    public string Loader { get; }

    /// <summary>The modules that the loader imports. .NET has put hashes in their names.</summary>
    public string[] Scripts { get; }

    /// <summary>The rest, in two halves that a browser can unpack side by side: the native runtime, and the assemblies.</summary>
    public string[][] Bundles { get; }
}
