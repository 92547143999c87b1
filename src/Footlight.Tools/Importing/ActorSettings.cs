using System.Numerics;

namespace Footlight.Tools;

/// <summary>
/// Writes the records of characters or backgrounds into <c>game.toml</c>, leaving out what is the default there.
/// </summary>
internal static class ActorSettings
{
    private static readonly string[] Looks = ["center", "left", "right"], Matches = ["crop", "fit", "custom", "disable"];

    /// <param name="actors">The actors of one sort, the unlisted first.</param>
    /// <param name="sharedPoses">The poses that they all have.</param>
    /// <param name="scenePixelsPerUnit">The density that an actor has unless it gives its own.</param>
    /// <param name="tables">Takes a table for each.</param>
    public static void Write(List<UnityActor> actors, UnityValue sharedPoses, float scenePixelsPerUnit, TomlTable tables)
    {
        var usual = Staging(actors[0] with { Metadata = default });
        usual["pixels_per_unit"] = scenePixelsPerUnit;
        var unlisted = Staging(actors[0]);

        // Tables under "*" are merged key by key, so a shared pose that someone replaces has to be given to each by itself.
        HashSet<string> replaced = new(actors.Skip(1).SelectMany(actor => actor.Metadata["Poses"].Items).Select(NameOf),
            StringComparer.OrdinalIgnoreCase);
        foreach (var actor in actors)
        {
            var table = tables.Table(actor.Id);
            var isListed = actor.Id != UnityActor.Unlisted;
            if (isListed)
                WriteOwn(actor, table);

            foreach (var (key, value) in Staging(actor))
                table[key] = value.Equals((isListed ? unlisted : usual)[key]) ? null : value;

            var poses = sharedPoses.Items.Where(pose => replaced.Contains(NameOf(pose)) == isListed);
            foreach (var pose in (isListed ? actor.Metadata["Poses"].Items.Concat(poses) : poses).DistinctBy(NameOf,
                StringComparer.OrdinalIgnoreCase))
                if (NameOf(pose).Length > 0)
                    WritePose(pose, actor, table.Table("poses").Table(NameOf(pose)));

            if (isListed && actor.Metadata["HighlightWhenSpeaking"].Flag == true)
                WriteHighlight(actor.Metadata, table);
        }
    }

    public static float PixelsPerUnitOf(UnityValue record) =>
        record["PixelsPerUnit"].Number is >= 0.01f and <= 10000 and var stated ? stated : 100;

    public static Vector2 PivotOf(UnityActor actor) => actor.Metadata["Pivot"].Vector2 ?? new(0.5f, actor.IsCharacter ? 0 : 0.5f);

    private static OrderedDictionary<string, object> Staging(UnityActor actor)
    {
        var record = actor.Metadata;
        OrderedDictionary<string, object> staging = new()
        {
            ["pivot"] = PivotOf(actor),
            ["pixels_per_unit"] = PixelsPerUnitOf(record),
        };
        if (actor.IsCharacter)
        {
            staging["faces"] = Choose(Looks, record["BakedLookDirection"]) ?? "left";
            staging["highlight"] = record["HighlightWhenSpeaking"].Flag == true;
        }
        else
        {
            staging["match"] = Choose(Matches, record["MatchMode"]) ?? "crop";
            staging["match_ratio"] = Math.Clamp(record["CustomMatchRatio"].Number ?? 0.5f, 0, 1);
        }

        return staging;
    }

    private static void WriteOwn(UnityActor actor, TomlTable table)
    {
        var record = actor.Metadata;
        table.IsDeclared = actor.IsCharacter;
        table["kind"] = actor.Is("Narrator") ? "narrator" : actor.Is("Placeholder") ? "placeholder" : null;
        table["name"] = record["HasName"].Flag == false ? "" : Given(record["DisplayName"]);
        if (record["UseCharacterColor"].Flag == true)
        {
            table["color"] = record["NameColor"].Color is { A: > 0 } name ? name : null;
            table["text_color"] = record["MessageColor"].Color is { A: > 0 } message && message != Scene.Color.White
                ? message
                : null;
        }

        table["printer"] = Given(record["LinkedPrinter"]);
        table["message_sound"] = Given(record["MessageSound"]);
    }

    // The oldest versions have two tints in place of the two poses.
    private static void WriteHighlight(UnityValue record, TomlTable table)
    {
        foreach (var (key, field) in new[] { ("speaking_pose", "Speaking"), ("silent_pose", "NotSpeaking") })
        {
            table[key] = Given(record[field + "Pose"]);
            if (record[field + "Pose"].Exists || record[field + "Tint"].Color is not { } tint)
                continue;

            table[key] = field;
            table.Table("poses").Table(field)["tint"] = tint;
        }
    }

    private static void WritePose(UnityValue pose, UnityActor actor, TomlTable table)
    {
        var state = pose["actorState"];
        var overridden = pose["overriddenProperties"];
        UnityValue Field(string name) =>
            !overridden.Exists || overridden.Items.Any(item => item.Text.Equals(name, StringComparison.OrdinalIgnoreCase))
                ? state[name]
                : default;

        table.IsDeclared = true;
        table["appearance"] = Given(Field("appearance"));

        // The oldest poses have no list of the fields that count. One with a scale of nothing was never filled in.
        if (!overridden.Exists && state["scale"].Vector3 == Vector3.Zero)
            return;

        table["visible"] = Field("visible").Flag;
        table["position"] = Field("position").Vector3;
        table["rotation"] = Field("rotation").Rotation is { } turn ? DegreesOf(turn) : null;
        table["scale"] = Field("scale").Vector3;
        table["tint"] = Field("tintColor").Color is { } tint && (overridden.Exists || tint != default) ? tint : null;
        table["look"] = actor.IsCharacter ? Choose(Looks, Field("lookDirection")) : null;
    }

    // Unity turns about z, then x, then y.
    private static Vector3 DegreesOf(Quaternion turn)
    {
        var m = Matrix4x4.CreateFromQuaternion(turn);
        var radians = new Vector3(MathF.Asin(Math.Clamp(-m.M32, -1, 1)), MathF.Atan2(m.M31, m.M33), MathF.Atan2(m.M12, m.M22));
        return Vector3.Round(Vector3.RadiansToDegrees(radians) * 100) / 100;
    }

    private static string NameOf(UnityValue pose) => pose["name"].Text.Trim();

    private static string? Given(UnityValue value) => value.Text.Trim() is { Length: > 0 } text ? text : null;

    private static string? Choose(string[] names, UnityValue index) => names.ElementAtOrDefault((int)(index.Number ?? -1));
}
