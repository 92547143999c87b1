using System.Runtime.InteropServices;

namespace Footlight.Story;

/// <summary>Hashes that are written into saves, and so must never change.</summary>
internal static class Hashing
{
    public static ulong Of(ReadOnlySpan<char> text) => Of(MemoryMarshal.AsBytes(text));

    public static ulong Of(ReadOnlySpan<byte> bytes)
    {
        var hash = (ulong)bytes.Length;
        for (; bytes.Length >= 8; bytes = bytes[8..])
        {
            hash = (hash ^ MemoryMarshal.Read<ulong>(bytes)) * 0x9E3779B97F4A7C15;
            hash ^= hash >> 32;
        }

        foreach (var rest in bytes)
            hash = (hash ^ rest) * 0x100000001B3;

        return Mix(hash);
    }

    /// <summary>The finishing step of SplitMix64, which lets each input bit reach each output bit.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
