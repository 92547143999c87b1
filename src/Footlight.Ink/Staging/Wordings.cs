using System.Text;

namespace Footlight.Ink;

/// <summary>A run of a story's words, with a placeholder for each value and each pair of braces in it.</summary>
/// <param name="Text">The words, such as <c>You have {coins} {1}.</c></param>
/// <param name="Address">The instruction that it starts at or, for a caption, that offers it.</param>
/// <param name="IsCaption">Whether it is shown in a menu.</param>
internal sealed record Wording(string Text, int Address, bool IsCaption);

/// <summary>
/// Gathers all that a story can say, in the longest runs that are always shown together. A run ends at a line break, at glue and
/// at a divert. Each alternative within braces, and each string in an expression, is a run of its own.
/// </summary>
internal sealed class Wordings
{
    private readonly Instruction[] code;
    private readonly List<Wording> found = [];
    private readonly List<Run> open = [new(int.MaxValue)];
    private readonly Dictionary<Instruction, string> captions = [];
    private string? caption;
    private bool isInTag;

    private Wordings(Instruction[] code) => this.code = code;

    private Run Current => open[^1];

    public static List<Wording> Of(Program program)
    {
        var wordings = new Wordings(program.Code);
        wordings.Read(0, program.Code.Length, null);
        while (wordings.open.Count > 0)
            wordings.Close();

        return [.. wordings.found, .. ListItems(program)];
    }

    /// <summary>Any value that is printed may be a list, so in a story that prints one, each item is a wording.</summary>
    private static IEnumerable<Wording> ListItems(Program program)
    {
        if (program.GlobalsSetup is not { } setup || !Array.Exists(program.Code, instruction => instruction.Op == Op.Print))
            yield break;

        foreach (var instruction in program.Code[setup.Address..setup.End].Where(instruction => instruction.Op == Op.SetGlobal))
        {
            foreach (var item in program.Lists.Definitions.GetValueOrDefault(instruction.Text)?.Items ?? [])
                yield return new(item.Name, instruction.Address, IsCaption: false);
        }
    }

    /// <param name="start">The first instruction.</param>
    /// <param name="end">The one after the last.</param>
    /// <param name="borrower">For a choice's start text, which its caption and its body both run: the jump to it.</param>
    private void Read(int start, int end, int? borrower)
    {
        for (var address = start; address < end; address++)
        {
            while (borrower is null ? Current.End <= address : Current.End <= address && Current.End > start)
                Close();

            var instruction = code[address];
            if (instruction is Container { Name: "s", Label: null } startText)
                address = startText.End - 1;
            else if (instruction.Op is Op.BeginTag or Op.EndTag)
                isInTag = instruction.Op == Op.BeginTag;
            else if (instruction is { Op: Op.Jump, Target: Container { Name: "s", Label: null } borrowed })
            {
                if (borrower is null)
                    Read(borrowed.Address + 1, borrowed.End, address);
            }
            else if (!isInTag)
                Take(instruction, borrower ?? address);
        }

        while (borrower is not null && Current.End <= end && Current.End > start)
            Close();
    }

    private void Take(Instruction instruction, int address)
    {
        switch (instruction)
        {
            case { Op: Op.Text }:
                Current.Add(instruction.Text.TrimEnd('\n'), address);
                for (var i = open.Count - 1; instruction.Text.EndsWith('\n') && i >= 0 && !open[i].IsString; i--)
                    Flush(open[i]);
                break;
            case { Op: Op.Print }:
                Current.AddHole(
                    code.AsSpan(0, instruction.Address) is [.., { Op: Op.BeginValue }, { Op: Op.GetGlobal or Op.GetTemp } read]
                        ? read.Text
                        : null);
                break;
            case Container branch when IsBranch(branch):
                if (!Current.EndsInBranch)
                    Current.AddHole(null);
                Current.EndsInBranch = true;
                open.Add(new(branch.End));
                break;
            case { Op: Op.BeginString }:
                open.Add(new(int.MaxValue) { IsString = true });
                break;
            case { Op: Op.EndString } when Current.IsString:
                open[^2].Strings.Add(Current);
                open.RemoveAt(open.Count - 1);
                break;
            case { Op: Op.BeginValue }:
                FlushStrings(Current);
                break;
            case { Op: Op.Choice }:
                Offer(instruction);
                break;
            case Container { Label: not null } or Container { Name: ['c' or 'g', '-', ..] }:
                Flush(Current);
                caption = captions.GetValueOrDefault(instruction);
                break;
            case { Op: Op.Jump } when instruction is { Target.Op: Op.Nothing } or { Via.Text: Machine.ReturnTemp }
                || IsBranch(instruction.Target):
                break;
            case { Op: Op.Glue or Op.Jump or Op.Tunnel or Op.TunnelReturn or Op.Return or Op.Thread or Op.Done or Op.End }:
                Flush(Current);
                break;
        }
    }

    private static bool IsBranch(Instruction? instruction) =>
        instruction is Container { Label: null, Name: "b" or ['s', >= '0' and <= '9', ..] };

    private void Offer(Instruction choice)
    {
        var count = BitOperations.PopCount((uint)((ChoiceFlags)choice.Number & (ChoiceFlags.StartText | ChoiceFlags.MenuText)));
        var parts = Current.Strings.Take(count).ToList();
        Current.Strings.RemoveRange(0, parts.Count);
        Flush(Current);
        parts.ForEach(FlushStrings);
        var text = Run.Join(parts);
        if (text.Length > 0)
            found.Add(new(captions[choice.Target!] = text, choice.Address, IsCaption: true));
    }

    private void Close()
    {
        Flush(Current);
        open.RemoveAt(open.Count - 1);
    }

    private void FlushStrings(Run run)
    {
        run.Strings.ForEach(Flush);
        run.Strings.Clear();
    }

    // What a choice prints is nearly always its caption again, which nobody wants to translate twice.
    private void Flush(Run run)
    {
        FlushStrings(run);
        if (run.Address is { } address && Run.Join([run]) is { Length: > 0 } text)
        {
            if (text != caption)
                found.Add(new(text, address, IsCaption: false));
            if (run == open[0])
                caption = null;
        }

        run.Clear();
    }

    /// <summary>The words that are being gathered: at the top, in one branch within braces, or in one string.</summary>
    private sealed class Run(int end)
    {
        private readonly List<(string? Text, bool IsHole)> pieces = [];

        public int End { get; } = end;

        public bool IsString { get; init; }

        /// <summary>Where its first words are; null while it has none.</summary>
        public int? Address { get; private set; }

        public bool EndsInBranch { get; set; }

        /// <summary>The strings of the expression that is being worked out in it.</summary>
        public List<Run> Strings { get; } = [];

        /// <summary>The wording of some runs on end. Empty where they have no words of their own.</summary>
        public static string Join(List<Run> runs)
        {
            var text = new StringBuilder();
            var unnamed = 0;
            foreach (var (piece, isHole) in runs.SelectMany(run => run.pieces))
                text.Append(isHole ? $"{{{piece ?? $"{++unnamed}"}}}" : piece);

            return runs.Exists(run => run.Address is not null) ? Output.Tidy(text.ToString()) : "";
        }

        public void Add(string text, int address)
        {
            pieces.Add((text, false));
            EndsInBranch = false;
            if (!string.IsNullOrWhiteSpace(text))
                Address ??= address;
        }

        public void AddHole(string? name)
        {
            pieces.Add((name, true));
            EndsInBranch = false;
        }

        public void Clear()
        {
            pieces.Clear();
            Address = null;
            EndsInBranch = false;
        }
    }
}
