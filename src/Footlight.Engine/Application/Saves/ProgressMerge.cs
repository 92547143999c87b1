namespace Footlight.Engine;

/// <summary>Joins the progress of two copies of a game that are open at once.</summary>
internal static class ProgressMerge
{
    /// <summary>What only one of them has changed stands. Where both have, the greater achievement does.</summary>
    /// <param name="common">The progress that both started from.</param>
    /// <param name="ours">What this copy has made of it.</param>
    /// <param name="theirs">What is stored now. What that lacks is not taken to have been removed.</param>
    public static Progress Of(Progress common, Progress ours, Progress theirs) => ours with
    {
        Globals = Merge(common.Globals, ours.Globals, theirs.Globals, Greater),
        Unlockables = Merge(common.Unlockables, ours.Unlockables, theirs.Unlockables, (first, second) => first || second),
    };

    public static bool AreSame(Progress first, Progress second) =>
        AreSame(first.Globals, second.Globals) && AreSame(first.Unlockables, second.Unlockables);

    private static bool AreSame<T>(NameMap<T> first, NameMap<T> second)
    {
        var areSame = true;
        first.Differences(second, (_, _) => areSame = false);
        return areSame;
    }

    private static NameMap<T> Merge<T>(NameMap<T> common, NameMap<T> ours, NameMap<T> theirs, Func<T, T, T> greater)
    {
        var merged = ours;
        theirs.Differences(common, (name, value) =>
        {
            if (!theirs.Has(name))
                return;
            var isOurs = ours.Has(name) && !(common.Has(name) && EqualityComparer<T>.Default.Equals(ours[name], common[name]));
            merged = merged.With(name, isOurs ? greater(ours[name]!, value!) : value!);
        });
        return merged;
    }

    private static Value Greater(Value ours, Value theirs)
    {
        var areNumbers = ours.Kind != ValueKind.Text && theirs.Kind != ValueKind.Text;
        return (areNumbers ? theirs.AsNumber > ours.AsNumber : ours.ToString().Length == 0) ? theirs : ours;
    }
}
