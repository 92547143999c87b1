using System.Numerics;
using static System.FormattableString;

namespace Footlight.Tools.Tests;

/// <summary>
/// An object of a prefab that is made for a test. Its own id is that of its game object; its components' follow.
/// </summary>
internal sealed record Ui(int Id, string Name)
{
    public const string Image = "fe87c0e1cc204ed48ad3b37840f39efc", Text = "5f7201a12d95ffc409449d95f23cf332";
    public const string Button = "4e29b1a8efbd4b44bb3f3716e73f07ff", PlayScript = "5975c9748a52c8d43b34c8d7c428cacd";
    public const string Column = "59f8146938fff824cb5fd77236b75775", Row = "30649d3a9faa99c48a7b1166b86bf2a0";
    public const string Grid = "8a8695521f0d02e499659fee002a26c2", Fitter = "3245ec927659c4140ac4f8d17403cc18";
    public const string Panel = "24c749d0c675d3940923d50f77b241d4", Element = "306cc8c2b49d7114eaa3623786fc2126";

    public Vector2 Min { get; init; } = new(0.5f);

    public Vector2 Max { get; init; } = new(0.5f);

    public Vector2 Pivot { get; init; } = new(0.5f);

    public Vector2 At { get; init; }

    public Vector2 Size { get; init; } = new(200, 100);

    public Vector2 Scale { get; init; } = Vector2.One;

    public float Radians { get; init; }

    public bool IsActive { get; init; } = true;

    public List<(string Script, string Fields)> Components { get; init; } = [];

    public List<Ui> Children { get; init; } = [];

    /// <summary>An event with one call.</summary>
    public static string Calls(string name, int target, string method, int mode = 1, string arguments = "{}") =>
        $"{name}:\n  m_PersistentCalls:\n    m_Calls:\n    - m_Target: {{fileID: {target}}}\n      m_MethodName: {method}\n"
        + $"      m_Mode: {mode}\n      m_Arguments: {arguments}\n      m_CallState: 2";

    public Ui With(string script, string fields = "") => this with { Components = [.. Components, (script, fields)] };

    public Ui Holding(params Ui[] children) => this with { Children = [.. Children, .. children] };

    public Ui Stretched() => this with { Min = default, Max = Vector2.One, Size = default };

    public Ui Painted(string rgb, string more = "") =>
        With(Image, $"m_Color: {{r: {rgb[0]}, g: {rgb[1]}, b: {rgb[2]}, a: 1}}\n{more}");

    public Ui Saying(string words, string more = "") => With(Text, $"m_Text: {words}\nm_FontData:\n  m_FontSize: 30\n  {more}");

    /// <summary>Makes it a button that plays some lines.</summary>
    public Ui Playing(string lines) =>
        With(Button, Calls("m_OnClick", Id + Components.Count + 3, "Play")).With(PlayScript, $"scriptText: \"{lines}\"");

    public string Yaml(int father = 0)
    {
        static string Pair(Vector2 pair) => Invariant($"{{x: {pair.X}, y: {pair.Y}}}");

        var transform = $"m_GameObject: {{fileID: {Id}}}\nm_Father: {{fileID: {father}}}\n"
            + $"m_Children: [{string.Join(", ", Children.Select(child => $"{{fileID: {child.Id + 1}}}"))}]\n"
            + $"m_AnchorMin: {Pair(Min)}\nm_AnchorMax: {Pair(Max)}\nm_Pivot: {Pair(Pivot)}\nm_AnchoredPosition: {Pair(At)}\n"
            + $"m_SizeDelta: {Pair(Size)}\nm_LocalScale: {Pair(Scale)}\n"
            + Invariant($"m_LocalRotation: {{x: 0, y: 0, z: {MathF.Sin(Radians / 2)}, w: {MathF.Cos(Radians / 2)}}}");
        return UnityFixture.Object("GameObject", Id, $"m_Name: {Name}\nm_IsActive: {(IsActive ? 1 : 0)}")
            + UnityFixture.Object("RectTransform", Id + 1, transform)
            + string.Concat(Components.Select((component, index) => UnityFixture.Object("MonoBehaviour", Id + 2 + index,
                $"m_GameObject: {{fileID: {Id}}}\nm_Script: {{fileID: 11500000, guid: {component.Script}}}\n{component.Fields}")))
            + string.Concat(Children.Select(child => child.Yaml(Id + 1)));
    }
}
