using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Footlight.Benchmarks;

internal static class Measure
{
    /// <summary>The processor time that this thread has used, on Linux.</summary>
    public static double ThreadMilliseconds
    {
        get
        {
            const int ThreadClock = 3;
            var time = new long[2];
            return GetTime(ThreadClock, time) == 0 ? (time[0] * 1e3) + (time[1] / 1e6) : double.NaN;
        }
    }

    /// <summary>The median time and mean allocation of one run, once the JIT has had time to optimise.</summary>
    public static (double Milliseconds, double Bytes) Warm(int runs, Action run, double warmUpSeconds = 1)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < warmUpSeconds;) run();
        var times = new double[runs];
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < runs; i++)
        {
            var start = Stopwatch.GetTimestamp();
            run();
            times[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        Array.Sort(times);
        return (times[runs / 2], (double)allocated / runs);
    }

    /// <summary>Runs a script of benchmarks/peers in Node. The numbers that it prints, or null if it could not run.</summary>
    public static double[]? Peer(string script, params object[] arguments)
    {
        string[] all = [Path.Combine("benchmarks", "peers", script), .. arguments.Select(argument => $"{argument}")];
        try
        {
            using var node = Process.Start(new ProcessStartInfo("node", all) { RedirectStandardOutput = true })!;
            var output = node.StandardOutput.ReadToEnd().Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
            node.WaitForExit();
            if (node.ExitCode == 0) return [.. output.Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
            Console.Error.WriteLine($"The peer in {script} failed. Run 'npm ci' to install it.");
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine("Node is not installed, so no peer ran.");
        }
        return null;
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, [Out] long[] time);
}
