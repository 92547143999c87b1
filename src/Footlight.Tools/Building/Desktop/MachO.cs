using System.Security.Cryptography;
using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Footlight.Tools;

/// <summary>
/// The programs and libraries of macOS. Apple's processors run only signed code, though an ad-hoc signature will do: one
/// that has a hash of each page, and no signer. A file's own numbers are little-endian, and its signature's big-endian.
/// </summary>
internal static class MachO
{
    private const uint Universal = 0xCAFEBABE, Arm64 = 0x0100000C;
    private const uint SegmentCommand = 0x19, SignatureCommand = 0x1D;
    private const uint SignatureMagic = 0xFADE0CC0, DirectoryMagic = 0xFADE0C02;
    private const uint IndexLength = 12 + 3 * 8;
    private const int DirectorySlot = 0, RequirementsSlot = 2, SignerSlot = 0x10000;
    private const int PageBits = 12, SegmentAlignment = 0x4000;

    private static readonly byte[] NoRequirements = Numbers(0xFADE0C01, 12, 0);
    private static readonly byte[] NoSigner = Numbers(0xFADE0B01, 8);

    /// <summary>A file without its code for other processors.</summary>
    public static byte[] Arm64Of(byte[] file)
    {
        if (ReadUInt32BigEndian(file) != Universal)
            return file;

        for (var i = 0; i < ReadInt32BigEndian(file.AsSpan(4)); i++)
        {
            var part = file.AsSpan(8 + 20 * i);
            if (ReadUInt32BigEndian(part) == Arm64)
                return file.AsSpan(ReadInt32BigEndian(part[8..]), ReadInt32BigEndian(part[12..])).ToArray();
        }

        return file;
    }

    /// <summary>The hash by which a bundle's seal knows a library that <see cref="Sign"/> has signed.</summary>
    public static byte[] CodeHashOf(byte[] file)
    {
        var directory = file.AsSpan(ReadInt32LittleEndian(file.AsSpan(Find(file, SignatureCommand) + 8)) + (int)IndexLength);
        return SHA256.HashData(directory[..ReadInt32BigEndian(directory[4..])])[..20];
    }

    /// <summary>Gives a signed program or library a new ad-hoc signature, which covers its bundle if it has one.</summary>
    /// <param name="program">The file.</param>
    /// <param name="identifier">What it is known as.</param>
    /// <param name="info">The bundle's <c>Info.plist</c>.</param>
    /// <param name="seal">The bundle's list of its other files.</param>
    public static byte[] Sign(byte[] program, string identifier, byte[]? info = null, byte[]? seal = null)
    {
        var command = Find(program, SignatureCommand);
        var code = program[..ReadInt32LittleEndian(program.AsSpan(command + 8))];

        // The headers state the signature's length and are themselves signed, so it is made once to learn that.
        var length = SignatureOf(code, identifier, info, seal).Length;
        var segment = Find(code, SegmentCommand, "__LINKEDIT");
        var segmentLength = code.Length + length - ReadInt64LittleEndian(code.AsSpan(segment + 40));
        var inMemory = (segmentLength + SegmentAlignment - 1) / SegmentAlignment * SegmentAlignment;
        WriteInt32LittleEndian(code.AsSpan(command + 12), length);
        WriteInt64LittleEndian(code.AsSpan(segment + 32), inMemory);
        WriteInt64LittleEndian(code.AsSpan(segment + 48), segmentLength);
        return [.. code, .. SignatureOf(code, identifier, info, seal)];
    }

    private static byte[] SignatureOf(byte[] code, string identifier, byte[]? info, byte[]? seal)
    {
        var directory = DirectoryOf(code, identifier, [seal, NoRequirements, info]);
        var requirementsAt = IndexLength + (uint)directory.Length;
        var signerAt = requirementsAt + (uint)NoRequirements.Length;
        return
        [
            .. Numbers(SignatureMagic, signerAt + (uint)NoSigner.Length, 3),
            .. Numbers(DirectorySlot, IndexLength, RequirementsSlot, requirementsAt, SignerSlot, signerAt),
            .. directory,
            .. NoRequirements,
            .. NoSigner,
        ];
    }

    /// <summary>The code directory: the hashes of what the signature binds to the code, then those of its pages.</summary>
    private static byte[] DirectoryOf(byte[] code, string identifier, byte[]?[] bound)
    {
        const uint HeaderLength = 88, Version = 0x20400, AdHoc = 2, Executable = 2;
        const byte HashLength = 32, Sha256 = 2;
        var name = Encoding.UTF8.GetBytes(identifier + '\0');
        var pages = code.Chunk(1 << PageBits).Select(page => SHA256.HashData(page)).ToList();
        var pagesAt = HeaderLength + (uint)(name.Length + bound.Length * HashLength);
        var isProgram = ReadUInt32LittleEndian(code.AsSpan(12)) == Executable;
        var textLength = (uint)ReadInt64LittleEndian(code.AsSpan(Find(code, SegmentCommand, "__TEXT") + 48));
        return
        [
            .. Numbers(DirectoryMagic, pagesAt + (uint)pages.Count * HashLength, Version, AdHoc),
            .. Numbers(pagesAt, HeaderLength, (uint)bound.Length, (uint)pages.Count, (uint)code.Length),
            HashLength, Sha256, 0, PageBits,
            .. new byte[24], // No scattered pages, no team, and no length over 4 GB
            .. Numbers(0, 0, 0, textLength, 0, isProgram ? 1u : 0), // The start, length and flags of the code, in 64 bits
            .. name,
            .. bound.SelectMany(part => part is null ? new byte[HashLength] : SHA256.HashData(part)),
            .. pages.SelectMany(hash => hash),
        ];
    }

    /// <summary>Where a load command is: the first of its kind, or the one for a segment.</summary>
    private static int Find(byte[] file, uint kind, string? segment = null)
    {
        var at = 32;
        for (var left = ReadInt32LittleEndian(file.AsSpan(16)); left > 0; left--)
        {
            if (ReadUInt32LittleEndian(file.AsSpan(at)) == kind
                && (segment is null || Encoding.ASCII.GetString(file, at + 8, 16).TrimEnd('\0') == segment))
                return at;

            at += ReadInt32LittleEndian(file.AsSpan(at + 4));
        }

        throw new InvalidDataException($"A part of the player has no {segment ?? "signature"}.");
    }

    private static byte[] Numbers(params uint[] numbers)
    {
        var bytes = new byte[4 * numbers.Length];
        for (var i = 0; i < numbers.Length; i++)
            WriteUInt32BigEndian(bytes.AsSpan(4 * i), numbers[i]);

        return bytes;
    }
}
