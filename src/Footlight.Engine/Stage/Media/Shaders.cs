namespace Footlight.Engine;

/// <summary>
/// Compiles the shaders of transitions and filters, each once. One that does not compile is reported and left out.
/// </summary>
internal sealed class Shaders(GameMedia media, StageMotion motion)
{
    private readonly Dictionary<(string, bool), Shader?> compiled = [];

    public Effect? ForTransition(TransitionUse? use)
    {
        if (!media.Host.HasFastShaders)
            return null;

        var name = use is null || motion.IsReduced ? Transitions.Crossfade.Name : use.Name;
        var declared = media.Game.Find<Transition>(name);
        if (Compile(name, isFilter: false, declared?.Source) is not { } shader)
            return null;

        var values = declared?.Defaults ?? default;
        for (var i = 0; i < 4; i++)
            values[i] = StageSpace.Item(use?.Params, i) ?? values[i];

        var effect = new Effect(shader);
        effect.Set("params", values);
        return effect;
    }

    public Effect? ForFilter(FilterEffect filter) =>
        media.Host.HasFastShaders && Compile(filter.Name, isFilter: true, filter.Source) is { } shader ? new(shader) : null;

    private Shader? Compile(string name, bool isFilter, string? declared)
    {
        if (compiled.TryGetValue((name, isFilter), out var shader))
            return shader;

        var file = TransitionUse.ShaderFile(name, media.Game);
        if ((file is null ? declared : media.ReadText(file)) is { } source)
        {
            shader = new((isFilter ? Filters.Prelude : Transitions.Prelude) + source);
            if (media.Host.Compile(shader) is { } failure)
            {
                media.ReportBadFile(file ?? $"the shader {name}", failure.ReplaceLineEndings(" ").Trim());
                shader = null;
            }
        }

        return compiled[(name, isFilter)] = shader;
    }
}
