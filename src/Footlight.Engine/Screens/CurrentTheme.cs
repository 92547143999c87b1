namespace Footlight.Engine;

/// <summary>The game's theme under the settings in force.</summary>
internal sealed class CurrentTheme(ThemeConfig config, CurrentSettings settings)
{
    private Settings? madeFor;

    public Theme Value
    {
        get
        {
            if (field is null || !ReferenceEquals(madeFor, settings.Value))
            {
                madeFor = settings.Value;
                field = new(config, madeFor);
            }

            return field;
        }
    }
}
