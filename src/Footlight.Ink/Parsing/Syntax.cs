namespace Footlight.Ink;

/// <summary>A piece of parsed ink.</summary>
internal abstract record Node
{
    public SourceSpan Where { get; init; }
}

internal abstract record Term : Node;

internal sealed record Literal(InkValue Value) : Term;

internal sealed record QuotedText(List<Node> Content) : Term;

/// <summary>A variable, constant, list item or visit count.</summary>
internal sealed record NameTerm(string Name) : Term;

internal sealed record ListTerm(List<NameTerm> Items) : Term;

internal sealed record TargetTerm(string Name) : Term;

internal sealed record CallTerm(string Name, List<Term> Arguments) : Term;

internal sealed record Prefixed(Operator Operator, Term Operand) : Term;

/// <summary>Operators applied from left to right. Keeping them in a list keeps a long sum from being a deep tree.</summary>
internal sealed record Chain(Term First, List<(Operator Operator, Term Operand)> Rest) : Term;

internal sealed record TextNode(string Text) : Node;

/// <summary>Glue, or the beginning or end of a tag.</summary>
internal sealed record Mark(Op Op) : Node;

internal sealed record PrintNode(Term Value) : Node;

internal sealed record DivertNode(string Name, List<Term> Arguments, Op Op = Op.Jump) : Node;

internal sealed record TunnelReturnNode(DivertNode? Onwards) : Node;

internal sealed record ReturnNode(Term? Value) : Node;

internal sealed record Assignment(string Name, Term Value, bool Declares) : Node;

internal sealed record CallStatement(CallTerm Call) : Node;

/// <summary>One branch of a conditional. With no condition of its own it is the true branch, or the else.</summary>
internal sealed record Branch(Term? Condition, bool IsElse, List<Node> Body) : Node;

internal sealed record Conditional(Term? Subject, List<Branch> Branches, bool IsInline) : Node;

[Flags]
internal enum SequenceKind { None = 0, Stopping = 1, Cycle = 2, Once = 4, Shuffle = 8 }

internal sealed record Sequence(SequenceKind Kind, List<List<Node>> Elements) : Node;

/// <summary>A choice or gather. Its container exists from the start, so that diverts can be aimed at it in any order.</summary>
internal abstract record WeavePoint(int Depth, Container Code) : Node;

internal sealed record GatherNode(int Depth, Container Code) : WeavePoint(Depth, Code);

internal sealed record ChoiceNode(
    int Depth, Container Code, bool IsSticky, List<Term> Conditions, List<Node> Start, List<Node> MenuOnly, List<Node> After,
    bool IsFallback) : WeavePoint(Depth, Code);

internal sealed record Parameter(string Name, bool IsRef);

/// <summary>A knot, stitch or function, or the top of the story.</summary>
internal sealed class Scene(Container code, Scene? parent)
{
    public Container Code { get; } = code;

    public Scene? Parent { get; } = parent;

    public bool IsFunction { get; init; }

    public List<Parameter> Parameters { get; init; } = [];

    public List<Node> Body { get; } = [];

    public HashSet<string> Temps { get; } = [];

    public OrderedDictionary<string, Scene> Children { get; } = [];

    public Dictionary<string, Container> Labels { get; } = [];
}

/// <summary>All that was parsed from a story's files.</summary>
internal sealed class SyntaxTree(string file)
{
    public Scene Root { get; } = new(new() { Where = new(file, 1) }, null);

    public OrderedDictionary<string, Term> Globals { get; } = [];

    /// <summary>Where each global was written, from where a divert target in its first value is looked for.</summary>
    public Dictionary<string, Scene> HomesOfGlobals { get; } = [];

    public Dictionary<string, Term> Constants { get; } = [];

    /// <summary>How many arguments each external function takes.</summary>
    public Dictionary<string, int> Externals { get; } = [];

    public ListTable Lists { get; } = new();

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>How many of the diagnostics are only the writer's notes.</summary>
    public int Todos { get; set; }

    /// <summary>The dotted names that the compiler has resolved.</summary>
    public List<ResolvedPath> Paths { get; } = [];
}

/// <summary>
/// A dotted name as it was written, and the knot, stitch or label that each of its parts stands for. Editors follow these.
/// </summary>
internal sealed record ResolvedPath(SourceSpan Where, string Written, List<Container> Targets);
