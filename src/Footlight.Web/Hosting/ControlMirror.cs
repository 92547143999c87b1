using System.Globalization;
using Footlight.Scene;

namespace Footlight.Web;

/// <summary>Describes the scene's controls to the page, which keeps a real element for each.</summary>
internal sealed class ControlMirror
{
    /// <summary>A scene that animates need not be described on every frame.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private Dictionary<Node, int> _ids = [];
    private TimeSpan _sinceMirrored = Interval;
    private bool _isStale = true;
    private Node? _focused;
    private int _lastId;

    public void Update(SceneRoot scene, TimeSpan elapsed, bool hasChanged)
    {
        (_sinceMirrored, _isStale) = (_sinceMirrored + elapsed, _isStale || hasChanged);
        if (scene.Focus.Current == _focused && !(_isStale && _sinceMirrored >= Interval)) return;
        (_sinceMirrored, _isStale, _focused) = (default, false, scene.Focus.Current);

        Dictionary<Node, int> ids = [];
        List<string> fields = [];
        foreach (var node in scene.Focus.Controls())
        {
            var (about, area) = (node.Accessible!, node.FocusBounds);
            var id = ids[node] = _ids.TryGetValue(node, out var known) ? known : ++_lastId;
            var canFocus = node.FocusMode == FocusMode.None ? 0 : 1;
            fields.Add(string.Create(CultureInfo.InvariantCulture,
                $"{id} {(int)about.Role} {canFocus} {(about.IsDisabled ? 1 : 0)} {about.Level ?? -1} {(int)area.X} {(int)area.Y} {(int)area.Width} {(int)area.Height}"));
            fields.Add(about.Label);
            fields.Add(about.Value ?? "");
        }
        _ids = ids;
        Js.Mirror([.. fields], _focused is null ? 0 : ids.GetValueOrDefault(_focused));
    }

    /// <summary>The page may be a moment behind, so only what can still be reached answers.</summary>
    public bool Operate(int id, bool activates)
    {
        foreach (var (node, itsId) in _ids)
        {
            if (itsId != id || node.Root is not { } scene || !new List<Node>(scene.Focus.Controls()).Contains(node)) continue;
            if (activates) node.Activated?.Invoke();
            else if (node.FocusMode != FocusMode.None) scene.Focus.Current = node;
            return true;
        }
        return false;
    }
}
