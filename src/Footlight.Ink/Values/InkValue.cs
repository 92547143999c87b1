using System.Globalization;

namespace Footlight.Ink;

/// <summary>What an <see cref="InkValue"/> holds. Operands are promoted along Bool, Int, Float and String.</summary>
public enum InkKind
{
    /// <summary>Nothing: what a function without a return value gives.</summary>
    Void,

    /// <summary>True or false.</summary>
    Bool,

    /// <summary>A 32-bit whole number.</summary>
    Int,

    /// <summary>A 32-bit floating-point number.</summary>
    Float,

    /// <summary>Text.</summary>
    String,

    /// <summary>A set of list items.</summary>
    List,

    /// <summary>A divert target.</summary>
    Target,
}

/// <summary>The value of an ink variable or expression.</summary>
public readonly record struct InkValue
{
    // Two kinds exist only inside the machine: a ref parameter, and the tag of a choice that is being put together.
    internal const InkKind ReferenceKind = (InkKind)100, TagKind = (InkKind)101;

    internal InkValue(InkKind kind, int bits, object? payload = null)
    {
        Kind = kind;
        Bits = bits;
        Payload = payload;
    }

    /// <summary>What it holds.</summary>
    public InkKind Kind { get; }

    /// <summary>The value as a number: 1 and 0 for true and false, and null for what is no number.</summary>
    public double? AsNumber => Kind is InkKind.Bool or InkKind.Int ? Bits : Kind == InkKind.Float ? Float : null;

    /// <summary>The full names of a list's items, such as <c>Gem.opal</c>, in order. Empty for any other value.</summary>
    public IReadOnlyList<string> Items => Kind == InkKind.List ? Array.ConvertAll(List.Sorted(), item => item.FullName) : [];

    internal int Bits { get; }

    internal object? Payload { get; }

    internal float Float => Kind == InkKind.Float ? BitConverter.Int32BitsToSingle(Bits) : Bits;

    internal ItemSet List => (ItemSet)Payload!;

    internal Instruction Target => Payload as Instruction ?? throw Mismatch("a divert target");

    internal int Int => Kind == InkKind.Int ? Bits : throw Mismatch("a whole number");

    internal bool IsTrue => Kind switch
    {
        InkKind.Bool or InkKind.Int or InkKind.Float => Float != 0,
        InkKind.String => ToString().Length > 0,
        InkKind.List => List.Items.Length > 0,
        _ => throw Mismatch("a condition"),
    };

    internal string Description => Kind switch
    {
        InkKind.Void => "nothing (is a '~ return' missing?)",
        InkKind.String => $"the text \"{this}\"",
        InkKind.List => $"the list ({this})",
        InkKind.Target => $"the divert target {this}",
        _ => $"the value {this}",
    };

    /// <summary>Wraps true or false.</summary>
    public static implicit operator InkValue(bool value) => new(InkKind.Bool, value ? 1 : 0);

    /// <summary>Wraps a whole number.</summary>
    public static implicit operator InkValue(int value) => new(InkKind.Int, value);

    /// <summary>Wraps a floating-point number.</summary>
    public static implicit operator InkValue(float value) => new(InkKind.Float, BitConverter.SingleToInt32Bits(value));

    /// <summary>Wraps text.</summary>
    public static implicit operator InkValue(string value) => new(InkKind.String, 0, value ?? "");

    /// <summary>The value as a story prints it.</summary>
    public override string ToString() => Kind switch
    {
        InkKind.Bool => Bits != 0 ? "true" : "false",
        InkKind.Int => Bits.ToString(CultureInfo.InvariantCulture),
        InkKind.Float => Float.ToString(CultureInfo.InvariantCulture),
        InkKind.Target => $"-> {(Target as Container ?? Target.Owner)?.Title}",
        _ => Payload?.ToString() ?? "",
    };

    internal static InkValue Of(ItemSet list) => new(InkKind.List, 0, list);

    internal static InkValue Of(Instruction target) => new(InkKind.Target, 0, target);

    /// <summary>Equal lists may still differ in their origins and their order. Identical ones do not.</summary>
    internal bool IsIdenticalTo(InkValue other) => Kind == InkKind.List ? Payload == other.Payload : this == other;

    internal StoryException Mismatch(string wanted) => new(Problems.WrongType, $"Expected {wanted}, but found {Description}.");
}
