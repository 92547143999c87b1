namespace Footlight.Ink;

/// <summary>
/// Parses one file into a story's tree. This part reads knots and statements; the others read declarations, weave, text,
/// braces and expressions. After a fault it goes on with the next line, so that one pass finds many.
/// </summary>
internal sealed partial class Parser(Scanner scan, SyntaxTree tree, Includes includes)
{
    private const int MostProblems = 200;

    private Scene scene = tree.Root, knot = tree.Root;

    public void ParseFile()
    {
        while (!scan.SkipBlankLines().IsAtEnd && !HasGivenUp)
        {
            if (scan.Next == '=')
                Recovering(ReadHeading);
            else
                Recovering(() => ReadStatement(scene.Body, inBlock: false));
        }
    }

    /// <summary>The statements of one branch of a multi-line conditional or sequence.</summary>
    private List<Node> ReadBlock()
    {
        List<Node> body = [];
        while (!scan.SkipBlankLines().IsAtEnd && scan.Next is not ('}' or '=') && !SeesDash && !HasGivenUp)
            Recovering(() => ReadStatement(body, inBlock: true));

        return body;
    }

    private bool HasGivenUp => tree.Diagnostics.Count - tree.Todos >= MostProblems;

    private bool SeesDash => scan.Next == '-' && scan[1] != '>';

    private void Recovering(Action read)
    {
        var start = scan.At;
        var outer = (isInChoice, isInString, isInTag);
        isInChoice = false;
        isInString = false;
        isInTag = false;
        try
        { read(); }
        catch (SyntaxFault fault)
        {
            Report(fault.Problem);
            // A brace that was never closed gives up at the next heading, which must not be lost with it.
            if (scan.Next != '=' || scan.At == start || scan.Text[scan.At - 1] != '\n')
                scan.TakeRestOfLine();
        }
        (isInChoice, isInString, isInTag) = outer;
    }

    private void Report(Diagnostic problem)
    {
        tree.Diagnostics.Add(problem);
        if (problem.Code == InkProblems.Todo.Code)
            tree.Todos++;
    }

    private void ReadHeading()
    {
        var start = scan.At;
        while (scan.Take("="))
        { }

        var isKnot = scan.At - start > 1;
        var isFunction = scan.SkipSpaces().TakeWord("function");
        var parent = isKnot ? tree.Root : knot;
        var name = ReadNewName(isKnot ? "the name of a knot" : "the name of a stitch");
        var code = new Container(name) { Label = name, IsScene = true, Where = scan.From(start) };
        scene = new(code, parent) { IsFunction = isFunction, Parameters = ReadParameters() };
        if (isKnot)
            knot = scene;

        scene.Temps.UnionWith(scene.Parameters.Select(parameter => parameter.Name));
        if (parent.IsFunction)
            Report(Problems.Syntax.At(code.Where, "A function cannot have stitches."));
        if (!parent.Children.TryAdd(name, scene))
            ReportTwice(name, code.Where, parent.Children[name].Code.Where);

        while (scan.SkipSpaces().Take("="))
        { }

        EndLine(inBlock: false);
    }

    private List<Parameter> ReadParameters()
    {
        List<Parameter> parameters = [];
        if (!scan.SkipSpaces().Take("(") || scan.SkipSpaces().Take(")"))
            return parameters;

        do
        {
            var isRef = scan.SkipSpaces().TakeWord("ref");
            scan.Take("->");
            var name = ReadNewName("the name of a parameter");
            if (parameters.Exists(other => other.Name == name))
                throw scan.Fault($"There are two parameters called '{name}'.");

            parameters.Add(new(name, isRef));
        }
        while (scan.SkipSpaces().Take(","));
        scan.Expect(")", "',' or ')'");
        return parameters;
    }

    private void ReadStatement(List<Node> body, bool inBlock)
    {
        // What follows a gather on its line is a statement of its own.
        if (SeesDash)
        {
            body.Add(ReadGather());
            return;
        }

        if (scan.Next is '*' or '+')
            body.Add(ReadChoice());
        else if (scan.Take("~"))
            ReadLogic(body);
        else if (scan.Sees("->") || scan.Sees("<-"))
            ReadDiverts(body);
        else if (!inBlock && scan.Next is '}' or '|')
            PassOverStray();
        else if (!TryReadDeclaration())
            ReadTextLine(body);

        EndLine(inBlock);
    }

    // Ink's own compiler says nothing of this, and drops the rest of the file.
    private void PassOverStray()
    {
        Report(Problems.LikelyMistake.At(scan.Here, $"This '{scan.Next}' is in no braces, so its line is left out.",
            $"To show it, write '\\{scan.Next}'."));
        scan.TakeRestOfLine();
    }

    private void EndLine(bool inBlock)
    {
        if (scan.SkipSpaces().Next != '\n' && !(inBlock && scan.Next == '}'))
            throw scan.Expected("the end of the line");
    }

    private void ReadLogic(List<Node> body)
    {
        var where = scan.SkipSpaces().Here;
        var callsBefore = callsRead;
        body.Add((scan.TakeWord("return") ? new ReturnNode(scan.Next == '\n' ? null : ExpectTerm()) : ReadEffect()) with
        {
            Where = where,
        });
        // Whatever a function prints from a logic line makes a line of its own.
        if (callsRead > callsBefore)
            body.Add(new TextNode("\n") { Where = where });
    }

    private Node ReadEffect()
    {
        var start = scan.At;
        var declares = scan.TakeWord("temp");
        var where = scan.Here;
        if ((declares ? ReadNewName("the name of a variable") : scan.TakeName()) is { } name)
        {
            if (declares)
                scene.Temps.Add(name);
            if (!scan.SkipSpaces().Sees("==") && scan.Take("="))
                return new Assignment(name, ExpectTerm(), declares);
            if (declares)
                throw scan.Expected("'=' and a first value");

            if (scan.Next is '+' or '-' && (scan[1] == '=' || scan[1] == scan.Next))
            {
                var op = scan.Next == '+' ? Operator.Add : Operator.Subtract;
                var isStep = scan[1] != '=';
                scan.At += 2;
                return new Assignment(name,
                    new Chain(new NameTerm(name) { Where = where }, [(op, isStep ? new Literal(1) : ExpectTerm())]), false);
            }
        }

        scan.At = start;
        if (ReadTerm() is CallTerm call)
            return new CallStatement(call);

        scan.At = start;
        throw scan.Expected("an assignment, a function call or 'return' after '~'");
    }
}
