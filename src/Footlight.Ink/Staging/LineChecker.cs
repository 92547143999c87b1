namespace Footlight.Ink;

/// <summary>
/// Tells all that can be known of a line without playing it: its text, its tags, and where play may go from it.
/// </summary>
internal sealed class LineChecker(InkScript script, CheckContext check)
{
    private readonly int line = InkScript.LineOf(check.Here);

    public void Check(InkStep step)
    {
        if (step == InkStep.Act)
        {
            CheckText();
            CheckTags();
            CheckFlow();
        }
        else
            check.MayGoTo(script.PlaceOf(line, InkStep.Act));

        check.Leaves();
        if (check.Here.Step > 0)
            return;

        foreach (var (name, _) in script.Story.Program.SharedGlobals)
        {
            check.Writes(name);
            check.Reads(name);
        }
    }

    private void CheckText()
    {
        foreach (var (text, _, isCaption) in script.Wordings[line])
        {
            var (speaker, appearance, words) = isCaption ? (null, null, text) : Speech.Split(text, check.Service<Game>());
            check.Shows(new(words) { Origin = script.PlaceOf(line, isCaption ? InkStep.Offer : InkStep.Act) }, speaker);
            if (appearance?.Contains('{') == true)
                check.Computes($"{speaker}.*");
            else if (appearance is not null)
                Speech.ChangeAppearance(speaker!, appearance).Check(check);
        }
    }

    private void CheckTags()
    {
        for (var code = script.Story.Lines[line]; !code.IsEmpty; code = code[1..])
        {
            check.Where = code is [{ Op: Op.BeginTag }, var first, ..] ? first.Where : code[0].Where;
            if (code is [{ Op: Op.WholeTag } whole, ..])
                TagRunner.Check(whole.Text, check);
            else if (code is [{ Op: Op.BeginTag }, { Op: Op.Text } text, { Op: Op.EndTag }, ..])
                TagRunner.Check(Output.Tidy(text.Text), check);
            else if (code is [{ Op: Op.BeginTag }, { Op: not Op.EndTag } begun, ..])
                TagRunner.CheckComputed(begun.Text, check);
        }
    }

    private void CheckFlow()
    {
        var lines = script.Story.Lines;
        foreach (var instruction in lines[line])
        {
            if (instruction is { Op: Op.External, Target: null }
                && check.Scenario.Catalog.FindFunction(instruction.Text, instruction.Number) is null)
                check.Report(Problems.UnknownFunction.At(instruction.Where,
                    $"The external function '{instruction.Text}' is not defined.", "Define it in C#, or in ink."));
            if (instruction is { Op: not Op.GetCount, Target: { } target })
                MayGoTo(target.Address);
            if (instruction.Op == Op.Skip)
                MayGoTo(instruction.Owner!.End);
        }

        if (line + 1 < lines.Count && lines[line][^1].Op is not (Op.RunOut or Op.Skip))
            MayGoTo(lines.StartOf(line + 1));
    }

    private void MayGoTo(int address) => check.MayGoTo(script.PlaceAt(address, InkStep.Act));
}
