namespace Footlight.Story;

/// <summary>
/// An object that lives as long as a game is open, and that commands ask for by type. Derive from it and it is found; derive
/// from another service and it takes that one's place. What must save and roll back belongs under a <see cref="StateKey{T}"/>.
/// </summary>
public abstract class StoryService
{
    /// <summary>Starts it. Each service that it asks for here is started first, and is disposed of after it.</summary>
    public virtual void Initialize(ServiceSet services) { }

    /// <summary>A new game starts, a save is loaded, or the game goes back to its title.</summary>
    public virtual void Reset() { }
}

/// <summary>How to make a service. The source generator makes one of each <see cref="StoryService"/> class.</summary>
/// <param name="Type">The service's class.</param>
/// <param name="Create">Makes one.</param>
public sealed record ServiceDefinition(Type Type, Func<StoryService> Create) : IExtension;

/// <summary>The services of one open game.</summary>
public sealed class ServiceSet : IServiceProvider, IDisposable
{
    private readonly List<ServiceDefinition> definitions;
    private readonly List<object> started;
    private readonly List<Type> starting = [];
    private readonly Action<string, Exception>? failed;

    /// <summary>Starts every service of a catalog that no other replaces.</summary>
    /// <param name="catalog">The services to make.</param>
    /// <param name="given">Ready objects that can be asked for too. They are neither reset nor disposed of.</param>
    /// <exception cref="InvalidOperationException">Services need each other in a circle.</exception>
    public ServiceSet(Catalog catalog, params IEnumerable<object> given) : this(catalog, given, failed: null) { }

    /// <summary>Starts the services, and goes on without any that throws.</summary>
    /// <param name="catalog">The services to make.</param>
    /// <param name="given">Ready objects that can be asked for too.</param>
    /// <param name="failed">Takes a service's name and what it threw. Null lets the exception through.</param>
    internal ServiceSet(Catalog catalog, IEnumerable<object> given, Action<string, Exception>? failed)
    {
        this.failed = failed;
        definitions = [.. catalog.All<ServiceDefinition>()];
        started = [.. given];
        GivenCount = started.Count;
        foreach (var definition in definitions.ToArray())
            GetService(definition.Type);
    }

    private int GivenCount { get; }

    /// <summary>The service of this type.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    public T Get<T>() where T : class => Services.Require<T>(this);

    /// <inheritdoc/>
    public object? GetService(Type serviceType)
    {
        foreach (var service in started)
            if (serviceType.IsInstanceOfType(service))
                return service;

        return Start(serviceType);
    }

    /// <summary>Resets the services, each after those that it needs.</summary>
    public void Reset()
    {
        for (var i = GivenCount; i < started.Count; i++)
            Try(started[i].GetType(), ((StoryService)started[i]).Reset);
    }

    /// <summary>Disposes of the services that are <see cref="IDisposable"/>, each before those that it needs.</summary>
    public void Dispose()
    {
        for (var i = started.Count - 1; i >= GivenCount; i--)
        {
            if (started[i] is IDisposable service)
                Try(service.GetType(), service.Dispose);
        }

        started.RemoveRange(GivenCount, started.Count - GivenCount);
    }

    private object? Start(Type wanted)
    {
        var fitting = definitions.FindAll(each => wanted.IsAssignableFrom(each.Type));
        if (fitting.FindLast(each => !fitting.Exists(other => other.Type.IsSubclassOf(each.Type))) is not { } definition)
            return null;
        if (starting.Contains(definition.Type))
            throw new InvalidOperationException(
                $"These services need each other: {string.Join(", ", starting.Select(type => type.Name))}.");

        starting.Add(definition.Type);
        var hasStarted = Try(definition.Type, () =>
        {
            var service = definition.Create();
            service.Initialize(this);
            started.Add(service);
        });
        starting.Remove(definition.Type);

        // Where the one that failed was to replace another, that other one serves.
        if (!hasStarted)
            definitions.Remove(definition);

        return GetService(wanted);
    }

    private bool Try(Type service, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception fault) when (failed is not null && fault is not OutOfMemoryException)
        {
            failed($"The service {service.Name}", fault);
            return false;
        }
    }
}

internal static class Services
{
    public static T Require<T>(IServiceProvider? services) where T : class =>
        services?.GetService(typeof(T)) as T
            ?? throw new InvalidOperationException($"This game has no service of type {typeof(T).Name}, or it failed to start.");
}
