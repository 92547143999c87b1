namespace Footlight.Scene;

/// <summary>A font file that a host is asked to load. Text is laid out again when it arrives.</summary>
/// <param name="Family">
/// The name by which a <see cref="TextStyle"/> asks for it. Every loaded font also serves as a fallback.
/// </param>
/// <param name="Path">Its path among the application's files.</param>
/// <param name="IsBold">Whether it is the family's bold face. Without one, bold is imitated.</param>
/// <param name="IsItalic">Whether it is the family's italic face. Without one, italic is imitated.</param>
public sealed record FontFile(string Family, string Path, bool IsBold = false, bool IsItalic = false);
