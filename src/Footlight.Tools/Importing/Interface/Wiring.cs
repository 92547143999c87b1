namespace Footlight.Tools;

/// <summary>
/// What a prefab's events do, as handlers, and what they make of its objects: which show when, and what they say.
/// </summary>
internal sealed class Wiring
{
    private const int PassesValue = 0;

    private readonly PrefabNode root;
    private readonly InterfaceKit kit;
    private readonly string variablePrefix;
    private readonly Dictionary<PrefabNode, string> flags = [];
    private readonly Dictionary<PrefabNode, OrderedDictionary<string, List<string>>> handlers = [];

    /// <param name="root">The prefab.</param>
    /// <param name="kit">The means.</param>
    /// <param name="variablePrefix">What the names of its variables start with.</param>
    public Wiring(PrefabNode root, InterfaceKit kit, string variablePrefix)
    {
        this.variablePrefix = variablePrefix;
        this.root = root;
        this.kit = kit;
        foreach (var node in root.All)
        {
            WireControls(node);
            WireSources(node);
        }

        AddHandler(root, "onanimationend", CommandsOf(root.Field("onShow"), root));
        if (HandlersOf(root).TryGetValue("onanimationend", out var opening))
            kit.Report.Add(Loss.Part, root.File, $"{string.Join(' ', opening)} runs each time it has faded in, and not in 'run'");
        if (CommandsOf(root.Field("onHide"), root) is [_, ..] closing)
            kit.Report.Add(Loss.Control, root.File, $"{string.Join(' ', closing)} does not run when it is hidden");
    }

    /// <summary>The screen's own variables, with their first values.</summary>
    public OrderedDictionary<string, string> Variables { get; } = [];

    /// <summary>For each object that comes and goes, when it is there.</summary>
    public Dictionary<PrefabNode, string> Conditions { get; } = [];

    /// <summary>For each control that is switched on and off, when it is on.</summary>
    public Dictionary<PrefabNode, string> Enabled { get; } = [];

    /// <summary>For each toggle, when it is on.</summary>
    public Dictionary<PrefabNode, string> Pressed { get; } = [];

    /// <summary>The texts that show a variable.</summary>
    public Dictionary<PrefabNode, string> Values { get; } = [];

    /// <summary>The texts whose words come from managed text.</summary>
    public Dictionary<PrefabNode, string> Words { get; } = [];

    public static IEnumerable<UnityValue> CallsOf(UnityValue unityEvent) =>
        unityEvent["m_PersistentCalls"]["m_Calls"].Items.Where(
            call => call["m_CallState"].Flag != false && call["m_Target"].Id != "0");

    /// <summary>An object's commands, by the attribute of their handler.</summary>
    public OrderedDictionary<string, List<string>> HandlersOf(PrefabNode node) => handlers.GetValueOrDefault(node) ?? [];

    private void WireControls(PrefabNode node)
    {
        AddHandler(node, "onclick", CommandsOf(node[ComponentKind.Button]["m_OnClick"], node));
        if (StockButton.Of(node) is { } stock)
            AddHandler(node, "onclick", [stock.Commands]);

        foreach (var trigger in node[ComponentKind.EventTrigger]["m_Delegates"].Items)
        {
            var attribute = (int?)trigger["eventID"].Number switch
            {
                0 => "onmouseenter",
                1 => "onmouseleave",
                2 or 3 or 4 => "onclick",
                _ => null
            };
            if (attribute is not null)
                AddHandler(node, attribute, CommandsOf(trigger["callback"], node));
        }

        if (node[ComponentKind.Toggle] is { Exists: true } toggle)
            WireToggle(node, toggle);

        foreach (var player in node.Components.Where(
            each => each.Kind == ComponentKind.PlayScript && each.Fields["playOnAwake"].Flag == true))
            AddHandler(root, "onanimationend", kit.Scripts.CommandsOf(player.Fields, "", node));
    }

    private void WireToggle(PrefabNode node, UnityValue toggle)
    {
        var isOn = toggle["m_IsOn"].Flag == true;
        if (root.Find(toggle["m_Group"]) is { } group)
        {
            var number = Styles.Number(Pressed.Count + 1);
            var chosen = FlagOf(group, "chosen", "0");
            Variables[chosen] = isOn ? number : Variables[chosen];
            Pressed[node] = $"{chosen}=={number}";
            AddHandler(node, "onclick", [$"@set {chosen}={number}"]);
        }
        else
        {
            var flag = Pressed[node] = FlagOf(node, "on", isOn ? "true" : "false");
            AddHandler(node, "onclick", [$"@set {flag}=!{flag}"]);
        }

        if (root.Find(toggle["graphic"]) is { } tick && tick != node)
            Conditions[tick] = Pressed[node];

        var unbound = CallsOf(toggle["onValueChanged"]).Where(call => !Bind(call, Pressed[node])).ToList();
        AddHandler(node, "onclick", [.. unbound.SelectMany(call => CommandsOfCall(call, node))]);
    }

    /// <summary>The components that feed other objects with a text or a variable.</summary>
    private void WireSources(PrefabNode node)
    {
        foreach (var source in node.Components.Where(each => each.Kind == ComponentKind.ManagedText).Select(each => each.Fields))
        {
            var words = kit.ManagedText(source["category"].Or(source["document"]).Text, source["key"].Text)
                ?? source["defaultValue"].Text;
            foreach (var target in CallsOf(source["onValueChanged"]).Select(call => root.Find(call["m_Target"]))
                .OfType<PrefabNode>())
            {
                if (words.Length > 0)
                    Words[target] = words;
            }
        }

        foreach (var trigger in node.Components.Where(each => each.Kind == ComponentKind.VariableTrigger).Select(
            each => each.Fields))
        {
            var variable = InterfaceFiles.Plain(trigger["customVariableName"].Or(trigger["variableName"]).Text);
            foreach (var (name,
                call) in trigger.Members.SelectMany(member => CallsOf(member.Value).Select(call => (member.Key, call))))
            {
                if (variable.Length == 0 || !BindToVariable(name, call, variable))
                    ReportCall(call, node, Loss.Part);
            }
        }
    }

    private bool BindToVariable(string unityEvent, UnityValue call, string variable)
    {
        if (unityEvent is not ("onBooleanTruthy" or "onBooleanFalsy"))
            return Bind(call, variable);

        var agrees = (unityEvent == "onBooleanTruthy") == (call["m_Arguments"]["m_BoolArgument"].Flag == true);
        return Bind(call, agrees ? variable : $"!{variable}", always: true);
    }

    /// <summary>Makes what a call sets follow an expression. Says whether it is a call of that kind.</summary>
    private bool Bind(UnityValue call, string expression, bool always = false)
    {
        var bound = call["m_MethodName"].Text switch
        {
            "SetActive" or "set_enabled" => Conditions,
            "set_interactable" => Enabled,
            "set_text" or "SetText" => Values,
            _ => null,
        };
        if (bound is null || (!always && call["m_Mode"].Number != PassesValue) || root.Find(call["m_Target"]) is not { } target)
            return false;

        bound[target] = expression;
        return true;
    }

    private List<string> CommandsOf(UnityValue unityEvent, PrefabNode owner) =>
        [.. CallsOf(unityEvent).SelectMany(call => CommandsOfCall(call, owner))];

    private List<string> CommandsOfCall(UnityValue call, PrefabNode owner)
    {
        var target = root.Find(call["m_Target"]);
        var component = root.ComponentAt(call["m_Target"]);
        var arguments = call["m_Arguments"];
        var flag = arguments["m_BoolArgument"].Flag == true ? "true" : "false";
        switch (call["m_MethodName"].Text)
        {
            case "Play" when component is { Kind: ComponentKind.PlayScript }:
                var passed = call["m_Mode"].Number == PassesValue ? Pressed.GetValueOrDefault(owner) : null;
                return kit.Scripts.CommandsOf(component.Fields, passed ?? ArgumentOf(call), owner);
            case "Play" or "PlayOneShot" when component is { Kind: ComponentKind.AudioSource }:
                var clip = arguments["m_ObjectArgument"] is { Id: not "0" } given
                    ? given
                    : component.Fields["m_audioClip"].Or(component.Fields["m_Resource"]);
                return kit.Files.Sound(clip) is { } sound ? [$"@sfx {sound}"] : [];
            case "Hide" when target == root:
            case "SetActive" or "set_Visible" or "SetVisibility" when target == root && flag == "false":
                return ["@close"];
            case "SetActive" or "set_enabled" when target is not null && target != root:
                return [$"@set {Conditions[target] = FlagOf(target, "shows", target.IsActive ? "true" : "false")}={flag}"];
            case "set_interactable" when target is not null:
                var isUsable = target.Field("m_Interactable").Flag != false;
                return [$"@set {Enabled[target] = FlagOf(target, "can", isUsable ? "true" : "false")}={flag}"];
            case "set_text" when target is not null:
                Values[target] = FlagOf(target, "text", Expression(TextStyles.WordsOf(target)));
                return [$"@set {Values[target]}={Expression(arguments["m_StringArgument"].Text)}"];
            default:
                ReportCall(call, owner, Loss.Control);
                return [];
        }
    }

    /// <summary>Words as a text in an expression.</summary>
    public static string Expression(string text) => Ink.Order.Quote(Markup.Plain(text).ReplaceLineEndings(" "));

    private static string ArgumentOf(UnityValue call) => (int?)call["m_Mode"].Number switch
    {
        3 => call["m_Arguments"]["m_IntArgument"].Text,
        4 => call["m_Arguments"]["m_FloatArgument"].Text,
        5 => call["m_Arguments"]["m_StringArgument"].Text,
        6 => call["m_Arguments"]["m_BoolArgument"].Flag == true ? "true" : "false",
        _ => "",
    };

    private void ReportCall(UnityValue call, PrefabNode owner, Loss loss)
    {
        var type = call["m_TargetAssemblyTypeName"].Text.Split(',')[0].Split('.')[^1];
        var method = $"{type}.{call["m_MethodName"].Text}".TrimStart('.');
        if (method.Length > 0 && (root.Find(call["m_Target"]) is not null || call["m_Target"]["guid"].Exists))
            kit.Report.Add(loss, root.File, $"{owner.Name} calls {method}, which is left out");
    }

    /// <summary>The variable that keeps something about an object, such as <c>shows_map</c>.</summary>
    private string FlagOf(PrefabNode node, string prefix, string first)
    {
        if (!flags.TryGetValue(node, out var stem))
        {
            var plain = string.Concat(node.Name.Where(char.IsAsciiLetterOrDigit).Take(40));
            stem = Numbering.FreeName(plain, name => !flags.Values.Contains(name, StringComparer.OrdinalIgnoreCase));
            flags[node] = stem;
        }

        // HTML makes the names of attributes lower case, and variables ignore case.
        var name = $"{variablePrefix}{prefix}_{stem}".ToLowerInvariant();
        Variables.TryAdd(name, first);
        return name;
    }

    private void AddHandler(PrefabNode node, string attribute, List<string> commands)
    {
        if (commands.Count == 0)
            return;

        handlers.TryAdd(node, []);
        handlers[node][attribute] = [.. handlers[node].GetValueOrDefault(attribute, []), .. commands];
    }
}
