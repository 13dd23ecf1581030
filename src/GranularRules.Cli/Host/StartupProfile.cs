using System.Runtime;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>
/// The methods that the last run of a command compiled as it started, which .NET compiles ahead on another core.
/// </summary>
/// <remarks>
/// Each process works on a copy, because several may start together and must not read a half-written list.
/// </remarks>
internal sealed class StartupProfile : IDisposable
{
    private static readonly TimeSpan Recording = TimeSpan.FromSeconds(10);

    private readonly string shared;
    private readonly string own;
    private readonly Timer end;
    private readonly Lock gate = new();

    public StartupProfile(string command)
    {
        shared = Path.Combine(new DatasetOptions().CacheFolder, $"{command}.profile");
        own = $"{shared}.{Environment.ProcessId}";
        IfWritable(() =>
        {
            ProfileOptimization.SetProfileRoot(Directory.CreateDirectory(Path.GetDirectoryName(own)!).FullName);
            if (File.Exists(shared))
                File.Copy(shared, own, overwrite: true);
            ProfileOptimization.StartProfile(Path.GetFileName(own));

            // It has been read, and would be left behind if the process were killed.
            File.Delete(own);
        });
        end = new(_ => Save(), null, Recording, Timeout.InfiniteTimeSpan);
    }

    public void Dispose()
    {
        end.Dispose();
        Save();
    }

    private static void IfWritable(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without a cache the command only starts more slowly.
        }
    }

    private void Save()
    {
        lock (gate)
        {
            // Starting no profile ends the recording and writes it.
            ProfileOptimization.StartProfile(null);
            IfWritable(() => File.Move(own, shared, overwrite: true));
        }
    }
}
