namespace Footlight.Engine;

/// <summary>
/// Turns a screen's template into tags for the state as it is now. This part follows the template's conditions, loops
/// and parts.
/// What a window does beyond that, or a tool with no window, is left to a subclass.
/// </summary>
internal abstract partial class ScreenExpander(GameSession session)
{
    /// <summary>Loops and parts multiply, so a few lines could otherwise fill the memory.</summary>
    private const int MostSteps = 20_000;

    /// <summary>So much text counts as one element.</summary>
    private const int LettersInStep = 100;

    private const int MostDepth = 100;

    private StoryContext story = null!;
    private LinkedScreen screen = null!;
    private int steps;
    private int depth;

    /// <summary>The templates that have had a hand in the tags, the screen's own first.</summary>
    public List<ScreenTemplate> Used { get; } = [];

    protected GameSession Session => session;

    public List<Tag?> Expand(LinkedScreen linked, ScreenScope scope)
    {
        List<Tag?> tags = [];
        session.Player.Peek(context =>
        {
            story = context;
            AddScreen(linked, scope, tags);
            return default;
        });
        return tags;
    }

    /// <summary>Adds the tags of a whole file, such as that of a button.</summary>
    protected void AddScreen(LinkedScreen linked, ScreenScope scope, List<Tag?> into)
    {
        var outer = screen;
        screen = linked;
        foreach (var problem in linked.Problems)
            story.Report(problem);

        AddTemplate(linked.Template, new(scope, null), into);
        screen = outer;
    }

    private void AddTemplate(ScreenTemplate template, Spot spot, List<Tag?> into)
    {
        if (!Used.Contains(template))
            Used.Add(template);

        var variables = spot.Scope.Memory.Variables;
        foreach (var (name, first) in template.Variables)
            if (!variables.ContainsKey(name))
                variables[name] = Evaluate(first, spot.Scope);

        AddAll(template.Nodes, spot, into);
    }

    private void AddAll(List<TemplateNode> nodes, Spot spot, List<Tag?> into)
    {
        var hasShown = false;
        depth++;
        foreach (var node in nodes)
        {
            if (steps > MostSteps)
                break;
            if (node.Text is not null)
                AddText(node, spot.Scope, into);
            else if (!node.IsElse || !hasShown)
                hasShown = node.Loop is { } loop ? AddEach(node, loop, spot, into) : AddOne(node, spot, into);
        }

        depth--;
    }

    /// <summary>Says whether any item showed.</summary>
    private bool AddEach(TemplateNode node, TemplateLoop loop, Spot spot, List<Tag?> into)
    {
        var scope = spot.Scope;
        var list = ListOf(loop, scope);
        var first = Math.Max(0, loop.Skip is null ? 0 : WholeNumber(loop.Skip, scope));
        var end = loop.Take is null ? list.Count : Math.Min(list.Count, first + WholeNumber(loop.Take, scope));
        var hasShown = false;
        for (var i = first; i < end && steps <= MostSteps; i++)
        {
            var item = list.ItemAt(i);
            hasShown |= AddOne(node,
                spot with { Scope = scope.With(loop.Variable, item, (item as ScreenRecord)?.Key ?? i) }, into);
        }

        return hasShown;
    }

    private ScreenList ListOf(TemplateLoop loop, ScreenScope scope)
    {
        if (loop.End is null)
            return scope.Find(loop.Source.Code) as ScreenList ?? ScreenList.Empty;

        var first = WholeNumber(loop.Source, scope);
        return new(Math.Max(0, WholeNumber(loop.End, scope) - first + 1), i => first + i);
    }

    /// <summary>Says whether its condition held.</summary>
    private bool AddOne(TemplateNode node, Spot spot, List<Tag?> into)
    {
        if (!Spend(depth > MostDepth ? MostSteps : node.Steps))
            return true;

        if (node.With is var (name, value))
            spot = spot with { Scope = spot.Scope.With(name, DataOf(value, spot.Scope)) };
        if (node.Condition is { } condition && !Holds(condition, spot.Scope))
            return false;

        if (node.Name == "template")
            AddAll(node.Children, spot, into);
        else if (node.Name == "part")
            AddPart(node, spot, into);
        else if (node.Name == "slot")
            AddSlot(node, spot, into);
        else
            into.Add(node.IsConstant ? node.Constant ?? ConstantOf(node, spot) : TagOf(node, spot));

        return true;
    }

    /// <summary>Makes a tag that is kept, and notes what it costs each time that it is shown.</summary>
    private Tag ConstantOf(TemplateNode node, Spot spot)
    {
        var before = steps;
        var tag = TagOf(node, spot) with { Key = node };
        if (steps <= MostSteps)
        {
            node.Constant = tag;
            node.Steps = 1 + steps - before;
        }

        return tag;
    }

    /// <summary>Says whether the screen has room for so many more elements, and reports it if not.</summary>
    private bool Spend(int cost)
    {
        steps = Math.Min(steps + cost, MostSteps + 1);
        if (steps > MostSteps)
        {
            story.Report(Problems.EndlessLoop.At(new(screen.Template.File.Path),
                "This screen has too many elements, or too much text.", "Show a page at a time, with 'skip' and 'take'."));
        }

        return steps <= MostSteps;
    }

    private void AddPart(TemplateNode use, Spot spot, List<Tag?> into)
    {
        if (use["name"] is not { } name || !screen.Parts.TryGetValue(name.Value.Wording, out var part) || spot.IsIn(part))
            return;

        var scope = spot.Scope;
        foreach (var parameter in use.Attributes)
        {
            if (parameter != name)
                scope = scope.With(parameter.Name, parameter.Value.Only is { } only
                    ? DataOf(only, spot.Scope)
                    : ValueOf(use, parameter, spot.Scope));
        }

        AddTemplate(part, new(scope, new(part, use, spot)), into);
    }

    /// <summary>What stands between a part's tags goes here, with the names of the place where it was written.</summary>
    private void AddSlot(TemplateNode slot, Spot spot, List<Tag?> into)
    {
        if (spot.Call is { Use.Children.Count: > 0 } call)
            AddAll(call.Use.Children, call.From, into);
        else
            AddAll(slot.Children, spot, into);
    }

    private object DataOf(ScreenExpression expression, ScreenScope scope) =>
        (expression.IsName && expression.Code.Contains('.') ? scope.Find(expression.Code) : null)
        ?? (expression.IsName ? scope.Local(expression.Code) : null)
        ?? Evaluate(expression, scope);

    /// <summary>A line that reads "0" or "false" is still a line.</summary>
    private bool Holds(ScreenExpression condition, ScreenScope scope) => DataOf(condition, scope) switch
    {
        TaggedText tagged => tagged.Text.Length > 0,
        var data => ScreenValues.ToValue(data).IsTrue,
    };

    private int WholeNumber(ScreenExpression expression, ScreenScope scope) =>
        (int)Math.Clamp(Evaluate(expression, scope).AsNumber ?? 0, -1e8, 1e8);

    /// <summary>An expression that fails is reported, and gives the unset value.</summary>
    private Value Evaluate(ScreenExpression expression, ScreenScope scope)
    {
        try
        {
            story.Locals = scope;
            return expression.Expression.Evaluate(story);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            story.Report(CodeFaults.Describe(fault, expression.Where));
            return default;
        }
    }

    /// <summary>A place in the expansion: the names in reach, and the use of the part that it is in, if any.</summary>
    private sealed record Spot(ScreenScope Scope, PartCall? Call)
    {
        public bool IsIn(ScreenTemplate part) => Call is not null && (Call.Part == part || Call.From.IsIn(part));
    }

    private sealed record PartCall(ScreenTemplate Part, TemplateNode Use, Spot From);
}
