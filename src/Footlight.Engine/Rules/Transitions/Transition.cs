namespace Footlight.Engine;

/// <summary>
/// A way for one picture to give way to another. Declare one in a static property, or put its source in
/// <c>shaders/Name.glsl</c>.
/// </summary>
/// <remarks>
/// The source defines <c>vec4 effect(vec2 uv)</c>. It can call <c>before(uv)</c>, <c>after(uv)</c>, <c>mask(uv)</c>,
/// <c>hash(cell)</c> and <c>noise(point)</c>, and read <c>progress</c> (0 to 1), <c>params</c> and <c>resolution</c>.
/// </remarks>
/// <param name="Name">The name in scripts.</param>
/// <param name="Source">The fragment shader.</param>
/// <param name="Defaults">The values of <c>params</c> that a script leaves out.</param>
public sealed record Transition(string Name, string Source, Vector4 Defaults = default) : INamedExtension;

/// <summary>A transition as one command uses it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Params">The numbers that the script gave.</param>
/// <param name="Mask">The file of its mask picture, if any.</param>
public sealed record TransitionUse(string Name, IReadOnlyList<float?>? Params = null, string? Mask = null)
{
    internal static TransitionUse? Of(string? name, IReadOnlyList<float?>? parameters, string? mask, StoryContext story)
    {
        if (name is null)
            return null;
        if (Unknown(name, story.Service<Game>()) is not { } fault)
            return new(name, parameters, mask is null ? null : MaskAsset(mask).Require(story));

        story.Report(fault);
        return null;
    }

    internal static void Check(string? name, string? mask, CheckContext check)
    {
        if (name is null)
            return;

        var game = check.Service<Game>();
        if (Unknown(name, game) is { } fault)
            check.Report(fault.At(check.Where));
        else if (ShaderFile(name, game) is { } file)
            check.Needs(file);

        if (mask is not null)
            MaskAsset(mask).Check(check);
    }

    internal static string? ShaderFile(string name, Game game) => game.Assets.Find($"shaders/{name}", Media.Shader);

    private static Asset MaskAsset(string name) => new(name, Media.Picture, "masks", "");

    /// <summary>The fault of giving a transition's numbers or mask, but no transition.</summary>
    internal static StoryException? Lack(string? name, IReadOnlyList<float?>? parameters, string? mask) =>
        name is null && (mask ?? (object?)parameters) is not null
            ? new(Problems.LikelyMistake, "'params' and 'dissolve' belong to a transition, and none is named.",
                mask is null ? null : "A mask needs the transition Custom.")
            : null;

    internal static StoryException? Unknown(string name, Game game) => game.Find<Transition>(name) is not null
        || ShaderFile(name, game) is not null
        ? null
        : new(Problems.UnknownName, $"There is no transition called '{name}', so it cross-fades.",
            Spelling.Suggest(name, game.Catalog.All<Transition>().Select(each => each.Name)));
}
