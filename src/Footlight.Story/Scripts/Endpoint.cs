namespace Footlight.Story;

/// <summary>
/// Where a jump leads, as written: <c>Act2/Docks#Jetty</c>, <c>#Jetty</c>, <c>Docks.Jetty</c>, <c>../Storm</c>.
/// </summary>
/// <param name="Text">The text.</param>
public sealed record Endpoint(string Text) : IParameter<Endpoint>
{
    static ParameterType<Endpoint> IParameter<Endpoint>.Type { get; } = new("endpoint", text => new(text.Trim()))
    {
        Check = (endpoint, check) => check.JumpsTo(endpoint),
    };

    /// <summary>The text.</summary>
    public override string ToString() => Text;
}
