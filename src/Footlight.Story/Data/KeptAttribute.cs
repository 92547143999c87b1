namespace Footlight.Story;

/// <summary>Has an internal property of a data record read and stored as its public ones are.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeptAttribute : Attribute;
