using System.Globalization;
using System.Numerics;

namespace Footlight.Tools;

/// <summary>
/// A value in one of Unity's files, or the absence of one. Keys match in any case, since versions differ in that.
/// </summary>
internal readonly record struct UnityValue(Datum? Data)
{
    public bool Exists => Data is not null;

    public string Text => (Data as Datum.Text)?.Value ?? "";

    public float? Number =>
        float.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && float.IsFinite(number)
            ? number
            : null;

    /// <summary>For a reference: the id of its object within a file. It is 0 for none.</summary>
    public string Id => this["fileID"].Text is { Length: > 0 } id ? id : "0";

    public bool? Flag => Number is { } number ? number != 0 : null;

    public Vector2? Vector2 => Vector3?.AsVector2();

    public Vector3? Vector3 => (this["x"].Number, this["y"].Number) is ({ } x, { } y) ? new(x, y, this["z"].Number ?? 0) : null;

    public Quaternion? Rotation =>
        Vector3 is { } axis && new Quaternion(axis, this["w"].Number ?? 0) is var turn && turn.Length() > 0
            ? Quaternion.Normalize(turn)
            : null;

    public Scene.Color? Color => this["r"].Number is { } red
        ? new(red, this["g"].Number ?? 0, this["b"].Number ?? 0, this["a"].Number ?? 1)
        : null;

    public IEnumerable<UnityValue> Items => ((Data as Datum.Sequence)?.Items ?? []).Select(item => new UnityValue(item));

    public IEnumerable<(string Key, UnityValue Value)> Members =>
        ((Data as Datum.Table)?.Members ?? []).Select(member => (member.Key, new UnityValue(member.Value)));

    public UnityValue this[string key] =>
        Members.FirstOrDefault(member => member.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Value;

    public UnityValue Or(UnityValue other) => Exists ? this : other;
}

/// <summary>One object of an asset or prefab.</summary>
/// <param name="Type">Such as <c>MonoBehaviour</c> or <c>Transform</c>.</param>
/// <param name="Id">The <c>fileID</c> by which others refer to it.</param>
/// <param name="Fields">Its fields.</param>
internal sealed record UnityObject(string Type, string Id, UnityValue Fields)
{
    public bool IsTransform => Type is "Transform" or "RectTransform";

    public ComponentKind Kind { get; } = ComponentKinds.Of(Type, Fields);
}
