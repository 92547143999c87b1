using System.Diagnostics;
using Footlight.Scene;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

// The frame loop.
public sealed unsafe partial class DesktopWindow
{
    /// <summary>After a stall, such as dragging the window, time does not leap.</summary>
    private static readonly TimeSpan LongestStep = TimeSpan.FromMilliseconds(250);

    /// <summary>Something that changes only every few frames keeps its pace if the loop stays awake this long.</summary>
    private static readonly TimeSpan StayAwake = TimeSpan.FromMilliseconds(120);

    private bool mustDraw;

    private TimeSpan FrameInterval
    {
        get
        {
            var mode = SDL_GetCurrentDisplayMode(SDL_GetDisplayForWindow(Window));
            // A little early, so that the display's own beat sets the pace wherever it can.
            return TimeSpan.FromSeconds(0.95 / (mode is not null && mode->refresh_rate >= 30 ? mode->refresh_rate : 60));
        }
    }

    /// <summary>
    /// Runs an application until it quits, the window is closed or a signal ends it, then suspends it and disposes of it.
    /// </summary>
    public void Run(Application application)
    {
        using var _ = application;
        using var end = new SessionEnd(Window, application.Suspend);
        using var list = new DrawList();
        var clock = Stopwatch.StartNew();
        TimeSpan lastUpdate = default, lastDraw = default;
        (int Width, int Height, float Scale) size = default;
        while (!HasQuit && !end.IsRequested)
        {
            if (size != (size = surface.Measure()))
                Resize(application, size);

            var now = clock.Elapsed;
            var elapsed = now - lastUpdate < LongestStep ? now - lastUpdate : LongestStep;
            lastUpdate = now;
            filmSounds.Update();
            Pump(elapsed, waits: false);

            var isVisible =
                (SDL_GetWindowFlags(Window) & (SDL_WindowFlags.SDL_WINDOW_MINIMIZED | SDL_WindowFlags.SDL_WINDOW_OCCLUDED)) == 0;
            mustDraw |= application.Update(elapsed);
            if (mustDraw && isVisible)
            {
                application.Draw(list);
                surface.Present(list);
                mustDraw = false;
                lastDraw = clock.Elapsed;
            }

            while (unspoken.TryDequeue(out var text))
                Announced?.Invoke(text);

            var isAwake = IsBusy || clock.Elapsed - lastDraw < StayAwake;
            ReadInput(application, clock, now + (isAwake ? FrameInterval : Application.IdleInterval), wakesEarly: !isAwake);
        }

        application.Suspend();
    }

    private void Resize(Application application, (int Width, int Height, float Scale) size)
    {
        application.Resize(size.Width, size.Height, size.Scale);
        mustDraw = true;
    }

    /// <summary>Hands over input until a moment, or if asked only until the first has been handed over.</summary>
    private void ReadInput(Application application, Stopwatch clock, TimeSpan until, bool wakesEarly)
    {
        SDL_Event next;
        while (!HasQuit && SDL_WaitEventTimeout(&next, (int)Math.Max(0, (until - clock.Elapsed).TotalMilliseconds)))
        {
            if (next.Type is SDL_EventType.SDL_EVENT_QUIT or SDL_EventType.SDL_EVENT_WINDOW_CLOSE_REQUESTED)
                Quit();

            mustDraw |= next.Type == SDL_EventType.SDL_EVENT_WINDOW_EXPOSED;
            input.Read(next, application);
            if (wakesEarly)
                until = default;
        }
    }
}
