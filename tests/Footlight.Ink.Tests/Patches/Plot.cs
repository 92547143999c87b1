namespace Footlight.Ink.Tests;

/// <summary>One line or menu of a <see cref="Plot"/>. Its id is never shown to the engine.</summary>
internal abstract record Item(int Id);

/// <summary>A line of text, with the value of a variable after it if one is named.</summary>
internal sealed record Say(int Id, string Words, string Shows = null) : Item(Id);

internal sealed record Add(int Id, string Variable, int Amount) : Item(Id);

/// <summary>Counts in a variable that belongs to its script, or in ink to its knot, and says the count.</summary>
internal sealed record Tally(int Id, string Words) : Item(Id);

internal sealed record Call(int Id, int Scene) : Item(Id);

internal sealed record Gain(int Id, int Thing) : Item(Id);

internal sealed record IfHas(int Id, int Thing, string Words) : Item(Id);

internal sealed record IfSeen(int Id, int Scene, string Words) : Item(Id);

/// <summary>A hub: each option can be picked once and comes back to it, until the last one leaves it.</summary>
internal sealed record Hub(int Id, List<Branch> Options, Say Prompt) : Item(Id);

internal sealed record Fork(int Id, List<Branch> Options) : Item(Id);

/// <summary>An option. With a scene, it leads there once its body is over.</summary>
internal sealed record Branch(int Id, string Caption, List<Item> Body, int? Scene = null);

internal sealed class Knot
{
    public int Id { get; init; }

    public string Name { get; set; }

    public string File { get; set; }

    public List<Item> Items { get; } = [];

    public bool IsSubroutine { get; init; }

    public int? Next { get; set; }
}

/// <summary>
/// A random story that can be written in either language, and patched. It has two routes with a scene
/// in common, subroutines, hubs of once-only options with text among them, counts and a list.
/// </summary>
internal sealed class Plot
{
    private static readonly string[] Vocabulary =
        ("the a of and tide letter keeper gull rope salt window ferry bell stair wind carries finds loses old last "
            + "harbour lantern evening over under never always counts opens quiet cold stove satchel").Split(' ');

    private static readonly string[] Repeated = ["...", "...", "Yes.", "No."];

    private Random random;
    private int lastId;

    public Plot(int seed)
    {
        random = new(seed);
        var subroutines = Enumerable.Range(0, 2).Select(_ => NewScene("Common", isSubroutine: true)).ToList();
        subroutines.ForEach(scene => scene.Items.AddRange(Items(5, depth: 2)));
        var opening = NewScene("Entry");
        var routes = new[] { NewScene("Ada"), NewScene("Ben") };
        var twins = new[] { NewScene("Ada"), NewScene("Ben") };
        var ending = NewScene("Finale");
        foreach (var scene in routes.Prepend(opening).Append(ending))
            scene.Items.AddRange(Items(10, depth: 0));

        opening.Items.Add(new Fork(NewId(), [.. routes.Select(route => new Branch(NewId(), Sentence(3), [], route.Id))]));
        var shared = Enumerable.Range(0, 6).Select(_ => Sentence(6)).ToList();
        foreach (var (index, twin) in twins.Index())
        {
            twin.Items.AddRange(shared.Select(words => new Say(NewId(), words)));
            twin.Items.Add(new Add(NewId(), "route", index + 1));
            routes[index].Next = twin.Id;
            twin.Next = ending.Id;
        }
        ending.Items.AddRange(Scenes.Where(scene => scene != ending).Select(scene => new IfSeen(NewId(), scene.Id, Sentence(5))));
        ending.Items.AddRange(Things.Keys.Select(thing => new IfHas(NewId(), thing, Sentence(5))));
        Start = opening.Id;
    }

    public List<Knot> Scenes { get; } = [];

    public int Start { get; }

    /// <summary>Each variable's name and first value, by the name that it had at first.</summary>
    public Dictionary<string, (string Name, int First)> Variables { get; } =
        new() { ["coins"] = ("coins", 3), ["trust"] = ("trust", 0), ["route"] = ("route", 0) };

    public OrderedDictionary<int, string> Things { get; } = new() { [1] = "lamp", [2] = "key", [3] = "oar", [4] = "map" };

    public Knot this[int id] => Scenes.Find(scene => scene.Id == id);

    /// <summary>Makes edits that change nothing of what a given series of picks does.</summary>
    public Plot Patch(int seed)
    {
        random = new(seed);
        for (var edits = random.Next(1, 12); edits > 0; edits--)
            Edit();
        return this;
    }

    private int NewId() => ++lastId;

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private string Sentence(int words) => string.Join(' ', random.GetItems(Vocabulary, random.Next(words, words * 2)));

    private Say NewLine() => random.Next(6) switch
    {
        0 => new(NewId(), Any(Repeated)),
        1 => new(NewId(), Sentence(5), Any([.. Variables.Keys])),
        _ => new(NewId(), Sentence(5)),
    };

    private Knot NewScene(string file, bool isSubroutine = false)
    {
        var id = NewId();
        Scenes.Add(new() { Id = id, Name = $"scene{id}", File = file, IsSubroutine = isSubroutine });
        return Scenes[^1];
    }

    private List<Item> Items(int count, int depth) =>
    [
        new Say(NewId(), Sentence(5)),
        .. Enumerable.Range(0, count).Select(_ => random.Next(14) switch
        {
            0 or 1 => new Add(NewId(), Any(["coins", "trust"]), random.Next(1, 9)),
            2 when depth < 2 => new Call(NewId(), Any(Scenes.FindAll(scene => scene.IsSubroutine)).Id),
            3 => new Gain(NewId(), Any([.. Things.Keys])),
            4 when depth == 0 => new Tally(NewId(), Sentence(5)),
            5 when depth == 0 => new Hub(NewId(), Branches(3), random.Next(2) == 0 ? new Say(NewId(), Sentence(5)) : null),
            6 when depth == 0 => new Fork(NewId(), Branches(2)),
            _ => (Item)NewLine(),
        }),
    ];

    private List<Branch> Branches(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Branch(NewId(), Sentence(2), Items(2, depth: 1)))];

    private static List<Branch> OptionsOf(Item item) => (item as Hub)?.Options ?? (item as Fork)?.Options;

    private void Edit()
    {
        var scene = Any(Scenes);
        var menus = Scenes.SelectMany(each => each.Items).Select(OptionsOf).Where(options => options is not null).ToList();
        var options = Any(menus);
        var option = random.Next(options.Count - 1);
        var items = random.Next(4) == 0 ? options[option].Body : scene.Items;
        var at = random.Next(items.Count + 1);
        var line = items.ElementAtOrDefault(at) as Say;
        switch (random.Next(24))
        {
            case < 4:
                items.InsertRange(at, Enumerable.Range(0, random.Next(1, 4)).Select(_ => NewLine()));
                break;
            case < 6 when line is not null && items.Count > 1:
                items.RemoveAt(at);
                break;
            case < 10 when line is { Words.Length: > 24 }:
                items[at] = line with { Words = line.Words.Insert(random.Next(4, line.Words.Length - 4), "e") };
                break;
            case 10 when line is not null:
                items[at] = new Say(NewId(), Sentence(5));
                break;
            case 11 or 12 or 13:
                scene.Name = $"{Any(Vocabulary)}{NewId()}";
                break;
            case 14:
                scene.File = random.Next(2) == 0 ? $"New{NewId()}" : Any(Scenes).File;
                Scenes.Remove(scene);
                Scenes.Insert(random.Next(Scenes.Count + 1), scene);
                break;
            case 15:
                var name = random.Next(2) == 0 ? $"Act{NewId()}/{scene.File.Split('/')[^1]}" : $"Renamed{NewId()}";
                Scenes.FindAll(each => each.File == scene.File).ForEach(each => each.File = name);
                break;
            case 16 or 17 or 18:
                options[option] = options[option] with { Caption = Sentence(2) };
                break;
            case 19:
                options.Insert(option, new(NewId(), Sentence(2), [new Say(NewId(), Sentence(5))], options[option].Scene));
                break;
            case 20:
                options.Reverse(0, options.Count - 1);
                break;
            case 21:
                var added = $"fresh{NewId()}";
                Variables[added] = (added, random.Next(1, 100));
                scene.Items.Insert(random.Next(scene.Items.Count), new Say(NewId(), Sentence(5), added));
                break;
            case 22:
                var variable = Any(["coins", "trust"]);
                Variables[variable] = Variables[variable] with { Name = $"sum{NewId()}" };
                break;
            case 23:
                Things[Any([.. Things.Keys])] = $"thing{NewId()}";
                break;
        }
    }
}
