using System.Text;

namespace GranularRules.Data;

/// <summary>
/// Writes a file beside its destination and then moves it there, so that a failed write leaves the earlier file whole.
/// </summary>
[Shared]
internal static class SafeFile
{
    private const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;

    private static readonly TimeSpan FlushEvery = TimeSpan.FromMilliseconds(50);

    /// <summary>Writes text as UTF-8 without a byte order mark.</summary>
    public static void WriteText(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write) =>
        WriteAsync(path, stream =>
            {
                write(stream);
                return Task.CompletedTask;
            })
            .GetAwaiter()
            .GetResult();

    /// <summary>Creates missing folders, follows a symbolic link and keeps the earlier file's permissions.</summary>
    public static async Task WriteAsync(string path, Func<Stream, Task> write)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var destination = RealPaths.Of(path);
        if (Directory.Exists(destination) || Path.EndsInDirectorySeparator(path))
            throw new IOException($"Cannot save '{path}': it is a folder. Add a file name.");

        var draft = Path.Combine(Path.GetDirectoryName(destination)!, $".{Path.GetRandomFileName()}.tmp");
        void Discard(object? sender, EventArgs reason)
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }

        // A program that ends during the write, as after Ctrl+C, never reaches the finally block.
        AppDomain.CurrentDomain.ProcessExit += Discard;
        try
        {
            Task flushing;
            using (var stream = Create(draft, destination))
            using (var ticks = new PeriodicTimer(FlushEvery))
            {
                flushing = FlushOnTicksAsync(draft, ticks);
                await write(stream).ConfigureAwait(false);
            }
            await flushing.ConfigureAwait(false);
            Flush(draft);
            File.Move(draft, destination, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error.Message.Replace(draft, path, StringComparison.Ordinal).TrimEnd('.');
            throw new IOException($"Cannot save '{path}'. {cause}. Any earlier file is unchanged.", error);
        }
        finally
        {
            AppDomain.CurrentDomain.ProcessExit -= Discard;
            Discard(null, EventArgs.Empty);
        }
    }

    private static FileStream Create(string draft, string destination)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(draft)!);
        if (File.Exists(destination) && new FileInfo(destination).IsReadOnly)
            throw new IOException("It is read-only.");
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, Sharing, 1 << 16);
        if (File.Exists(destination) && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(destination));
        return stream;
    }

    /// <summary>Keeps the disk busy during a long write, so that little is left to wait for at its end.</summary>
    private static async Task FlushOnTicksAsync(string draft, PeriodicTimer ticks)
    {
        while (await ticks.WaitForNextTickAsync().ConfigureAwait(false))
            Flush(draft);
    }

    private static void Flush(string draft)
    {
        // The writer may have closed its stream, so the bytes are forced to disk through a new handle.
        using var handle = File.OpenHandle(draft, access: FileAccess.Write, share: Sharing);
        RandomAccess.FlushToDisk(handle);
    }
}
