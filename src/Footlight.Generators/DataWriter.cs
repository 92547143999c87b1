using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Footlight.Generators.Symbols;

namespace Footlight.Generators;

/// <summary>Writes the <c>IData</c> half of a <c>[Data]</c> record.</summary>
internal static class DataWriter
{
    public static string Write(INamedTypeSymbol type)
    {
        var isPartial = type.DeclaringSyntaxReferences.All(syntax =>
            ((TypeDeclarationSyntax)syntax.GetSyntax()).Modifiers.Any(SyntaxKind.PartialKeyword));
        if (!type.IsRecord || !isPartial || type.ContainingType is not null || type.IsGenericType)
            throw new DeclarationException(type, $"Make '{type.Name}' a partial record that is neither nested nor generic.");

        var name = type.FullName();
        var properties = type.SettableProperties();
        var declaration = $$"""
                partial record {{(type.IsValueType ? "struct " : "")}}{{type.Name}} : IData<{{name}}>
                {
                    static DataShape<{{name}}> IData<{{name}}>.Shape => GeneratedShape.Value;

                    private static class GeneratedShape
                    {
                        public static readonly DataShape<{{name}}> Value = new RecordShape<{{name}}>({{Blank(type, properties)}})
                            {{string.Join("\n                ", properties.Select(Member))}};
                    }
                }
            """;
        return type.ContainingNamespace.IsGlobalNamespace
            ? declaration
            : $"namespace {type.ContainingNamespace}\n{{\n{declaration}\n}}";
    }

    private static string Blank(INamedTypeSymbol type, List<IPropertySymbol> properties)
    {
        var constructor = type.InstanceConstructors
            .Where(each => !(each.Parameters.Length == 1 && SymbolEqualityComparer.Default.Equals(each.Parameters[0].Type, type)))
            .OrderByDescending(each => each.Parameters.Length).First();
        var arguments = constructor.Parameters.Where(parameter => !parameter.IsOptional)
            .Select(parameter => Empty(parameter.Type));
        var required = properties.Where(property => property.IsRequired)
            .Select(property => $"@{property.Name} = {Empty(property.Type)}");
        return $"new {type.FullName()}({string.Join(", ", arguments)}) {{ {string.Join(", ", required)} }}";
    }

    private static string Empty(ITypeSymbol type) => type switch
    {
        { SpecialType: SpecialType.System_String, NullableAnnotation: not NullableAnnotation.Annotated } => "\"\"",
        { Name: "ImmutableArray" } => "[]",
        _ => $"default({type.FullName()})",
    };

    private static string Member(IPropertySymbol property)
    {
        var range = property.Attribute("Between")?.ConstructorArguments.Select(bound =>
            ", " + ((double)bound.Value!).ToString("R", CultureInfo.InvariantCulture));

        var editor = property.Attribute("EditedWith")?.ConstructorArguments.FirstOrDefault().Value as string;

        // Only configuration is described to people; the words would be dead weight in the records of a save.
        var isDescribed = property.ContainingType.Name.EndsWith("Config", StringComparison.Ordinal)
            || !property.ContainingAssembly.Name.StartsWith("Footlight.", StringComparison.Ordinal);
        return $".With<{property.Type.FullName()}>({Literal(SnakeCase(property.Name))}, {ShapeOf(property.Type, property)}, static record => record.@{property.Name}, "
            + $"static (record, value) => record with {{ @{property.Name} = value }}, {Literal(isDescribed ? property.Summary() : "")}{string.Concat(range ?? [])})"
            + (editor is null ? "" : $".EditedWith({Literal(editor)})");
    }

    private static string ShapeOf(ITypeSymbol type, IPropertySymbol property) => type switch
    {
        _ when type.NullableValue() is { } value => $"DataShapes.Optional({ShapeOf(value, property)})",
        { NullableAnnotation: NullableAnnotation.Annotated } =>
            $"DataShapes.OrNull({ShapeOf(type.WithNullableAnnotation(NullableAnnotation.NotAnnotated), property)})",
        { SpecialType: SpecialType.System_String } => "DataShapes.Text",
        { SpecialType: SpecialType.System_Boolean } => "DataShapes.Flag",
        { SpecialType: SpecialType.System_Int32 } => "DataShapes.Integer",
        { SpecialType: SpecialType.System_Single } => "DataShapes.Single",
        { SpecialType: SpecialType.System_Double } => "DataShapes.Double",
        { Name: "Vector2" or "Vector3" } => $"DataShapes.{type.Name}",
        { TypeKind: TypeKind.Enum } => $"DataShapes.Choice({type.Choices(SnakeCase)})",
        INamedTypeSymbol { Name: "ImmutableArray" } list => $"DataShapes.ListOf({ShapeOf(list.TypeArguments[0], property)})",
        INamedTypeSymbol map when map.Is("NameMap") => $"DataShapes.MapOf({ShapeOf(map.TypeArguments[0], property)})",
        _ when type.Is("Datum") => "DataShapes.Raw",
        _ when type.Implements("IData") || type.Attribute("Data") is not null => $"DataShapes.Of<{type.FullName()}>()",
        _ => throw new DeclarationException(property,
            $"'{property.Name}' cannot be a {type.Name}, because data must be plain and immutable. "
                + "Use string, bool, int, float, double, an enum, a vector, ImmutableArray<T>, NameMap<T> or another [Data] record."),
    };
}
