namespace Footlight.Ink;

/// <summary>What counts toward the coverage of an ink story: each run of words, and each choice once it is picked.</summary>
internal static class Spots
{
    public static IEnumerable<Spot> Of(InkScript script)
    {
        // The words of a choice are worked out even where it is not offered, so they show nothing about what was reached.
        var stringDepth = 0;
        foreach (var instruction in script.Story.Program.Code)
        {
            stringDepth += instruction.Op == Op.BeginString ? 1 : instruction.Op == Op.EndString ? -1 : 0;
            if (instruction.Op == Op.Choice && !((ChoiceFlags)instruction.Number).HasFlag(ChoiceFlags.Fallback))
            {
                var picked = script.PlaceAt(instruction.Address, InkStep.Picked);
                yield return new(picked.Step, picked.Step, picked.Source);
            }
            else if (stringDepth == 0 && instruction is { Op: Op.Text, Owner: not { Name: "s", Label: null } }
                && !string.IsNullOrWhiteSpace(instruction.Text))
                yield return new(IndexOf(script, instruction), script.PlaceAt(instruction.Address, InkStep.Act).Step,
                    instruction.Where);
        }
    }

    public static int IndexOf(InkScript script, Instruction words) => script.StepCount + words.Address;
}
