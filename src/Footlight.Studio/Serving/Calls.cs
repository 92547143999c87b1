using System.Net;

namespace Footlight.Studio;

/// <summary>What the page can ask for, by name. A call takes one JSON object and gives one value.</summary>
internal sealed class Calls
{
    private readonly Dictionary<string, Func<Exchange, Task<object?>>> byName = [];

    public void Add<TArguments>(string name, Func<TArguments, Exchange, object?> call) =>
        byName.Add(name, async exchange =>
        {
            using var body = await exchange.ReadBody(Limits.FileBytes);
            return call(await Wire.Read<TArguments>(body), exchange);
        });

    public async Task Answer(string name, Exchange exchange)
    {
        if (byName.TryGetValue(name, out var call))
            await exchange.SendJson(await call(exchange));
        else
            await exchange.Refuse(HttpStatusCode.NotFound);
    }
}

/// <summary>The arguments of a call that takes none.</summary>
internal sealed record NoArguments;
