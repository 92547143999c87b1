namespace Footlight.Testing;

/// <summary>Holds the manual's C# against code that is compiled.</summary>
internal static class Manual
{
    public static void AssertCompiled(string page, string sourceFile)
    {
        static string Squeeze(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));
        var compiled = Squeeze(File.ReadAllText(Repository.PathOf(sourceFile)));
        var examples = File.ReadAllText(Repository.PathOf(page)).Split("```csharp")[1..];
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Contains(Squeeze(example.Split("```")[0]), compiled));
    }
}
