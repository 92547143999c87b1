namespace Footlight.Scene;

/// <summary>Finds the declarations that would be passed over. Only a writer's tools need this.</summary>
internal static class SheetCheck
{
    /// <summary>The declarations of a sheet's rules and key frames, with what else is wrong between their braces.</summary>
    public static List<Declaration> DeclarationsOf(StyleSheet sheet, List<SheetFault> faults)
    {
        var blocks = sheet.Rules.Select(rule => rule.Block)
            .Concat(sheet.Animations.SelectMany(animation => animation.Frames).Select(frame => frame.Block))
            .Distinct()
            .ToList();
        var declarations = blocks.SelectMany(block => block.Declarations).ToList();
        faults.AddRange(sheet.Faults.Concat(blocks.SelectMany(block => block.Faults)));
        return declarations;
    }

    /// <summary>The names of the key frames that a declaration plays.</summary>
    public static IEnumerable<string> AnimationsIn(Declaration declaration)
    {
        var index = declaration.Target is { } target ? Array.IndexOf(target.Parts, Css.Animation.Subject) : -1;
        var values = index < 0 ? null : Declaration.Expand(declaration.Target!, declaration.Terms, new(new(default)));
        return (values?[index] as object[] ?? []).OfType<string>();
    }

    /// <summary>Whether a declaration's value suits its property. One with <c>var()</c> is taken on trust.</summary>
    public static bool IsValid(Declaration declaration) =>
        declaration.Target is not { } target
        || declaration.UsesVariables
        || Declaration.GlobalKeyword(declaration.Terms) is not null
        || Declaration.Expand(target, declaration.Terms, new(new(new(1920, 1080)))) is not null;
}
