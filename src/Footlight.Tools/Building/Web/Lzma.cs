using System.Security.Cryptography;
using SharpCompress.Compressors.LZMA;

namespace Footlight.Tools;

/// <summary>
/// Writes the <c>.lzma</c> format that <c>Page/lzma.js</c> reads. That is a fifth smaller than gzip, and does not depend on
/// the web server compressing anything.
/// </summary>
internal static class Lzma
{
    private const int SettingsBytes = 5, HeaderBytes = SettingsBytes + sizeof(long);
    private const string Damaged = "A compressed file of the build is damaged.";
    private const int DictionaryBytes = 1 << 22;

    public static byte[] Pack(byte[] content) =>
        BuildCache.Bytes("bundles", Convert.ToHexStringLower(SHA256.HashData(content))[..32], () => Compress(content));

    /// <exception cref="FormatException">It is damaged, or too large.</exception>
    public static byte[] Unpack(byte[] packed)
    {
        // The decoder sets aside whatever the header asks for.
        if (packed.Length < HeaderBytes || BitConverter.ToUInt32(packed, 1) > DictionaryBytes)
            throw new FormatException(Damaged);
        if (BitConverter.ToUInt32(packed, SettingsBytes) > 2L * Limits.FileBytes)
            throw new FormatException($"{Damaged} It says that it holds more than {Limits.FileBytes >> 19} MB.");

        try
        {
            using var input = new MemoryStream(packed, HeaderBytes, packed.Length - HeaderBytes);
            var content = new byte[BitConverter.ToInt32(packed, SettingsBytes)];
            using var decoder = LzmaStream.Create(packed[..SettingsBytes], input, input.Length, content.Length);
            decoder.ReadExactly(content);
            return content;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new FormatException(Damaged, fault);
        }
    }

    public static byte[] Compress(byte[] content)
    {
        var settings = new LzmaEncoderProperties(eos: false, dictionary: DictionaryBytes, numFastBytes: 64);
        using var packed = new MemoryStream();
        using (var encoder = LzmaStream.Create(settings, false, packed))
        {
            packed.Write([.. encoder.Properties, .. BitConverter.GetBytes(content.LongLength)]);
            encoder.Write(content);
        }
        return packed.ToArray();
    }
}
