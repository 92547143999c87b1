using System.Text.Json;

namespace Footlight.Benchmarks;

/// <summary>One figure, where less is better, beside a peer's if one ran.</summary>
internal sealed record Row(string What, string Unit, double Ours, double? Peer = null)
{
    public double? Ratio => Peer / Ours;
}

/// <summary>What a benchmark measured. The first row is its headline, and goes into the line of JSON.</summary>
internal sealed record Result(string? PeerName, params Row[] Rows)
{
    public void Print(string name)
    {
        var width = Rows.Max(row => row.What.Length);
        Console.WriteLine($"{"".PadRight(width)}  {"unit",-6}{"Footlight",12}{PeerName,12}{(PeerName is null ? "" : "ratio"),8}");
        foreach (var (what, unit, ours, peer) in Rows)
            Console.WriteLine($"{what.PadRight(width)}  {unit,-6}{ours,12:0.###}{peer,12:0.###}{peer / ours,8:0.0}");
        var first = Rows[0];
        Console.WriteLine(JsonSerializer.Serialize(
            new { name, unit = first.Unit, ours = Round(first.Ours), peer = Round(first.Peer), ratio = Round(first.Ratio) }));
    }

    private static double? Round(double? value) => value is { } known ? Math.Round(known, 4) : null;
}
