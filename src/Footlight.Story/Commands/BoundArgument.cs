namespace Footlight.Story;

/// <summary>An argument read as its parameter's type: a constant, or a template that is worked out each time it runs.</summary>
internal sealed record BoundArgument(ParameterDefinition Parameter, SourceSpan Where, object? Constant, Template? Template)
{
    public bool IsComputed => Template is { IsConstant: false };

    /// <exception cref="StoryException">The value does not suit the parameter.</exception>
    public static BoundArgument Read(ParameterDefinition parameter, Argument argument, Dialect dialect)
    {
        var type = parameter.Type;
        if (type.Syntax == ValueSyntax.Code)
            return new(parameter, argument.Where, type.ReadBoxed(UnwrapCode(argument.Value), dialect), null);

        var quoted = argument.Value is ['"', .., '"'] or ['“', .., '”'];
        var template = Template.Parse(quoted ? argument.Value[1..^1] : argument.Value, dialect, quoted);
        return type.Syntax == ValueSyntax.Text || !template.IsConstant
            ? new(parameter, argument.Where, null, template)
            : new(parameter, argument.Where, type.ReadBoxed(template.Wording, dialect), null);
    }

    /// <summary>
    /// An argument that code gives. Nothing in it is an escape or, unless the parameter takes one, an expression.
    /// </summary>
    /// <exception cref="StoryException">The value does not suit the parameter.</exception>
    public static BoundArgument Plain(ParameterDefinition parameter, string value, SourceSpan where, Dialect dialect) =>
        parameter.Type.Syntax == ValueSyntax.Text
            ? new(parameter, where, null, Template.Literal(value))
            : new(parameter, where, parameter.Type.ReadBoxed(value, dialect), null);

    /// <summary>Drops quotes that wrap a whole expression, but not those of <c>"a"=="b"</c>.</summary>
    public static string UnwrapCode(string value) =>
        value is ['"', .. var inner, '"'] && !inner.Replace("\\\"", "").Contains('"') && inner.Length > 0
            ? inner.Replace("\\\"", "\"")
            : value;

    /// <summary>The value. With no story, one that has to be computed is null, and text has no values in it.</summary>
    public object? Evaluate(Place here, StoryContext? story)
    {
        if (Template is null)
            return Constant;
        if (Parameter.Type.Syntax == ValueSyntax.Text)
            return Template.ToText(here, story);

        return story is null ? null : Parameter.Type.ReadBoxed(Template.Evaluate(story), story.Scenario.Dialect);
    }

    public void Check(CheckContext check)
    {
        check.Where = Where;
        Template?.Check(check, isShown: Parameter.Type.Syntax == ValueSyntax.Text);
        if (Template is null)
            Parameter.Type.CheckBoxed(Constant!, check);
        else if (Parameter.Type.Syntax == ValueSyntax.Text)
            check.Shows(Template.ToText(check.Here, null));
        else if (Parameter.Type == ParameterTypes.Of<Endpoint>())
            check.MayGoAnywhere();
        else
            check.Computes(Template.Pattern);
    }
}
