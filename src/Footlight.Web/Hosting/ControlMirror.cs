using System.Globalization;
using Footlight.Scene;

namespace Footlight.Web;

/// <summary>Describes the scene's controls to the page, which keeps a real element for each.</summary>
internal sealed class ControlMirror
{
    /// <summary>A scene that animates need not be described on every frame.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private Dictionary<Node, int> ids = [];
    private TimeSpan sinceMirrored = Interval;
    private bool isStale = true;
    private Node? focused;
    private int lastId;

    public void Update(SceneRoot scene, TimeSpan elapsed, bool hasChanged)
    {
        sinceMirrored = sinceMirrored + elapsed;
        isStale = isStale || hasChanged;
        if (scene.Focus.Current == focused && !(isStale && sinceMirrored >= Interval))
            return;

        sinceMirrored = default;
        isStale = false;
        focused = scene.Focus.Current;

        Dictionary<Node, int> ids = [];
        List<string> fields = [];
        foreach (var node in scene.Focus.Controls())
        {
            var about = node.Accessible!;
            var area = node.FocusBounds;
            var id = ids[node] = this.ids.TryGetValue(node, out var known) ? known : ++lastId;
            var canFocus = node.FocusMode == FocusMode.None ? 0 : 1;
            fields.Add(string.Create(CultureInfo.InvariantCulture,
                $"{id} {(int)about.Role} {canFocus} {(about.IsDisabled ? 1 : 0)} {about.Level ?? -1} {(int)area.X} {(int)area.Y} {(int)area.Width} {(int)area.Height}"));
            fields.Add(about.Label);
            fields.Add(about.Value ?? "");
        }

        this.ids = ids;
        Js.Mirror([.. fields], focused is null ? 0 : ids.GetValueOrDefault(focused));
    }

    /// <summary>The page may be a moment behind, so only what can still be reached answers.</summary>
    public bool Operate(int id, bool activates)
    {
        foreach (var (node, itsId) in ids)
        {
            if (itsId != id || node.Root is not { } scene || !new List<Node>(scene.Focus.Controls()).Contains(node))
                continue;

            if (activates)
                node.Activated?.Invoke();
            else if (node.FocusMode != FocusMode.None)
                scene.Focus.Current = node;

            return true;
        }

        return false;
    }
}
