using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Footlight.Engine.Tests;

public class LayerTests
{
    private static readonly string[] Layers = ["Content", "Rules", "Settings", "Stage", "Screens", "Application"];
    private static readonly string Root = Repository.PathOf("src/Footlight.Engine");

    [Fact]
    public void A_folder_of_the_engine_names_only_the_types_of_those_below_it()
    {
        var sources = Directory.GetFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(file => (Path.GetRelativePath(Root, file), File.ReadAllText(file)));
        Assert.Equal("", string.Join('\n', UpwardNames(sources)));
    }

    [Fact]
    public void A_name_that_points_upward_is_found() =>
        Assert.Equal(["Rules/Low.cs names High, of Stage"], UpwardNames(
        [
            ("Rules/Low.cs", "namespace Footlight.Engine; class Low { object Made => new High(); }"),
            ("Rules/Twin.cs", "namespace Footlight.Engine; class Twin { int High; int Twice => High * 2; }"),
            ("Stage/High.cs", "namespace Footlight.Engine; class High : Low;"),
        ]));

    private static IEnumerable<string> UpwardNames(IEnumerable<(string File, string Text)> sources)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview);
        var trees = sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, options, source.File)).ToList();
        var compilation = CSharpCompilation.Create("Layers", trees, [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);
        var layerOfType = trees
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>())
            .Where(type => type.Parent is BaseNamespaceDeclarationSyntax)
            .DistinctBy(type => type.Identifier.Text)
            .ToDictionary(type => type.Identifier.Text, type => LayerOf(type.SyntaxTree));

        // Only the few names that could be such a type are bound, which is what keeps this quick.
        return (from tree in trees
                let model = compilation.GetSemanticModel(tree)
                from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                let layer = layerOfType.GetValueOrDefault(name.Identifier.Text)
                where layer > LayerOf(tree) && model.GetSymbolInfo(name).Symbol is INamedTypeSymbol { ContainingType: null }
                select $"{tree.FilePath} names {name.Identifier.Text}, of {Layers[layer]}").Distinct();
    }

    private static int LayerOf(SyntaxTree tree)
    {
        var layer = Array.IndexOf(Layers, tree.FilePath.Split('/', '\\')[0]);
        Assert.True(layer >= 0, $"{tree.FilePath} is in no layer.");
        return layer;
    }
}
