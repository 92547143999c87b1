using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Footlight.Generators;

/// <summary>
/// Questions about symbols, and their spelling in generated code. Bare type names mean those of Footlight.Story.
/// </summary>
internal static class Symbols
{
    public static string FullName(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static string Namespace(string assembly) =>
        Regex.Replace(Regex.Replace(assembly, @"[^\w.]", "_"), @"(^|\.)(\d)", "$1_$2");

    public static bool Is(this ITypeSymbol? type, string name) =>
        type?.Name == name && type.ContainingNamespace?.ToDisplayString() == "Footlight.Story";

    public static bool DerivesFrom(this ITypeSymbol type, string name) =>
        type.BaseType is { } parent && (parent.Is(name) || parent.DerivesFrom(name));

    public static bool Implements(this ITypeSymbol type, string name) => type.AllInterfaces.Any(each => each.Is(name));

    public static bool IsReachable(this ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal
            && (symbol.ContainingType?.IsReachable() ?? true);

    public static AttributeData? Attribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is(name + "Attribute"));

    public static IEnumerable<string> Aliases(this ISymbol symbol) =>
        symbol.Attribute("Alias")?.ConstructorArguments.SelectMany(names => names.Values).Select(name => (string)name.Value!)
            ?? [];

    /// <summary>The properties that can be set and are public or kept: a type's own first, then those of its bases.</summary>
    public static List<IPropertySymbol> SettableProperties(this INamedTypeSymbol type)
    {
        var own = type.GetMembers().OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: false, IsIndexer: false })
            .Where(property => property.DeclaredAccessibility == Accessibility.Public || property.Attribute("Kept") is not null)
            .Where(property => property.SetMethod?.IsReachable() == true).ToList();
        var inherited = type.BaseType?.SettableProperties() ?? [];
        return [.. own, .. inherited.Where(property => own.All(each => each.Name != property.Name))];
    }

    /// <summary>The T of a <c>Nullable&lt;T&gt;</c>, or null.</summary>
    public static ITypeSymbol? NullableValue(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : null;

    /// <summary>The arguments of a <c>Choice</c> for an enumeration: its names, and its values.</summary>
    public static string Choices(this ITypeSymbol enumeration, Func<string, string> spell)
    {
        var names = enumeration.GetMembers().OfType<IFieldSymbol>().Select(field => field.Name).ToList();
        return $"{List(names.Select(spell))}, new[] {{ {string.Join(", ", names.Select(name => $"{enumeration.FullName()}.{name}"))} }}";
    }

    /// <summary>The summary of a doc comment as one line, with <c>&lt;c&gt;</c> as backticks.</summary>
    public static string Summary(this ISymbol symbol) => Regex.Replace(Documentation(symbol, "summary"), @"\s+", " ").Trim();

    public static string Example(this ISymbol symbol)
    {
        var lines = Documentation(symbol, "example").Split('\n').Where(line => line.Trim().Length > 0).ToList();
        var indent = lines.Count == 0 ? 0 : lines.Min(line => line.Length - line.TrimStart().Length);
        return string.Join("\n", lines.Select(line => line.Substring(indent).TrimEnd()));
    }

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(bool value) => value ? "true" : "false";

    public static string List(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Literal))}]";

    public static string CamelCase(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    public static string SnakeCase(string name) => Regex.Replace(name, "(?<=[a-z0-9])(?=[A-Z])", "_").ToLowerInvariant();

    private static string Documentation(ISymbol symbol, string element)
    {
        var xml = symbol.GetDocumentationCommentXml();
        if (xml is null || !xml.TrimStart().StartsWith("<member", StringComparison.Ordinal))
            return "";

        return string.Concat(XElement.Parse(xml, LoadOptions.PreserveWhitespace).Element(element)?.Nodes()
            .Select(node => node switch
        {
            XText text => text.Value,
            XElement inner => $"`{(inner.IsEmpty ? inner.FirstAttribute?.Value.Split('(')[0].Split('.').Last() : inner.Value)}`",
            _ => "",
        }) ?? []);
    }
}
