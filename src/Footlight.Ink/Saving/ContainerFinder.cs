namespace Footlight.Ink;

/// <summary>
/// Finds the knots, labels, choices and sequences that a save names, after they have been renamed,
/// reworded or moved. Their visits are counted, and variables can point at them.
/// </summary>
internal sealed class ContainerFinder(InkScript script, StoryEdit edit)
{
    private readonly Anchors anchors = new(script);
    private readonly Program program = script.Story.Program;
    private readonly LineMap lines = script.Story.Lines;
    private readonly HashSet<Instruction?> offers = [];

    /// <summary>What something in today's story asks the count of.</summary>
    private HashSet<Instruction?> Asked => field ??=
    [
        .. program.Code.Where(each => each.Op is Op.GetCount or Op.PushTarget || IsOnceOnly(each)).Select(each => each.Target),
        .. program.Code.Where(each => each.Op == Op.Passes).Select(each => each.Owner),
    ];

    /// <summary>Finds what <see cref="StateWriter"/> named. Null where it is gone.</summary>
    public Instruction? Find(Datum? name)
    {
        if (name is Datum.Text title)
            return Labelled(title.Value, anchor: null, body: null);
        if (name is not Datum.Table)
            return anchors.Read(name) ?? Guess(name, IsSequence, "A sequence");

        var label = (name["label"] as Datum.Text)?.Value;
        if (name["choice"] is not { } offer)
            return Labelled(label ?? "", name["at"], name["body"]);
        return (label is null ? null : program.Titles.GetValueOrDefault(label)) ?? Offer(offer, name["body"])?.Target;
    }

    /// <summary>Finds the instruction that offers a choice. One with a new caption is known by its body.</summary>
    public Instruction? Offer(Datum? anchor, Datum? body)
    {
        var offer = FindOffer(anchor, body);
        offers.Add(offer);
        return offer;
    }

    /// <summary>Whether a choice of today's story is one that the save has named so far.</summary>
    public bool HasFound(Instruction offer) => offers.Contains(offer);

    private Instruction? FindOffer(Datum? anchor, Datum? body)
    {
        var same = anchors.Read(anchor) is { Op: Op.Choice } found ? found : null;
        if (body is null || Anchors.LineOf(anchor)?.Match == Match.Exact)
            return same ?? Guess(anchor, heir => heir.Op == Op.Choice, "A choice");

        var sketch = Excerpt.ReadHex(body);
        bool HasSameBody(Instruction offer) =>
            offer is { Op: Op.Choice, Target: Container own } && Fingerprint.AreAlike(lines.SketchOfBody(own), sketch);

        if (same is not null)
            return HasSameBody(same) ? same : Namesakes(same).FirstOrDefault(HasSameBody) ?? same;
        if (anchors.Heirs(anchor, HasSameBody) is [var inPlace])
            return Recaptioned(inPlace);
        if (NewOffersNear(anchor).Where(HasSameBody).ToList() is [{ Target: Container moved } only] && lines.HasBody(moved))
            return Recaptioned(only);

        // Neither its words nor its body are left. Whatever stands there now is another choice, or may be.
        Guess(anchor, heir => heir.Op == Op.Choice, "A choice");
        return null;
    }

    private static bool IsOnceOnly(Instruction instruction) =>
        instruction.Op == Op.Choice && ((ChoiceFlags)instruction.Number).HasFlag(ChoiceFlags.OnceOnly);

    private bool IsSequence(Instruction instruction) =>
        instruction is not Container { Label: not null } && !program.Offers.ContainsKey(instruction);

    private Instruction? Labelled(string title, Datum? anchor, Datum? body)
    {
        var named = program.Titles.GetValueOrDefault(title);
        var found = anchors.Read(anchor) is Container { Label: not null } each && (named is null || each.IsScene) ? each : null;
        if (named is not null)
            return found is null || found == named ? named : Moved(found);

        // A knot that has no line of its own, as when two routes share a scene, may be any that reads like it. So may one
        // whose title was taken for a similar title over other words.
        var sketch = body is null ? 0 : Excerpt.ReadHex(body);
        bool ReadsAlike(Container other) => lines.HasBody(other) && Fingerprint.AreAlike(lines.SketchOfBody(other), sketch);

        if (found is not null && ReadsAlike(found))
            return Moved(found);
        if (found is null && Retitled(title) is { } retitled)
            return retitled;

        var lookalikes = program.Titles.Values.Where(other => IsUnknown(other) && ReadsAlike(other)).ToList();
        if (lookalikes.Count == 0)
            return found is null ? Guess(anchor, heir => heir is Container { Label: not null }, $"'{title}'") : Moved(found);

        edit.Doubt($"'{title}' is gone, and may be '{lookalikes[0].Title}' now.");
        return lookalikes is [var only] ? only : null;
    }

    /// <summary>Follows a title whose knot or stitch was renamed, if the save remembers that one's first line.</summary>
    private Container? Retitled(string title)
    {
        for (var end = title.Length; end > 0; end = title.LastIndexOf('.', end - 1))
        {
            if (edit.Find(LineMap.ContentOfScene(title[..end])) is { Match: not Match.Approximate } found
                && found.Script == script
                && lines[found.Line][0] is Container scene)
                return program.Titles.GetValueOrDefault(scene.Title + title[end..]);
        }
        return null;
    }

    /// <summary>What stands in the place of something that was not found. The player is told, if that matters.</summary>
    private Instruction? Guess(Datum? anchor, Func<Instruction, bool> fits, string what)
    {
        var heirs = anchors.Heirs(anchor, fits);
        var at = Anchors.LineOf(anchor);
        var isKnownGone = at is { Match: not Match.Approximate } or { Gap: not null };
        if (!isKnownGone || heirs.Exists(heir => Asked.Contains(heir.Op == Op.Choice ? heir.Target : heir)))
        {
            var near = at is { Place.Exists: true } ? $" near {at.Place}" : "";
            edit.Doubt($"{what}{near} has changed too much to be sure of its visits.");
        }
        return heirs is [var only] ? only : null;
    }

    /// <summary>The choices that stand with one, and have its caption.</summary>
    private IEnumerable<Instruction> Namesakes(Instruction offer) =>
        (offer.Target!.Owner?.Branches ?? []).Select(program.Offers.GetValueOrDefault).OfType<Instruction>()
            .Where(other => lines.Contents[lines.LineAt(other.Address)] == lines.Contents[lines.LineAt(offer.Address)]);

    private IEnumerable<Instruction> NewOffersNear(Datum? anchor)
    {
        if (Anchors.LineOf(anchor) is not { } at || at.Place.Script != script)
            return [];

        var scene = script.SceneOf(InkScript.LineOf(at.Place));
        return program.Offers.Values.Where(offer => IsUnknown(offer) && script.SceneOf(lines.LineAt(offer.Address)) == scene);
    }

    private bool IsUnknown(Instruction instruction) => !edit.Finder.Knows(script, lines.LineAt(instruction.Address));

    private Instruction Recaptioned(Instruction offer)
    {
        if (IsOnceOnly(offer))
            edit.Guesses.Add(
                $"The choice at {offer.Where.File}:{offer.Where.Line} is taken to be an old one with a new caption.");
        return Moved(offer);
    }

    private Instruction Moved(Instruction found)
    {
        edit.NoteMove();
        return found;
    }
}
