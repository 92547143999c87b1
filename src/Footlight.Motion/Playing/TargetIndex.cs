namespace Footlight.Motion;

/// <summary>Which playbacks write to which targets. Targets are told apart by reference.</summary>
internal sealed class TargetIndex
{
    private readonly Dictionary<object, List<(Playback Playback, Property? Property)>> writers =
        new(ReferenceEqualityComparer.Instance);

    public void Add(Playback playback)
    {
        foreach (var (target, property) in playback.Channels)
        {
            if (!writers.TryGetValue(target, out var others))
                writers[target] = others = new(1);
            if (others.Contains((playback, property)))
                continue;

            foreach (var other in others)
            {
                if (other.Playback == playback || other.Property != property)
                    continue;

                other.Playback.Disturb();
                other.Playback.IsContested = playback.IsContested = true;
            }

            others.Add((playback, property));
        }
    }

    public void Remove(Playback playback)
    {
        foreach (var (target, property) in playback.Channels)
        {
            if (writers.TryGetValue(target, out var others) && others.Remove((playback, property)) && others.Count == 0)
                writers.Remove(target);
        }
    }

    public List<Playback> Find(Channel channel)
    {
        var found = new List<Playback>();
        foreach (var (playback, property) in writers.GetValueOrDefault(channel.Target) ?? [])
        {
            if ((channel.Property is null || channel.Property == property) && !found.Contains(playback))
                found.Add(playback);
        }

        return found;
    }
}
