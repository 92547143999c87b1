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
            foreach (var tag in WrittenTag.In(script.Story.Lines[line]))
                TagRunner.Check(tag, check);

            CheckFlow();
        }
        else
            check.MayGoTo(script.PlaceOf(line, InkStep.Act));

        check.Leaves();
        if (check.Here.Step > 0)
            return;

        TagFindings.ReportIdle(script, check);
        foreach (var (name, _) in script.Story.Program.SharedGlobals)
        {
            check.Writes(name);
            check.Reads(name);
            if (VariableNames.IsGlobal(name, check.Scenario.Dialect) && InkConfig.Of(check.Service<Game>()).Globals is null)
                WarnOfGlobal(name);
        }
    }

    private void WarnOfGlobal(string name)
    {
        var declared = Array.FindLast(script.Story.Program.Code, each => each.Op == Op.SetGlobal && each.Text == name);
        check.Report(Problems.LikelyMistake.At(declared?.Where ?? check.Where,
            $"'{name}' keeps its value in a new game, because its name starts with 'g_'.",
            "Under [ink] in game.toml, write globals = true if that is meant, or globals = false if it is not."));
    }

    private void CheckText()
    {
        foreach (var (text, _, isCaption) in script.Wordings[line])
        {
            var (speaker, appearance, words) = isCaption ? (null, null, text) : Speech.Split(text, check.Service<Game>());
            check.Shows(new(words) { Origin = script.PlaceOf(line, isCaption ? InkStep.Offer : InkStep.Act) }, speaker);
            foreach (var picture in HtmlText.PicturesIn(words))
            {
                if (picture.Contains('{'))
                    check.Computes("*");
                else
                    new ImageTag().Check(picture, check);
            }

            if (appearance?.Contains('{') == true)
                check.Computes($"{speaker}.*");
            else if (appearance is not null)
                Speech.ChangeAppearance(speaker!, appearance).Check(check);
        }
    }

    private void CheckFlow()
    {
        var lines = script.Story.Lines;
        foreach (var instruction in lines[line])
        {
            if (instruction is { Op: Op.External, Target: null }
                && check.Scenario.Catalog.FindFunction(instruction.Text, instruction.Number) is null)
                check.Report(InkProblems.Unbound(instruction));
            if (instruction is { Op: not Op.GetCount, Target: { } target })
                MayGoTo(target.Address);

            // Past the root's knots there is only the end of the story, which is no jump into the last of them.
            if (instruction is { Op: Op.Skip, Owner: { Owner: not null } owner })
                MayGoTo(owner.End);
        }

        if (line + 1 < lines.Count && lines[line][^1].Op is not (Op.RunOut or Op.Skip))
            MayGoTo(lines.StartOf(line + 1));
    }

    private void MayGoTo(int address) => check.MayGoTo(script.PlaceAt(address, InkStep.Act));
}
