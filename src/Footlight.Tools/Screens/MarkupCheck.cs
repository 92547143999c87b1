using System.Globalization;
using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>Reports the elements and attributes of a screen that would be passed over.</summary>
internal static class MarkupCheck
{
    private const string Common =
        "id class style hidden dir tabindex role translate key if else each skip take with aria-label "
        + "aria-hidden aria-pressed aria-selected aria-valuetext disabled autofocus "
        + "onclick oncancel onmouseenter onmouseleave onanimationend";

    private const string Plain =
        "div p h1 h2 h3 header footer main nav section aside article hr span b i u s em strong small br "
        + "dialog choice reveal template slot style html head body";

    private static readonly string[] MetaNames =
        ["page", "passive", "toolbar", "clears", "separates", "speech", "follows", "flows", "holds"];

    /// <summary>Each element, with the attributes that it has beyond the common ones. Null allows any.</summary>
    private static readonly Dictionary<string, string?> Elements =
        new(Plain.Split(' ').ToDictionary(name => name, string? (_) => ""))
        {
            ["button"] = "type",
            ["a"] = "href",
            ["label"] = "for",
            ["input"] = "type value placeholder maxlength min max step checked oninput onchange onsubmit",
            ["progress"] = "value max",
            ["img"] = "src alt width height",
            ["video"] = "src width height loop autoplay muted playsinline onended",
            ["svg"] = "viewbox preserveaspectratio xmlns width height fill stroke stroke-width",
            ["path"] = "d fill stroke stroke-width",
            ["meta"] = "name content charset",
            ["part"] = null,
            ["let"] = null,
        };

    public static void Run(ScreenFile file, Action<Diagnostic> report)
    {
        CheckChildren(file.Root, file.Path, report);
        if (!file.Key.Contains('/') && RevealIn(file.Root) is { } reveal)
            report(Problems.LikelyMistake.At(new(file.Path, reveal.Line), "<reveal> shows nothing outside a printer.",
                $"Move this file into {ScreenFiles.Folder}{ScreenFiles.Printers}."));
    }

    private static MarkupNode? RevealIn(MarkupNode node) =>
        node.Name == "reveal" ? node : node.Children.Select(RevealIn).FirstOrDefault(found => found is not null);

    private static void CheckChildren(MarkupNode parent, string file, Action<Diagnostic> report)
    {
        foreach (var node in parent.Children.Where(child => child.Name != MarkupNode.TextName))
        {
            if (!Elements.TryGetValue(node.Name, out var own))
            {
                report(Problems.Unsupported.At(new(file, node.Line, node.Column, node.Name.Length + 1),
                    $"<{node.Name}> is not supported.", FixFor(node.Name)));
            }
            else if (own is not null)
            {
                foreach (var attribute in node.Attributes)
                    CheckAttribute(node, attribute,
                        $"{own} {Common}".Split(' ', StringSplitOptions.RemoveEmptyEntries), file, report);
            }

            CheckChildren(node, file, report);
        }
    }

    private static string FixFor(string element) => element switch
    {
        "script" => "There is no JavaScript: a handler is script commands.",
        "link" => "Every .css file in screens/ applies by itself.",
        "ul" or "ol" or "li" or "h4" or "h5" or "h6" or "table" or "tr" or "td" or "th" => "Use a <div> with a class.",
        _ => Spelling.Suggest(element, Elements.Keys) ?? "It is laid out like a <span>; use a <div> with a class.",
    };

    /// <summary>Whether an attribute that takes nothing, or only a number, holds what can only be an expression.</summary>
    private static bool LacksBraces(MarkupNode node, string name, string value) => value.Length > 0 && name switch
    {
        "disabled" or "hidden" or "checked" or "autofocus" => value != name && value != "true",
        "value" when node.Name == "input" && node["type"] != "range" => false,
        "value" or "min" or "max" or "maxlength" => !double.TryParse(value, CultureInfo.InvariantCulture, out _),
        _ => false,
    };

    private static void CheckAttribute(MarkupNode node, MarkupAttribute attribute,
        string[] known, string file, Action<Diagnostic> report)
    {
        var (name, value, line, column) = attribute;
        var where = new SourceSpan(file, line, Math.Max(1, column - name.Length - 2), name.Length);
        if (!known.Contains(name) && !name.StartsWith("data-", StringComparison.Ordinal))
            report(Problems.Unsupported.At(where, $"'{name}' on <{node.Name}> is not supported.",
                node.Attributes.Any(other => other.Value.StartsWith('@')) && name.AsSpan().ContainsAny("@\"")
                    ? "A handler that has double quotes in it goes in single ones: onclick='@confirm \"Sure?\" @close'."
                    : Spelling.Suggest(name, known)));
        else if (value.Contains('{'))
            return;
        else if (LacksBraces(node, name, value))
            report(Problems.LikelyMistake.At(where, $"'{value}' is taken as it stands.", $"Write {name}=\"{{{value}}}\"."));
        else if (node.Name == "input" && name == "type" && value is not ("text" or "range" or "checkbox"))
            report(Problems.Unsupported.At(where, $"An input of the type '{value}' is not supported.",
                "Use text, range or checkbox."));
        else if (node.Name == "meta" && name == "name" && !MetaNames.Contains(value))
            report(Problems.Unsupported.At(where, $"<meta name=\"{value}\"> is not supported.",
                Spelling.Suggest(value, MetaNames)));
        else if (name == "href" && !Links.IsWebOrMail(value))
            report(Problems.LikelyMistake.At(where, $"'{value}' is not opened, because it is not a web or mail address.",
                "To move the story, use onclick=\"@goto ...\"."));
        else if (name == "d" && new Viewport(default).OutlineOf(value) is null)
            report(Problems.WrongType.At(where, "This is not the data of an SVG path."));
    }
}
