using Microsoft.CodeAnalysis;
using static Footlight.Generators.Symbols;

namespace Footlight.Generators;

/// <summary>Writes a <c>FunctionDefinition</c> for each name of a function.</summary>
internal static class FunctionWriter
{
    public static IEnumerable<string> Write(IMethodSymbol method)
    {
        if (!method.IsStatic || !method.IsReachable())
            throw new DeclarationException(method, $"Make the function '{method.Name}' static, and internal or public.");

        var takesStory = method.Parameters.FirstOrDefault()?.Type.Is("StoryContext") == true;
        var parameters = method.Parameters.Skip(takesStory ? 1 : 0).ToList();
        Convert(method.ReturnType, "", method);

        var least = parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams);
        var most = parameters.Any(parameter => parameter.IsParams) ? int.MaxValue : parameters.Count;
        string Call(int given) => $"{method.ContainingType.FullName()}.{method.Name}("
            + string.Join(", ",
                parameters.Take(given).Select((parameter, i) => Argument(parameter, i, method))
                    .Prepend("story").Skip(takesStory ? 0 : 1)) + ")";
        var body = string.Concat(Enumerable.Range(least, parameters.Count - least)
            .Select(given => $"values.Length == {given} ? {Call(given)} : "))
            + Call(parameters.Count);

        var shown = string.Join(", ",
            parameters.Select(parameter => parameter.Name + (parameter.IsParams ? "..." : parameter.IsOptional ? "?" : "")));
        var first = method.Attribute("Function")!.ConstructorArguments[0].Value as string ?? CamelCase(method.Name);
        return method.Aliases().Prepend(first).Select(name =>
            $"new FunctionDefinition({Literal(name)}, {Literal($"{name}({shown})")}, {Literal(method.Summary())}, {least}, {most}, static (story, values) => {body})");
    }

    private static string Argument(IParameterSymbol parameter, int index, IMethodSymbol method) =>
        parameter is { IsParams: true, Type: IArrayTypeSymbol array }
            ? $"global::System.Array.ConvertAll(values[{index}..], static value => {Convert(array.ElementType, "value", method)})"
            : Convert(parameter.Type, $"values[{index}]", method);

    private static string Convert(ITypeSymbol type, string value, IMethodSymbol method) => type.SpecialType switch
    {
        SpecialType.System_String => $"{value}.ToString()",
        SpecialType.System_Boolean => $"{value}.IsTrue",
        SpecialType.System_Int32 or SpecialType.System_Single or SpecialType.System_Double =>
            $"({type.FullName()}){value}.ToNumber()",
        _ when type.Is("Value") => value,
        _ => throw new DeclarationException(method,
            $"The function '{method.Name}' cannot use {type.Name}. Use string, bool, int, float, double or Value."),
    };
}
