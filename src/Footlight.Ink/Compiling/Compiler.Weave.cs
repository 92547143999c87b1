namespace Footlight.Ink;

internal sealed partial class Compiler
{
    /// <summary>The end of a choice's or gather's lines, from which flow goes to the next gather.</summary>
    private sealed record LooseEnd(Container Code, WeavePoint? Point, SourceSpan Where, bool HasExit);

    /// <summary>
    /// Compiles statements, arranging the choices and gathers among them. Gives the ends that no gather took up.
    /// </summary>
    private List<LooseEnd> CompileWeave(List<Node> nodes, int depth)
    {
        var outer = into;
        var weave = new Weave(into = new(), exits);
        for (var i = 0; i < nodes.Count; i++)
        {
            if (nodes[i] is not WeavePoint point)
                CompileStatement(nodes[i]);
            else if (point.Depth > depth)
            {
                var end = nodes.FindIndex(i, node => node is WeavePoint other && other.Depth <= depth);
                if (end < 0)
                    end = nodes.Count;

                weave.LooseEnds.AddRange(CompileWeave(nodes[i..end], point.Depth));
                weave.IsOpen = false;
                i = end - 1;
            }
            else if (point is ChoiceNode choice)
                AddChoice(weave, choice);
            else
                AddGather(weave, point);
        }

        Close(weave);
        (into = outer).Merge(weave.Root);
        return weave.LooseEnds;
    }

    private void AddChoice(Weave weave, ChoiceNode choice)
    {
        if (weave.Point is ChoiceNode)
            Close(weave);

        choice.Code.Name = $"c-{weave.Choices++}";
        weave.Section.Branches.Add(choice.Code);
        into = weave.Section;
        where = choice.Where;
        weave.HasChoice = true;
        ForbidInFunction("A function cannot offer choices.");
        var start = CompileOffer(choice);
        Open(weave, choice);
        if (start is not null)
            Borrow(start, "$r2", asString: false);

        CompileAll(choice.After);
    }

    private void AddGather(Weave weave, WeavePoint gather)
    {
        gather.Code.Name = gather.Code.Label ?? $"g-{weave.Gathers++}";
        if (weave.HasChoice)
        {
            Close(weave);
            weave.Root.Branches.Add(gather.Code);
        }
        else
            weave.Section.Add(gather.Code);

        foreach (var end in weave.LooseEnds)
            if (end.Point is not null)
                end.Code.Add(new Instruction(Op.Jump) { Target = gather.Code, Where = end.Where });

        weave.LooseEnds.Clear();
        weave.Section = gather.Code;
        weave.HasChoice = false;
        Open(weave, gather);
    }

    private void Open(Weave weave, WeavePoint point)
    {
        into = point.Code;
        weave.Point = point;
        weave.IsOpen = true;
        weave.ExitsBefore = exits;
        if (point.Where.File is not null)
            where = point.Where;
    }

    private void Close(Weave weave)
    {
        if (weave.IsOpen)
            weave.LooseEnds.Add(new(into, weave.Point, where, exits > weave.ExitsBefore));
    }

    /// <summary>
    /// Compiles what puts a choice on the menu. Gives the container of its start text, which its body runs again.
    /// </summary>
    private Container? CompileOffer(ChoiceNode choice)
    {
        var start = choice.Start.Count == 0 ? null : Within(new("s"), () =>
        {
            CompileAll(choice.Start);
            Emit(new Instruction(Op.Jump) { Via = new(Op.GetTemp) { Text = Machine.ReturnTemp } });
        });
        var flags = (choice.Conditions.Count > 0 ? ChoiceFlags.Condition : 0) | (start is not null ? ChoiceFlags.StartText : 0)
            | (choice.MenuOnly.Count > 0 ? ChoiceFlags.MenuText : 0);
        var offer = Within(new() { Where = where = choice.Where }, () =>
        {
            if (flags != 0)
                Emit(Op.BeginValue);
            if (start is not null)
                Borrow(start, "$r1", asString: true);
            if (choice.MenuOnly.Count > 0)
                CompileString(choice.MenuOnly);

            for (var i = 0; i < choice.Conditions.Count; i++)
            {
                CompileTerm(choice.Conditions[i]);
                if (i > 0)
                    Emit(Operator.And);
            }

            if (flags != 0)
                Emit(Op.EndValue);

            where = choice.Where;
            flags |= (choice.IsFallback ? ChoiceFlags.Fallback : 0) | (choice.IsSticky ? 0 : ChoiceFlags.OnceOnly);
            Emit(Op.Choice, choice.Code).Number = (int)flags;
        });
        if (start is not null)
            offer.Branches.Add(start);

        into.Merge(offer);
        return start;
    }

    /// <summary>Runs a choice's start text and comes back, by way of a temp and not of the call stack.</summary>
    private void Borrow(Container start, string returnName, bool asString)
    {
        var back = new Container(returnName);
        if (!asString)
            Emit(Op.BeginValue);

        Emit(Op.PushTarget, back);
        if (!asString)
            Emit(Op.EndValue);

        Emit(Op.DeclareTemp, Machine.ReturnTemp);
        if (asString)
            Emit(Op.BeginString);

        Emit(Op.Jump, start);
        Emit(back);
        if (asString)
            Emit(Op.EndString);
    }

    /// <summary>Compiles the lines of a branch or element, from whose choices there is no gather to go to.</summary>
    private void CompileBlock(List<Node> nodes)
    {
        if (nodes.Find(node => node is WeavePoint) is not WeavePoint first)
        {
            CompileAll(nodes);
            return;
        }

        foreach (var end in CompileWeave(nodes, first.Depth))
        {
            if (end is { HasExit: false, Point: { } choice })
                tree.Diagnostics.Add(Problems.Syntax.At(choice.Where, "A choice inside braces must end with a divert."));
        }

        exits++;
    }

    private void WarnOfLooseEnds(List<LooseEnd> ends)
    {
        foreach (var end in ends)
        {
            if (!end.HasExit && !scene.IsFunction && scene.Body.Count > 0)
                tree.Diagnostics.Add(
                    Problems.LikelyMistake.At(end.Where, "The flow runs out here.", "Add a divert, '-> DONE' or '-> END'."));
        }
    }

    private sealed class Weave(Container root, int exitsBefore)
    {
        public Container Root { get; } = root;

        /// <summary>Where the next choice goes: the latest gather, or the root.</summary>
        public Container Section { get; set; } = root;

        public List<LooseEnd> LooseEnds { get; } = [];

        /// <summary>The choice or gather whose lines are being compiled.</summary>
        public WeavePoint? Point { get; set; }

        /// <summary>False once those lines have run into a deeper weave, whose own ends then stand for theirs.</summary>
        public bool IsOpen { get; set; } = true;

        public int ExitsBefore { get; set; } = exitsBefore;

        public bool HasChoice { get; set; }

        public int Choices { get; set; }

        public int Gathers { get; set; }
    }
}
