using System.Globalization;

namespace Footlight.Tools;

/// <summary>How large each part of a build is, and how large in the archive if one was made.</summary>
internal sealed record SizeReport(IReadOnlyList<(Part Part, int Files, long Bytes, long? Zipped)> Parts, long? ZipBytes)
{
    public static SizeReport Of(OutputFolder output, Dictionary<string, long>? zipped, long? zipBytes) => new(
        [.. output.Files.GroupBy(file => file.Part, file => file.Name).OrderBy(part => part.Key).Select(part => (
            part.Key,
            part.Count(),
            part.Sum(output.SizeOf),
            zipped is null ? null : (long?)part.Sum(name => zipped[name])))],
        zipBytes);

    public void Print(TextWriter output)
    {
        void Row(object part, object files, object bytes, object? zipped) =>
            output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{part,-10}{files,7:N0}{bytes,15:N0}{zipped,15:N0}")
                .TrimEnd());
        Row("", "files", "bytes", ZipBytes is null ? null : "zipped");
        foreach (var (part, files, bytes, zipped) in Parts)
            Row(part, files, bytes, zipped);

        Row("Total", Parts.Sum(part => part.Files), Parts.Sum(part => part.Bytes), ZipBytes);
    }
}
