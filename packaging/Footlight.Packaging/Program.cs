using Footlight.Packaging;

// It runs from the root of the checkout.
string[] platforms = [.. BuildTarget.Names.Where(name => !new BuildTarget(name).IsWeb)];
if (args.Except(platforms).Any())
{
    Console.Error.WriteLine($"Usage: packaging/archive [PLATFORM...], where each is one of: {string.Join(", ", platforms)}");
    return 2;
}

try
{
    foreach (var platform in args.Length > 0 ? args : platforms)
        Console.WriteLine(Download.Write(new(platform), "artifacts/archives", Console.Error.WriteLine));

    return 0;
}
catch (UsageException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
