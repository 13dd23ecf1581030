using System.IO.Compression;
using System.Security.Cryptography;

namespace GranularRules.Data;

/// <summary>Finds the files of a real data set in a folder or a zip, or downloads them, and verifies each.</summary>
/// <param name="Title">The name for messages.</param>
/// <param name="Name">The name of its folder, and of its zip without the extension.</param>
/// <param name="Address">The official zip.</param>
/// <param name="Checksums">The SHA-256 of each file that is read.</param>
internal sealed record DatasetSource(
    string Title,
    string Name,
    Uri Address,
    IReadOnlyDictionary<string, string> Checksums
)
{
    /// <summary>The name that a browser gives the official zip, where that is not <see cref="Name"/>.</summary>
    public string? OfficialZip { get; init; }

    /// <summary>
    /// Rewrites a copy from another host as the official file is written, so that its checksum can match.
    /// </summary>
    public Func<byte[], byte[]>? Restore { get; init; }

    public string Advice =>
        $"To use the real data, download {Address} and save it as data/{Name}.zip, "
        + $"or set GRANULAR_DATA to a folder that holds {Name}.zip or {Name}/.";

    public async Task<Dictionary<string, byte[]>> FetchAsync(
        DatasetOptions options,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfStopped();
        Engine.Rehearsal.Start();
        try
        {
            if (options.Folders.Select(Find).FirstOrDefault(files => files is not null) is { } found)
                return found;
        }
        catch (Exception error) when (IsAboutFiles(error))
        {
            throw new DatasetUnavailableException(
                $"{Title} cannot be used. {error.Message} Replace or remove that copy. {Advice}",
                error
            );
        }

        var absence = "was not found";
        try
        {
            if (Find(options.CacheFolder) is { } cached)
                return cached;
        }
        catch (Exception error) when (IsAboutFiles(error))
        {
            absence = "is damaged in the cache";
        }
        return options.Offline
            ? throw new DatasetUnavailableException(
                $"{Title} {absence}, and downloads are off (GRANULAR_OFFLINE). {Advice}"
            )
            : await DownloadAsync(options, cancellationToken).ConfigureAwait(false);
    }

    private static bool IsAboutFiles(Exception error) =>
        error is IOException or InvalidDataException or UnauthorizedAccessException;

    // The zip gets its name only once it is whole and verified, so no reader ever sees part of one.
    private async Task<Dictionary<string, byte[]>> DownloadAsync(
        DatasetOptions options,
        CancellationToken cancellationToken
    )
    {
        var address = options.Mirror ?? OnMirror(options.MirrorFolder) ?? Address;
        var cached = Path.Combine(options.CacheFolder, $"{Name}.zip");
        var partial = PlaceToDownload(options.CacheFolder);
        try
        {
            await Download
                .ToFileAsync(address, partial, $"Downloading {Title}", options, cancellationToken)
                .ConfigureAwait(false);
            var files = ReadZip(partial, "the download");
            IfPossible(() => File.Move(partial, cached, overwrite: true));
            return files;
        }
        catch (Exception error) when (IsAboutFiles(error) || error is HttpRequestException or TimeoutException)
        {
            throw new DatasetUnavailableException(
                $"{Title} could not be downloaded from {address}. {error.Message.TrimEnd('.')}. {Advice} "
                    + "To download from elsewhere, set GRANULAR_MIRROR to the address of a folder that holds "
                    + $"{Name}.zip.",
                error
            );
        }
        finally
        {
            IfPossible(() => File.Delete(partial));
        }
    }

    private Uri? OnMirror(string? folder) =>
        string.IsNullOrWhiteSpace(folder) ? null
        : Uri.TryCreate($"{folder.Trim().TrimEnd('/')}/{Name}.zip", UriKind.Absolute, out var address)
        && address.Scheme is "http" or "https"
            ? address
        : throw new DatasetUnavailableException(
            $"GRANULAR_MIRROR is '{folder}', but must start with http:// or https://. For a folder on this "
                + "machine, set GRANULAR_DATA."
        );

    /// <summary>A new file in the cache, or among the temporary files where the cache cannot be written.</summary>
    private string PlaceToDownload(string cache)
    {
        var name = $"{Name}.zip.{Guid.NewGuid():N}.part";
        var path = Path.Combine(cache, name);
        IfPossible(() =>
        {
            Directory.CreateDirectory(cache);
            File.Create(path).Dispose();
        });
        return File.Exists(path) ? path : Path.Combine(Path.GetTempPath(), name);
    }

    // The files are already read and verified, so a fault in the cache costs only another download next time.
    private static void IfPossible(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (IsAboutFiles(error))
        {
            System.Diagnostics.Trace.TraceWarning($"The data cache was not updated. {error.Message}");
        }
    }

    /// <summary>The verified files below one folder, or null where it has none of them.</summary>
    private Dictionary<string, byte[]>? Find(string root)
    {
        string[] folders = [Path.Combine(root, Name), Path.Combine(root, Name, Name)];
        var folder = folders.FirstOrDefault(path => Checksums.Keys.Any(file => File.Exists(Path.Combine(path, file))))
            ?? (Checksums.Keys.All(file => File.Exists(Path.Combine(root, file))) ? root : null);
        if (folder is not null)
            return Read($"'{folder}'", file =>
                File.Exists(Path.Combine(folder, file)) ? File.OpenRead(Path.Combine(folder, file)) : null
            );
        string[] zips = [Path.Combine(root, $"{Name}.zip"), Path.Combine(root, OfficialZip ?? $"{Name}.zip")];
        return zips.FirstOrDefault(File.Exists) is { } zip ? ReadZip(zip, $"'{zip}'") : null;
    }

    private Dictionary<string, byte[]> ReadZip(string path, string place)
    {
        ZipArchive Open()
        {
            try
            {
                return ZipFile.OpenRead(path);
            }
            catch (InvalidDataException error)
            {
                throw new InvalidDataException($"The content of {place} is not a whole zip file.", error);
            }
        }
        using var zip = Open();
        return Read(place, file => zip.Entries.FirstOrDefault(entry => entry.Name == file)?.Open());
    }

    private Dictionary<string, byte[]> Read(string place, Func<string, Stream?> open) =>
        Checksums.ToDictionary(
            file => file.Key,
            file =>
            {
                using var stream = open(file.Key)
                    ?? throw new InvalidDataException($"The file {file.Key} is missing from {place}.");
                using var copy = new MemoryStream();
                stream.CopyTo(copy);
                var bytes = copy.ToArray();
                if (Restore is not null && Convert.ToHexStringLower(SHA256.HashData(bytes)) != file.Value)
                    bytes = Restore(bytes);
                var checksum = Convert.ToHexStringLower(SHA256.HashData(copy.ToArray()));
                return Convert.ToHexStringLower(SHA256.HashData(bytes)) == file.Value
                    ? bytes
                    : throw new InvalidDataException(
                        $"The file {file.Key} in {place} is not the official one: "
                            + $"its SHA-256 checksum is {checksum}, not {file.Value}."
                    );
            }
        );
}
