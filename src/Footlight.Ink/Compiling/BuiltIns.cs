namespace Footlight.Ink;

/// <summary>The functions that ink itself defines.</summary>
internal static class BuiltIns
{
    public static (Op Op, Operator Operator, int Arguments)? Find(string name) => name switch
    {
        "CHOICE_COUNT" => (Op.ChoiceCount, default, 0),
        "TURNS" => (Op.Turns, default, 0),
        "TURNS_SINCE" => (Op.TurnsSince, default, 1),
        "READ_COUNT" => (Op.ReadCount, default, 1),
        "RANDOM" => (Op.Random, default, 2),
        "SEED_RANDOM" => (Op.SeedRandom, default, 1),
        "LIST_RANDOM" => (Op.ListRandom, default, 1),
        "LIST_RANGE" => (Op.ListRange, default, 3),
        [>= 'A' and <= 'Z', ..] when Operators.Named(name) is { } op => (Op.Operate, op, op.IsUnary() ? 1 : 2),
        _ => null,
    };
}
