using System.Text.Json;

namespace Footlight.Ink;

/// <summary>Reads a story that Inky or inklecate compiled.</summary>
internal sealed class JsonReader(string file)
{
    private const int DeepestNesting = 2000;

    private static readonly Dictionary<string, Op> Commands = new()
    {
        ["<>"] = Op.Glue,
        ["#"] = Op.BeginTag,
        ["/#"] = Op.EndTag,
        ["str"] = Op.BeginString,
        ["/str"] = Op.EndString,
        ["ev"] = Op.BeginValue,
        ["/ev"] = Op.EndValue,
        ["out"] = Op.Print,
        ["pop"] = Op.Pop,
        ["du"] = Op.Duplicate,
        ["void"] = Op.Push,
        ["nop"] = Op.Nothing,
        ["~ret"] = Op.Return,
        ["->->"] = Op.TunnelReturn,
        ["thread"] = Op.Thread,
        ["done"] = Op.Done,
        ["end"] = Op.End,
        ["choiceCnt"] = Op.ChoiceCount,
        ["turn"] = Op.Turns,
        ["turns"] = Op.TurnsSince,
        ["readc"] = Op.ReadCount,
        ["visit"] = Op.Passes,
        ["seq"] = Op.Shuffle,
        ["rnd"] = Op.Random,
        ["srnd"] = Op.SeedRandom,
        ["listInt"] = Op.ListItem,
        ["range"] = Op.ListRange,
        ["lrnd"] = Op.ListRandom,
    };

    private readonly ListTable lists = new();
    private readonly Queue<(Container Container, JsonElement Json)> unread = [];
    private readonly JsonLinker linker = new();
    private Container current = new();

    /// <summary>The program, or null after reporting why there is none.</summary>
    public Program? Read(string json, Action<Diagnostic> report)
    {
        try
        {
            using var document = JsonDocument.Parse(json.TrimStart('\uFEFF'), new() { MaxDepth = DeepestNesting });
            return Read(document.RootElement);
        }
        catch (JsonException fault)
        {
            var where = new SourceSpan(file, (int)(fault.LineNumber ?? 0) + 1, (int)(fault.BytePositionInLine ?? 0) + 1, 1);
            report(Problems.Syntax.At(where, "This is not valid JSON, or is nested too deeply.", "Export the story again."));
        }
        catch (Exception fault) when (fault is FormatException or InvalidOperationException or ArgumentException)
        {
            var cause = fault is FormatException ? fault.Message : "A value is of the wrong type.";
            var place = current.Owner is null ? "" : $", in '{current.Path}'";
            report(Problems.Syntax.At(new(file, 1), $"This compiled ink story is damaged{place}. {cause}", "Export it again."));
        }
        return null;
    }

    private Program Read(JsonElement story)
    {
        if (Member(story, "inkVersion").GetInt32() is (< 18 or > 21) and var version)
            throw new FormatException($"It is in format {version}, and only 18 to 21 can be played.");

        if (story.TryGetProperty("listDefs", out var definitions))
        {
            foreach (var list in definitions.EnumerateObject())
            {
                var definition = lists.Definitions[list.Name] = new(list.Name);
                foreach (var item in list.Value.EnumerateObject())
                    lists.Add(definition, item.Name, item.Value.GetInt32());
            }
        }

        var root = new Container { Where = new(file, 1) };
        unread.Enqueue((root, Member(story, "root")));
        while (unread.TryDequeue(out var next))
            Fill(current = next.Container, next.Json);

        current = root;
        linker.Link(root, lists);
        return new(root, lists);
    }

    private void Fill(Container container, JsonElement json)
    {
        var left = json.GetArrayLength();
        foreach (var item in json.EnumerateArray())
        {
            if (--left > 0)
                container.Add(ReadInstruction(item)).Owner = container;
            else if (item.ValueKind != JsonValueKind.Null)
                ReadTrailer(container, item);
        }

        // The names that the compiler makes up all have a hyphen or a dollar, or are those of a branch or an element.
        if (container.Name is { } name && !container.IsScene && container.Owner?.Branches.Contains(container) == false)
            container.Label = IsWritten(name) ? name : null;
        if (container.Name is ['c' or 'g', '-', ..] || (container.Label is not null && !container.IsScene))
            container.CountsAtStart = true;

        linker.Name(container);
    }

    private void ReadTrailer(Container container, JsonElement trailer)
    {
        var holdsScenes = container.Owner is null || (container.IsScene && container.Owner.Owner is null);
        foreach (var member in trailer.EnumerateObject())
        {
            if (member.Name == "#n")
                container.Name = member.Value.GetString();
            else if (member.Name == "#f")
                container.CountsAtStart = (member.Value.GetInt32() & 4) != 0;
            else
            {
                var branch = Defer(new(member.Name) { Owner = container }, member.Value);
                if (IsWritten(member.Name) && !IsGeneratedBranch(container, member.Name))
                {
                    branch.Label = member.Name;
                    branch.IsScene = holdsScenes;
                }

                container.Branches.Add(branch);
            }
        }
    }

    private static bool IsWritten(string name) => !name.AsSpan().ContainsAny("-$ ");

    // 's', 'b' and 's0' are also names that a writer may give a gather, but a gather's weave never ends as these owners do.
    private static bool IsGeneratedBranch(Container owner, string name) => owner.Name is null && owner.Owner is not null
        && (name, owner.Content) is ("b", [.., { Op: Op.Jump or Op.JumpIf }]) or ("s", [_, { Op: Op.PushTarget }, ..])
            or (['s', ..], [_, { Op: Op.Passes }, ..]);

    private Container Defer(Container container, JsonElement json)
    {
        unread.Enqueue((container, json));
        return container;
    }

    private Instruction ReadInstruction(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => Defer(new(), json),
        JsonValueKind.String => ReadWord(json.GetString()!),
        JsonValueKind.Number =>
            new(Op.Push) { Value = json.TryGetInt32(out var whole) ? (InkValue)whole : (InkValue)json.GetSingle() },
        JsonValueKind.Object => ReadObject(json),
        _ => new(Op.Push) { Value = json.GetBoolean() },
    };

    private static Instruction ReadWord(string word) =>
        word is ['^', ..] ? new(Op.Text) { Text = word[1..] }
        : word == "\n" ? new(Op.Text) { Text = word }
        : Commands.TryGetValue(word, out var op) ? new(op)
        : Operators.Named(word) is { } known ? new(Op.Operate) { Number = (int)known }
        : throw new FormatException($"There is no instruction '{word}'.");

    private Instruction ReadObject(JsonElement json)
    {
        foreach (var member in json.EnumerateObject())
        {
            var text = member.Value.ValueKind == JsonValueKind.String ? member.Value.GetString()! : "";
            Instruction? read = member.Name switch
            {
                "->" => ReadJump(Has("c") ? Op.JumpIf : Op.Jump, text),
                "f()" => ReadJump(Op.Call, text),
                "->t->" => ReadJump(Op.Tunnel, text),
                "x()" =>
                    linker.External(
                        new(Op.External) { Text = text, Number = Has("exArgs") ? Member(json, "exArgs").GetInt32() : 0 }),
                "^->" => linker.Aim(new(Op.PushTarget), text),
                "CNT?" => linker.Aim(new(Op.GetCount), text),
                "*" => linker.Aim(new(Op.Choice) { Number = Member(json, "flg").GetInt32() }, text),
                "VAR?" => linker.Variable(new(Op.GetTemp) { Text = text }),
                "^var" => linker.Variable(new(Op.ReferToTemp) { Text = text }),
                "VAR=" or "temp=" when Has("re") => linker.Variable(new(Op.SetTemp) { Text = text }),
                "VAR=" => linker.Declare(new(Op.SetGlobal) { Text = text }),
                "temp=" => new(Op.DeclareTemp) { Text = text },
                "#" => new(Op.WholeTag) { Text = text },
                "list" => new(Op.Push) { Value = InkValue.Of(ReadList(member.Value, json)) },
                _ => null,
            };
            if (read is not null)
                return read;
        }

        throw new FormatException("An object in it is no instruction.");

        bool Has(string key) => json.TryGetProperty(key, out _);

        Instruction ReadJump(Op op, string target) =>
            Has("var") ? new(op) { Via = linker.Variable(new(Op.GetTemp) { Text = target }) } : linker.Aim(new(op), target);
    }

    private ItemSet ReadList(JsonElement items, JsonElement json) => new(
        [.. items.EnumerateObject()
            .Select(item => lists.Find(item.Name) ?? throw new FormatException($"No list has '{item.Name}'."))],
        json.TryGetProperty("origins", out var origins)
            ? [.. origins.EnumerateArray().Select(name => lists.Definitions.GetValueOrDefault(name.GetString()!))
                .OfType<ListDefinition>()]
            : []);

    private static JsonElement Member(JsonElement json, string key) =>
        json.TryGetProperty(key, out var value) ? value : throw new FormatException($"'{key}' is missing.");
}
