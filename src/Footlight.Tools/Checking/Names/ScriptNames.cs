using System.Runtime.InteropServices;

namespace Footlight.Tools;

/// <summary>
/// Checks the names in one script's commands. Those that only another line can give a meaning, such as a track's, are noted
/// for <see cref="StoryNames"/>.
/// </summary>
internal sealed class ScriptNames(Game game, CheckContext check)
{
    /// <summary>The names that the script gives. A computed one is <c>*</c>.</summary>
    public List<(StoryName Kind, string Name)> Given { get; } = [];

    public List<(StoryName Kind, string Name, SourceSpan Where)> Wanted { get; } = [];

    /// <summary>How many lines each speaker has, and where the first is.</summary>
    public Dictionary<string, (int Lines, SourceSpan First)> Speakers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public void NoteSpeaker(string speaker)
    {
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(Speakers, speaker, out var isKnown);
        known = (known.Lines + 1, isKnown ? known.First : check.Where);
    }

    public void Note(CommandCall call)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument is { Parameter.Type.Syntax: ValueSyntax.Plain })
                Note(call, argument);
        }
    }

    private static IEnumerable<string> NamesIn(object? value) => value switch
    {
        string name => [name],
        Named<string> { Name: { } name } => [name],
        Named<bool?> { Name: { } name } => [name],
        IEnumerable<object?> items => items.SelectMany(NamesIn),
        _ => [],
    };

    private void Note(CommandCall call, BoundArgument argument)
    {
        var where = argument.Where;
        switch (call.Definition.Name, argument.Parameter.IsNameless ? "" : argument.Parameter.Name)
        {
            case ("async", ""):
                Give(StoryName.Track, argument);
                break;
            case ("choice" or "addChoice", "id"):
                Give(StoryName.Option, argument);
                break;
            case ("animate", "play"):
                Give(StoryName.Animation, argument);
                break;
            case ("stop" or "await" or "sync", ""):
                Want(StoryName.Track, argument);
                break;
            case ("clearChoice", "id"):
                Want(StoryName.Option, argument);
                break;
            case ("pauseMotion" or "resumeMotion" or "stopMotion", "only"):
                if (argument.Constant is string animation && NamedAnimations.Find(animation, game) is not null)
                    Want(StoryName.Animation, argument);
                break;
            case ("shake" or "blur" or "bokeh" or "slide", "") or ("linkPrinter", "to") or ("unlinkPrinter", "from"):
            case ("voice", "authorId"):
                ActorNames.Check(NamesIn(argument.Constant).Where(IsOnlyActor), check);
                break;
            case ("print", "voiceId"):
                if (argument.Constant is string clip && game.HasVoices && !AutoVoice.Exists(ClipOf(clip), game))
                    check.Report(Problems.MissingAsset.At(where, $"There is no voice clip called '{ClipOf(clip)}'."));
                break;
            default:
                if (NameKind.Of(call.Definition, argument.Parameter) is not { } kind)
                    break;

                foreach (var problem in NamesIn(argument.Constant).Select(name => kind.Check(name, game, where))
                    .OfType<Diagnostic>())
                    check.Report(problem);
                break;
        }
    }

    private string ClipOf(string id) => $"{check.Here.Script.Name}/{id.Split('|')[0]}";

    /// <summary>An effect can also be aimed at the camera, a printer or a choice handler.</summary>
    private bool IsOnlyActor(string id) => !id.Equals(ShakeEffect.Camera, StringComparison.OrdinalIgnoreCase)
        && NameKind.Printer.Check(id, game, default) is not null
        && NameKind.Handler.Check(id, game, default) is not null;

    private void Give(StoryName kind, BoundArgument argument) =>
        Given.Add((kind, argument.IsComputed ? "*" : argument.Constant as string ?? ""));

    private void Want(StoryName kind, BoundArgument argument)
    {
        if (argument.Constant is string name)
            Wanted.Add((kind, name, argument.Where));
    }
}
