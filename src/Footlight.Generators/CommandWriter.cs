using Microsoft.CodeAnalysis;
using static Footlight.Generators.Symbols;

namespace Footlight.Generators;

/// <summary>Writes the <c>CommandDefinition</c> of a command class.</summary>
internal static class CommandWriter
{
    public static string Write(INamedTypeSymbol type)
    {
        if (!type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty))
            throw new DeclarationException(type,
                $"The command '{type.Name}' needs a constructor with no parameters. Make its parameters properties.");

        var properties = type.SettableProperties();
        if (properties.Where(property => property.Attribute("Nameless") is not null).Skip(1).FirstOrDefault() is { } second)
            throw new DeclarationException(second, $"The command '{type.Name}' can have only one nameless parameter.");

        var name = type.Attribute("Command")?.ConstructorArguments[0].Value as string ?? CamelCase(type.Name);
        var aliases = type.Aliases().Append(type.Name).Where(alias => !alias.Equals(name, StringComparison.OrdinalIgnoreCase));
        return $$"""
            new CommandDefinition({{Literal(name)}},
                            [{{string.Join(",\n                 ", properties.Select(Parameter))}}],
                            {{Factory(type, properties)}})
                            { Aliases = {{List(aliases)}}, Summary = {{Literal(type.Summary())}}, Example = {{Literal(type.Example())}}, TakesBlock = {{Literal(type.Implements("IBlockCommand"))}}{{Role(type)}} }
            """;
    }

    private static string Role(INamedTypeSymbol? type) =>
        type is null ? ""
        : type.Attribute("Role") is { } role ? $", StatedRole = (CommandRole){role.ConstructorArguments[0].Value}"
        : Role(type.BaseType);

    private static string Parameter(IPropertySymbol property) =>
        $"new({Literal(CamelCase(property.Name))}, {TypeOf(property.Type.NullableValue() ?? property.Type, property)}, {Literal(property.Summary())}, "
        + $"{Literal(property.Attribute("Nameless") is not null)}, {Literal(property.IsRequired)}, {List(property.Aliases())})";

    // A parameter that is not given keeps what its initializer says, which is read off a blank command.
    private static string Factory(INamedTypeSymbol type, List<IPropertySymbol> properties)
    {
        var blank = string.Join(", ",
            properties.Where(property => property.IsRequired).Select(property => $"@{property.Name} = default"));
        var values = properties.Select((property, i) =>
            $"@{property.Name} = values[{i}] is null ? blank.@{property.Name} : ({property.Type.FullName()})values[{i}]");
        return properties.Count == 0
            ? $"static _ => new {type.FullName()}()"
            : $"static values => {{ var blank = new {type.FullName()} {{ {blank} }}; return new {type.FullName()} {{ {string.Join(", ", values)} }}; }}";
    }

    private static string TypeOf(ITypeSymbol type, IPropertySymbol property) => type switch
    {
        { SpecialType: SpecialType.System_String } => "ParameterTypes.String",
        { SpecialType: SpecialType.System_Boolean } => "ParameterTypes.Boolean",
        { SpecialType: SpecialType.System_Int32 } => "ParameterTypes.Integer",
        { SpecialType: SpecialType.System_Single } => "ParameterTypes.Single",
        { SpecialType: SpecialType.System_Double } => "ParameterTypes.Double",
        { TypeKind: TypeKind.Enum } => $"ParameterTypes.Choice({type.Choices(CamelCase)})",
        _ when type.NullableValue() is { } value => $"ParameterTypes.Optional({TypeOf(value, property)})",
        INamedTypeSymbol named when named.Is("Named") => $"ParameterTypes.Named({TypeOf(named.TypeArguments[0], property)})",
        INamedTypeSymbol { Name: "IReadOnlyList" } list => $"ParameterTypes.ListOf({TypeOf(list.TypeArguments[0], property)})",
        _ when type.Implements("IParameter") => $"ParameterTypes.Of<{type.FullName()}>()",
        _ => throw new DeclarationException(property, $"The parameter '{property.Name}' cannot be a {type.Name}. "
            + "Use string, bool, int, float, double, an enum, StoryText, Named<T>, IReadOnlyList<T>, or a type with IParameter<T>."),
    };
}
