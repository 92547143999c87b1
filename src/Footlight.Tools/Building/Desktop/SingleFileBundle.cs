using System.Buffers.Binary;

namespace Footlight.Tools;

/// <summary>
/// The assemblies that a single-file .NET program carries after its native host. An index at their end says where each is,
/// counting from the start of the file, and the host holds the index's own place.
/// </summary>
internal static class SingleFileBundle
{
    /// <summary>Assemblies are mapped into memory from where they lie, so they move by whole pages.</summary>
    private const int Page = 4096;

    /// <summary>What follows the index's place in every host.</summary>
    private static readonly byte[] Marker =
        Convert.FromHexString("8b1202b96a612038727b930214d7a03213f5b9e6efae3318ee3b2dce24b36aae");

    /// <summary>Puts another host before a program's assemblies. With none there, that host is the whole program.</summary>
    public static byte[] Move(byte[] program, int hostLength, byte[] newHost)
    {
        if (BinaryPrimitives.ReadInt64LittleEndian(program.AsSpan(PointerIn(program))) == 0)
            return newHost;

        var distance = (Math.Max(0, newHost.Length - hostLength) + Page - 1) / Page * Page;
        var moved = new byte[program.Length + distance];
        newHost.CopyTo(moved, 0);
        program.AsSpan(hostLength).CopyTo(moved.AsSpan(hostLength + distance));

        using var reader = new BinaryReader(new MemoryStream(moved));
        var stream = reader.BaseStream;
        long MovePlace()
        {
            var at = (int)stream.Position;
            var place = reader.ReadInt64() is not 0 and var old ? old + distance : 0;
            BinaryPrimitives.WriteInt64LittleEndian(moved.AsSpan(at), place);
            return place;
        }

        stream.Position = PointerIn(moved);
        stream.Position = MovePlace();
        var version = reader.ReadInt32();
        if (version != 6)
            throw new InvalidDataException($"The player's bundle is of version {version}, which this tool does not know.");

        reader.ReadInt32(); // The minor version
        var count = reader.ReadInt32();
        reader.ReadString(); // The bundle's id
        MovePlace(); // deps.json
        reader.ReadInt64();
        MovePlace(); // runtimeconfig.json
        reader.ReadInt64();
        reader.ReadInt64(); // Flags
        for (var i = 0; i < count; i++)
        {
            MovePlace();
            reader.ReadInt64(); // Its size
            reader.ReadInt64(); // Its compressed size
            reader.ReadByte(); // Its kind
            reader.ReadString(); // Its name
        }

        return moved;
    }

    private static int PointerIn(byte[] program) => program.AsSpan().IndexOf(Marker) - sizeof(long);
}
