namespace Footlight.Engine;

// Making one element's tag: its text, its attributes and its handlers.
internal abstract partial class ScreenExpander
{
    /// <summary>Runs a handler, for something that the player did.</summary>
    protected abstract void Run(ScreenHandler handler, ScreenScope scope);

    /// <summary>
    /// Gives a tag whatever only this kind of expander knows, such as a picture or the text that is being revealed.
    /// </summary>
    protected abstract Tag Finish(Tag tag, TemplateNode node, ScreenScope scope);

    protected virtual Tag TagOf(TaggedText text) => Markup.Plain(text.Text);

    private static object KeyOf(TemplateNode node, ScreenScope scope) =>
        scope.Key is null ? node : Tuple.Create(node, scope.Key);

    /// <summary>
    /// In a style, a value must not end its declaration. What the player typed cannot call anything, such as
    /// <c>url()</c>.
    /// </summary>
    private static string InStyle(object data)
    {
        var text = ScreenValues.ToValue(data).ToString();
        var banned = data is Value { IsVerbatim: true } ? ";{}\"'\\*!():," : ";{}\"'\\*!";
        return text.AsSpan().ContainsAny(banned) ? string.Concat(text.Where(letter => !banned.Contains(letter))) : text;
    }

    private void AddText(TemplateNode node, ScreenScope scope, List<Tag?> into)
    {
        if (!Spend(node.Text!.Wording.Length / LettersInStep))
            return;
        if (node.IsConstant)
        {
            into.Add(node.Constant ??= (Tag)node.Text!.Pieces[0] with { Key = node });
            return;
        }

        var key = KeyOf(node, scope);
        var text = node.IsTranslated ? Translated(node.Text!) : node.Text!;
        var plain = text.Pieces[0];
        for (var i = 0; i < text.Holes.Length; i++)
        {
            var data = DataOf(text.Holes[i], scope);
            var words = data is TaggedText ? "" : ScreenValues.ToValue(data).ToString();
            if (!Spend(words.Length / LettersInStep))
                return;
            if (data is TaggedText tagged)
            {
                if (plain.Length > 0)
                    into.Add((Tag)plain with { Key = key });

                into.Add(TagOf(tagged) with { Key = key });
                plain = "";
            }

            plain += words + text.Pieces[i + 1];
        }

        if (plain.Length > 0)
            into.Add((Tag)plain with { Key = key });
    }

    private ScreenText Translated(ScreenText text) => text.Reworded(session.Localizer.Text(text.Wording));

    private string ValueOf(TemplateNode node, TemplateAttribute attribute, ScreenScope scope)
    {
        var text = node.Translates(attribute) ? Translated(attribute.Value) : attribute.Value;
        var value = text.Pieces[0];
        for (var i = 0; i < text.Holes.Length; i++)
        {
            var data = DataOf(text.Holes[i], scope);
            var words = attribute.Name == "style" ? InStyle(data) : ScreenValues.ToValue(data).ToString();
            if (!Spend(words.Length / LettersInStep))
                break;

            value += words + text.Pieces[i + 1];
        }

        return value;
    }

    private Tag TagOf(TemplateNode node, Spot spot)
    {
        var scope = spot.Scope;
        var key = KeyOf(node, scope);
        string? classes = null;
        string? style = null;
        Dictionary<string, string>? attributes = null;
        foreach (var attribute in node.Attributes)
        {
            var isFlag = attribute.Name is "disabled" or "checked" or "autofocus" or "hidden" or "loop";
            if (attribute.Name == "class")
                classes = ValueOf(node, attribute, scope);
            else if (attribute.Name == "style")
                style = ValueOf(node, attribute, scope);
            else if (attribute.Name == "key")
                key = Tuple.Create(key, ValueOf(node, attribute, scope));
            else if (!isFlag || attribute.Value.Only is not { } condition || Holds(condition, scope))
                (attributes ??= [])[attribute.Name] = isFlag ? "" : ValueOf(node, attribute, scope);
        }

        if (node.Handlers?.ContainsKey("onclick") == true)
            (attributes ??= [])["onclick"] = "";

        List<Tag?> children = new(node.Children.Count);
        if (node.Children.Count > 0)
            AddAll(node.Children, spot, children);

        var tag = new Tag(node.Name)
        {
            Key = key,
            Class = classes,
            Style = style,
            Attributes = attributes,
            Children = children
        };
        if (node.Handlers is not null)
            tag = WithHandlers(tag, node.Handlers, scope);
        if (node.Name == "input")
            tag = AsInput(tag, node, scope);

        return Finish(tag, node, scope);
    }

    private Tag WithHandlers(Tag tag, Dictionary<string, ScreenHandler> handlers, ScreenScope scope)
    {
        Action? On(string name) => handlers.TryGetValue(name, out var handler) ? () => Run(handler, scope) : null;

        var enter = On("onmouseenter");
        var leave = On("onmouseleave");
        return tag with
        {
            OnClick = On("onclick"),
            OnCancel = On("oncancel"),
            OnEnded = On("onanimationend") ?? On("onended"),
            OnHighlight = (enter ?? leave) is null ? null : isOn => (isOn ? enter : leave)?.Invoke(),
        };
    }

    /// <summary>An input shows the value that an expression gives it. With none, it keeps what the player put in.</summary>
    private Tag AsInput(Tag tag, TemplateNode node, ScreenScope scope)
    {
        var type = tag["type"];
        var holder = type == "checkbox" ? "checked" : "value";
        var kept = node[holder] is { Value.Holes.Length: > 0 } ? null : scope.Memory.Inputs;
        if (kept is not null && kept.TryGetValue(tag.Key!, out var entered))
        {
            var attributes = new Dictionary<string,
            string>(tag.Attributes ?? new Dictionary<string, string>())
            { [holder] = entered };
            if (type == "checkbox" && entered == "false")
                attributes.Remove(holder);

            tag = tag with { Attributes = attributes };
        }

        void Handle(string name, string text)
        {
            var value = type == "checkbox" ? text == "true" : type == "range"
                ? ((Value)text).ToNumber()
                : Value.Verbatim(text);
            if (node.Handlers?.GetValueOrDefault(name) is { } handler)
                Run(handler, scope.With("value", value));
        }

        return tag with
        {
            OnSubmit = () => Handle("onsubmit", tag["value"] ?? ""),
            OnChange = text =>
            {
                kept?[tag.Key!] = text;
                Handle("oninput", text);
                Handle("onchange", text);
            },
        };
    }
}
