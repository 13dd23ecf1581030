using System.Diagnostics;
using System.Globalization;
using Microsoft.Win32.SafeHandles;

namespace GranularRules.Cli;

/// <summary>The Jupyter process that started this kernel.</summary>
internal static class Launcher
{
    /// <summary>Acts when that process has gone. A Jupyter that is killed asks for no shutdown.</summary>
    public static void WhenGone(Action act)
    {
        if (
            !int.TryParse(
                Environment.GetEnvironmentVariable("JPY_PARENT_PID"),
                CultureInfo.InvariantCulture,
                out var id
            )
        )
            return;
        var watcher = new Thread(() =>
        {
            if (WaitFor(id))
                act();
        });
        watcher.IsBackground = true;
        watcher.Start();
    }

    private static bool WaitFor(int id)
    {
        // On Windows, Jupyter passes a handle in place of an id.
        if (OperatingSystem.IsWindows())
        {
            using var handle = new ManualResetEvent(false)
            {
                SafeWaitHandle = new SafeWaitHandle(id, ownsHandle: false),
            };
            return handle.WaitOne();
        }
        try
        {
            using var process = Process.GetProcessById(id);
            process.WaitForExit();
            return true;
        }
        catch (ArgumentException)
        {
            // The id is of another container, where the process cannot be watched.
            return false;
        }
    }
}
