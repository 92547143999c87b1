namespace Footlight.Engine;

/// <summary>
/// Takes out of a save the actors, pictures and sounds that the game no longer has. One that the
/// author has renamed follows. For any other, what the script last asked for above the saved line
/// is put in its place, or else nothing.
/// </summary>
/// <param name="game">Today's game.</param>
/// <param name="names">The author's renames.</param>
/// <param name="standIns">What had no file when the save was made, if it says.</param>
/// <param name="isWritten">Whether a name is written anywhere in the game.</param>
internal sealed class StageRepair(
    Game game, OldNames names, ImmutableArray<string>? standIns, Func<string, bool> isWritten)
{
    private readonly Dictionary<Script, List<Request>> requests = [];
    private StoryEdit edit = null!;
    private Place place;

    public StoryState Apply(StoryState state, StoryEdit edit)
    {
        this.edit = edit;
        place = state.Main.At;
        foreach (var sort in game.Catalog.All<ActorSort>())
            state = state.With(sort.State, Mend(sort, state.Get(sort.State)));
        state = state.With(SoundState.Key, Mend(state.Get(SoundState.Key)));
        state = state.With(RunningEffects.Key, Mend(state.Get(RunningEffects.Key)));
        return new SpeakerRenames(game, names).Apply(state);
    }

    private static ImmutableArray<T> Mended<T>(ImmutableArray<T> items, Func<T, T?> mend) where T : class
    {
        ImmutableArray<T> mended = [.. items.Select(mend).OfType<T>()];
        return mended.SequenceEqual(items) ? items : mended;
    }

    private Cast Mend(ActorSort sort, Cast cast)
    {
        var actors = Mended(cast.Actors, actor => Mend(sort, actor, cast));
        var defaultId = cast.DefaultId is { } id ? names.Actors[id] : null;
        if (actors == cast.Actors && defaultId == cast.DefaultId)
            return cast;

        var distinct = actors.DistinctBy(actor => actor.Id, StringComparer.OrdinalIgnoreCase);
        return cast with { Actors = [.. distinct], DefaultId = defaultId };
    }

    private ActorState? Mend(ActorSort sort, ActorState saved, Cast cast)
    {
        var actor = Renamed(sort, saved);
        if (sort.IsInterface)
            return actor;

        var appearances = new Appearances(game, sort, actor.Id);
        var layers = AnimationLayers.Of(actor).ToImmutableArray();
        if (Mended(layers, layer => Mend(layer, appearances)) is var mended && mended != layers)
            actor = AnimationLayers.With(actor, mended);

        var name = appearances.IsMain ? actor.Appearance ?? "" : actor.Id;
        var isGone = appearances.UsesFiles
            ? StandIns.LacksFile(appearances, actor.Appearance) && HadFile(StandIns.KeyOf(sort, saved), name, sort.Name)
            : edit.HasChanged && !sort.Table(game.Config).Has(actor.Id) && !isWritten(actor.Id) && !appearances.IsMain;
        if (!isGone)
            return actor;

        var replacement = Replacement(appearances, actor, cast);
        if (actor.IsVisible)
            edit.Doubt($"The game no longer has {Describe(sort, actor)}, so it is {Outcome(sort, replacement)}.");
        return replacement;
    }

    private KeyAnimation? Mend(KeyAnimation layer, Appearances appearances)
    {
        var keys = Mended(layer.Keys, key => key with { Actor = Renamed(appearances.Sort, key.Actor) });
        var steps = Mended(layer.Steps,
            step => step is { Kind: MotionStep.Chase, Target: { } id } ? step with { Target = names.Actors[id] } : step);
        var isWhole = !edit.HasChanged || layer.IsMotion
            || keys.All(key => !StandIns.LacksFile(appearances, key.Actor.Appearance));
        return isWhole ? layer with { Keys = keys, Steps = steps } : null;
    }

    private static string Describe(ActorSort sort, ActorState actor)
    {
        string?[] parts = [actor.Id, actor.Appearance];
        var path = string.Join('/', parts.Where(part => part is not (null or Appearances.MainBackground)));
        return $"'{sort.Name}/{path}'";
    }

    private static string Outcome(ActorSort sort, ActorState? replacement) =>
        replacement is null ? "taken off the stage" : $"replaced by {Describe(sort, replacement)}";

    // What never had a file stays a stand-in for as long as the scripts name it, as it does in a new game.
    private bool HadFile(string key, string name, string folder)
    {
        if (standIns?.Contains(key) == false)
            return true;
        var hasArt = standIns is null && game.Assets.In(folder, Media.Picture | Media.Sound).Any();
        return edit.HasChanged && (hasArt || !isWritten(name));
    }

    private ActorState Renamed(ActorSort sort, ActorState actor)
    {
        var id = names.Actors[actor.Id];
        var before = new Appearances(game, sort, actor.Id);
        if (id == actor.Id && !sort.IsInterface && names.FolderOf(sort.Name, id) is { } moved)
            id = moved;

        // A rename of the file may be given under the actor's old folder or its new one.
        var today = new Appearances(game, sort, id);
        string Follow(string appearance)
        {
            var asset = today.AssetOf(appearance);
            return names.NameOf(asset with { Folders = [.. asset.Folders, .. before.AssetOf(appearance).Folders] }) ?? appearance;
        }

        string FollowLayers(string appearance) => Layers.Split(appearance).Any()
            ? string.Join(',', Layers.Split(appearance).Select(layer => "+" + Follow(layer)))
            : Follow(appearance);

        var appearance = actor.Appearance is null || sort.IsInterface ? actor.Appearance : FollowLayers(actor.Appearance);
        var avatar = actor.Avatar is { } chosen ? names.NameOf(Speakers.AvatarAsset(chosen)) ?? chosen : null;
        return (id, appearance, avatar) == (actor.Id, actor.Appearance, actor.Avatar)
            ? actor
            : actor with { Id = id, Appearance = appearance, Avatar = avatar };
    }

    private ActorState? Replacement(Appearances appearances, ActorState actor, Cast cast)
    {
        if (!appearances.UsesFiles)
            return null;
        if (!appearances.IsMain && !appearances.All.Any() && appearances.AssetOf(null).In(game.Assets) is null)
        {
            if (Newcomer(appearances.Sort, cast) is not { } id)
                return null;
            appearances = appearances with { Id = id };
            actor = actor with { Id = id };
        }

        var appearance = StandIns.LacksFile(appearances, actor.Appearance) ? AppearanceFor(appearances, actor) : actor.Appearance;
        var isBlank = appearance is null && appearances.IsMain;
        return isBlank || StandIns.LacksFile(appearances, appearance)
            ? null
            : actor with { Appearance = appearance, Animation = null };
    }

    private string? AppearanceFor(Appearances appearances, ActorState actor)
    {
        if (Layers.AreOn(actor.Appearance))
        {
            // A layer that is gone gives way to what its group starts with.
            var kept = Layers.Split(actor.Appearance).Where(layer => StandIns.Exists(appearances.AssetOf(layer), game));
            return new Layers(appearances, _ => { }).Apply(null, string.Join(',', kept));
        }

        var names = appearances.All.DistinctBy(each => each.File).ToDictionary(each => each.File, each => each.Name);
        var asked = Earlier().Select(request => names.GetValueOrDefault(request.File)).FirstOrDefault(name => name is not null);
        return asked ?? (appearances.IsMain ? null : appearances.Resolve(null, null, _ => { }, _ => { }));
    }

    /// <summary>The one actor whom the script has shown by now, but whom the save does not know.</summary>
    private string? Newcomer(ActorSort sort, Cast cast)
    {
        var ids = Earlier()
            .Select(request => request.File.Split('/') is [var folder, var id, .. var rest] && folder == sort.Name
                ? rest.Length > 0 ? id : OldNames.WithoutExtension(id)
                : null)
            .Where(id => id is not null
                && !cast.Actors.Any(actor => names.Actors[actor.Id].Equals(id, StringComparison.OrdinalIgnoreCase)));
        return sort != ActorSort.Backgrounds && ids.Distinct().ToList() is [var only] ? only : null;
    }

    private SoundState Mend(SoundState sounds)
    {
        var playing = Mended(sounds.Playing, sound => Mend(sound, sounds));
        return playing == sounds.Playing ? sounds : sounds with { Playing = playing };
    }

    private Sound? Mend(Sound saved, SoundState all)
    {
        var sound = saved with { Name = names.NameOf(saved.Asset) ?? saved.Name };
        if (sound.Intro is { } intro && names.NameOf(Asset.Sound(intro)) is var renamed
            && (renamed is not null || edit.HasChanged))
            sound = sound with { Intro = renamed ?? (StandIns.Exists(Asset.Sound(intro), game) ? intro : null) };
        if (StandIns.Exists(sound.Asset, game) || !HadFile(StandIns.KeyOf(saved), sound.Name, "audio"))
            return sound;

        var asked = Earlier().FirstOrDefault(request => request.Command == "bgm")?.File;
        var name = sound.Channel != Channel.Music || asked is null || all.Playing.Any(other => other.Asset.In(game.Assets) == asked)
            ? null
            : names.NameOf(asked, sound.Asset);
        edit.Doubt(
            $"The game no longer has the sound '{sound.Name}', so it is {(name is null ? "stopped" : $"replaced by '{name}'")}.");
        return name is null ? null : sound with { Name = name, Intro = null };
    }

    private RunningEffects Mend(RunningEffects running)
    {
        var effects = running.Effects;
        foreach (var (key, saved) in running.Effects)
        {
            var name = names.NameOf(new(saved.Name, Media.Shader, "shaders")) ?? saved.Name;
            var effect = saved with { Name = name, Target = saved.Target is { } target ? names.Actors[target] : null };
            if (game.Find<StageEffect>(name) is null && TransitionUse.ShaderFile(name, game) is null && edit.HasChanged)
            {
                edit.Doubt($"The game no longer has the effect '{name}', so it is stopped.");
                effects = effects.Without(key);
            }
            else if (effect != saved)
                effects = effects.Without(key).With(RenamedKey(key, saved, effect), effect);
        }
        return effects == running.Effects ? running : running with { Effects = effects };
    }

    // An effect runs under its name, with its target or its instance after a '#'.
    private static string RenamedKey(string key, EffectState saved, EffectState effect) => string.Join('#', key.Split('#')
        .Select(part => part.Equals(saved.Name, StringComparison.OrdinalIgnoreCase) ? effect.Name
            : part.Equals(saved.Target, StringComparison.OrdinalIgnoreCase) ? effect.Target
            : part));

    /// <summary>The files that the script asks for up to the saved line, the latest first.</summary>
    private IEnumerable<Request> Earlier()
    {
        if (place.Script is not { } script)
            return [];
        if (!requests.TryGetValue(script, out var all))
        {
            requests[script] = all = [];
            for (var step = script.StepCount - 1; step >= 0; step--)
                foreach (var file in edit.NewFacts().Add(script, step, step + 1).Files)
                    all.Add(new(step, script.CommandAt(step), file));
        }

        var last = place.Step;
        return all.Where(request => request.Step <= last);
    }

    private sealed record Request(int Step, string? Command, string File);
}
