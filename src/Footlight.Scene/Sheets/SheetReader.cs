using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace Footlight.Scene;

/// <summary>Reads the JSON that TexturePacker and Aseprite write.</summary>
internal static class SheetReader
{
    /// <summary>Tags repeat runs of frames, so a small file could otherwise fill the memory.</summary>
    private const int MostSteps = 1_000_000;

    public static SpriteSheet Read(Texture texture, string json)
    {
        var place = "the sheet";
        try
        {
            using var document = JsonDocument.Parse(json);
            var root = document.RootElement;
            List<SpriteFrame> frames = [];
            foreach (var (name, frame) in Entries(Required(root, "frames")))
            {
                place = $"frame '{name ?? frames.Count.ToString(CultureInfo.InvariantCulture)}'";
                frames.Add(ReadFrame(name, frame));
            }

            place = "the sheet";
            var sheet = new SpriteSheet(texture, frames);
            Dictionary<string, int> named = [];
            for (var i = 0; i < frames.Count; i++)
                if (frames[i].Name is { } name)
                    named.TryAdd(name, i);

            foreach (var (name, names) in Entries(Optional(root, "animations")))
            {
                place = $"animation '{name}'";
                sheet.Define(name ?? throw new FormatException("It has no name."), ReadAnimation(names, named));
            }

            var stepsLeft = MostSteps;
            foreach (var (_, tag) in Entries(Optional(root, "meta") is { } meta ? Optional(meta, "frameTags") : null))
            {
                var name = Required(tag, "name").GetString() ?? "";
                place = $"tag '{name}'";
                sheet.Define(name, ReadTag(tag, frames.Count, stepsLeft));
                stepsLeft -= sheet.Animations[name].Frames.Count;
            }

            return sheet;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or ArgumentException or FormatException
            or OverflowException)
        {
            throw new FormatException($"Cannot read {place}: {e.Message}", e);
        }
    }

    private static SpriteFrame ReadFrame(string? name, JsonElement frame)
    {
        var area = Required(frame, "frame");
        var size = Pair(area, "w", "h");
        if (!(size.X > 0 && size.Y > 0))
            throw new FormatException("Its width and height must be above zero.");

        var isRotated = Optional(frame, "rotated")?.GetBoolean() == true;
        return new(new Rect(Pair(area, "x", "y"), isRotated ? new(size.Y, size.X) : size))
        {
            Name = name,
            IsRotated = isRotated,
            Size = Optional(frame, "sourceSize") is { } whole ? Pair(whole, "w", "h") : size,
            Offset = Optional(frame, "spriteSourceSize") is { } trimmed ? Pair(trimmed, "x", "y") : default,
            Duration = Optional(frame, "duration") is { } duration
                ? TimeSpan.FromMilliseconds(duration.GetInt32() is > 0 and var ms
                    ? ms
                    : throw new FormatException("Its duration must be above zero."))
                : null,
        };
    }

    private static SpriteAnimation ReadAnimation(JsonElement names, Dictionary<string, int> frames)
    {
        List<int> indexes = [];
        foreach (var name in names.EnumerateArray())
        {
            var index = frames.GetValueOrDefault(name.GetString() ?? "", -1);
            indexes.Add(index >= 0 ? index : throw new FormatException($"There is no frame '{name}'."));
        }

        return new(indexes);
    }

    private static SpriteAnimation ReadTag(JsonElement tag, int frameCount, int stepsLeft)
    {
        int from = Required(tag, "from").GetInt32(), to = Required(tag, "to").GetInt32();
        if (from < 0 || to < from || to >= frameCount)
            throw new FormatException($"It runs from frame {from} to {to}, but the frames are 0 to {frameCount - 1}.");

        var direction = Optional(tag, "direction")?.GetString() ?? "forward";
        List<int> pass = [];
        for (var index = from; index <= to; index++)
            pass.Add(index);

        if (direction.EndsWith("reverse", StringComparison.Ordinal))
            pass.Reverse();

        // Aseprite counts each way of a ping-pong as one repeat, and does not show a turning frame twice.
        var bounces = direction.StartsWith("pingpong", StringComparison.Ordinal);
        var repeats = Optional(tag, "repeat") is { } count
            ? Math.Min(int.Parse(count.ToString(), CultureInfo.InvariantCulture), 1000)
            : 0;
        if ((long)pass.Count * Math.Max(1, repeats) > stepsLeft)
            throw new FormatException($"With their repeats, the tags show more than {MostSteps} frames.");

        List<int> all = [.. pass];
        for (var turn = 1; turn < (repeats > 0 ? repeats : bounces ? 2 : 1); turn++)
        {
            if (bounces)
                pass.Reverse();

            all.AddRange(bounces ? pass[1..] : pass);
        }

        if (bounces && repeats <= 0 && all.Count > 1)
            all.RemoveAt(all.Count - 1);

        return new(all) { Loop = repeats <= 0 };
    }

    private static IEnumerable<(string? Name, JsonElement Value)> Entries(JsonElement? collection)
    {
        if (collection is { ValueKind: JsonValueKind.Array } array)
            foreach (var item in array.EnumerateArray())
                yield return (Optional(item, "filename")?.GetString(), item);
        else if (collection is { } hash)
            foreach (var property in hash.EnumerateObject())
                yield return (property.Name, property.Value);
    }

    private static Vector2 Pair(JsonElement owner, string x, string y) =>
        new(Required(owner, x).GetSingle(), Required(owner, y).GetSingle());

    private static JsonElement? Optional(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) ? value : null;

    private static JsonElement Required(JsonElement owner, string name) =>
        Optional(owner, name) ?? throw new FormatException($"It has no \"{name}\".");
}
