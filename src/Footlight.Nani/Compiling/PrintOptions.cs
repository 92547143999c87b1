namespace Footlight.Nani;

/// <summary>The arguments of <c>[&lt; ...]</c>, sorted into those for the print and those for the end of the line.</summary>
internal sealed record PrintOptions(List<Argument> Print, List<Argument> Rest, bool MaySkip)
{
    public static PrintOptions Of(CommandDefinition command, List<Argument> arguments)
    {
        List<Argument> print = [], rest = [];
        foreach (var argument in arguments)
        {
            var isOn = !argument.Value.Equals("false", StringComparison.OrdinalIgnoreCase);
            switch (command.Find(argument.Name ?? "")?.Name)
            {
                case ("printer" or "author" or "as" or "speed") and var name:
                    print.Add(argument with { Name = name });
                    break;
                case "join":
                    print.Add(argument with { Name = "append" });
                    break;
                case var name:
                    if (name == "nowait" && isOn)
                        print.Add(argument with { Name = "wait", Value = "false" });
                    rest.Add(argument);
                    break;
            }
        }

        return new(print, rest, command.Name != "<" || rest.Count > 0);
    }
}
