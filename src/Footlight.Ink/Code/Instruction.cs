namespace Footlight.Ink;

/// <summary>What an instruction does. These follow ink's compiled format, with names already told apart and looked up.</summary>
/// <remarks>Saves hold these numbers, so they must never change.</remarks>
internal enum Op : byte
{
    // Structure. Enter opens a container. The linker adds Skip and RunOut around the containers that flow must not fall into.
    Enter, Skip, RunOut, Nothing,

    // Output, and the value stack.
    Text, Glue, BeginTag, EndTag, WholeTag, BeginString, EndString, BeginValue, EndValue, Push, PushTarget, Print, Pop, Duplicate,

    // Variables and built-in functions.
    GetGlobal, GetTemp, SetGlobal, SetTemp, DeclareTemp, ReferToGlobal, ReferToTemp, GetCount, Operate,
    ChoiceCount, Turns, TurnsSince, ReadCount, Passes, Shuffle, Random, SeedRandom, ListItem, ListRange, ListRandom,

    // Flow. Jump, Call and Tunnel go to their Target or, with none, to the target that Via reads.
    Jump, JumpIf, Call, Tunnel, External, Return, TunnelReturn, Thread, Choice, Done, End,
}

[Flags]
internal enum ChoiceFlags { None = 0, Condition = 1, StartText = 2, MenuText = 4, Fallback = 8, OnceOnly = 16 }

/// <summary>
/// One instruction. It is built into a tree of containers, and never changes once the linker has laid that flat.
/// </summary>
internal class Instruction(Op op)
{
    public Op Op { get; set; } = op;

    /// <summary>The text to output, or the name of a variable or external function.</summary>
    public string Text { get; init; } = "";

    /// <summary>An operator, choice flags, a global's slot or a number of arguments.</summary>
    public int Number { get; set; }

    public InkValue Value { get; set; }

    public Instruction? Target { get; set; }

    /// <summary>For a jump through a variable: the instruction that reads it.</summary>
    public Instruction? Via { get; init; }

    public SourceSpan Where { get; set; }

    public int Address { get; set; }

    public Container? Owner { get; set; }
}
