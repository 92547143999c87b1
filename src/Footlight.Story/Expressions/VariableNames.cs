namespace Footlight.Story;

/// <summary>What the form of a variable's name says about where it lives.</summary>
internal static class VariableNames
{
    /// <summary>A name that starts with a dot belongs to one script, and is stored under that script's name.</summary>
    public static string Qualify(string name, Script? script) => name.StartsWith('.') ? script?.Name + name : name;

    public static bool IsGlobal(string name, Dialect dialect) => dialect.PrefixesScopeVariables && name is ['g' or 'G', '_', ..];
}
