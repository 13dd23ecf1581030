namespace GranularRules.Data;

/// <summary>Tells a file's format from its first bytes, and hands it to that format's reader.</summary>
internal static class Formats
{
    /// <summary>Enough for a workbook in a zip in gzip. An archive that holds itself must not loop.</summary>
    private const int MostWrappings = 2;

    public static Stream OpenFile(string path, TableLog log)
    {
        try
        {
            // A spreadsheet program may have the file open.
            return log.Own(
                new FileStream(
                    path,
                    FileMode.Open,
                    FileAccess.Read,
                    FileShare.ReadWrite | FileShare.Delete,
                    bufferSize: 0
                )
            );
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw log.Error(null, $"There is no such file. Looked for {Path.GetFullPath(path)}.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path)
                ? "This is a folder. Name a file in it."
                : $"The file cannot be opened. {error.Message}";
            throw log.Error(null, cause, error);
        }
    }

    public static Table Open(Stream stream, TableRequest request, TableLog log)
    {
        for (var wrappings = 0; wrappings <= MostWrappings; wrappings++)
        {
            var start = new byte[8];
            start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
            switch (start)
            {
                case [0x1F, 0x8B, ..]:
                    stream = Archives.OpenGzip(stream, start, request, log);
                    break;
                case [(byte)'P', (byte)'K', 3, 4, ..]:
                    var zip = Seekable(stream, start, request, log);
                    if (Archives.OpenZip(zip, request, log) is not { } content)
                        return Workbook.Open(zip, isZip: true, request, log);
                    stream = content;
                    break;
                case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                    return Workbook.Open(Seekable(stream, start, request, log), isZip: false, request, log);
                case [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15, ..]:
                    return ParquetTable.Open(Seekable(stream, start, request, log), request, log);
                default:
                    return OpenText(stream, start, request, log);
            }
        }
        throw log.Error(null, "This is an archive within archives. Unpack it first.");
    }

    private static Table OpenText(Stream stream, byte[] start, TableRequest request, TableLog log)
    {
        if (Unreadable(start) is { } format)
            throw log.Error(null, $"This is {format}, which cannot be read. Unpack it, or export the table as CSV.");
        if (request.Sheet is not null)
            throw log.Error(
                null,
                "Sheet (--sheet) is set, but this is not a workbook. "
                    + "Set it for one table only, as in --sheet target=Books."
            );

        var text = log.Own(new TextBlocks(new TextDecoder(stream, start, request.Encoding, log), log, request));
        if (Arff.Starts(text.Peek()))
            return Arff.Open(text, log);
        if (JsonLines.Starts(text.Peek()))
            return JsonLines.Open(text, request, log);
        return DelimitedText.Open(text, request, log);
    }

    private static string? Unreadable(byte[] start) =>
        start switch
        {
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', ..] => "a bzip2 archive",
            [0xFD, (byte)'7', (byte)'z', ..] => "an xz archive",
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "a 7z archive",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "a Zstandard archive",
            [0x93, (byte)'N', (byte)'U', (byte)'M', ..] => "a binary NumPy file",
            _ => null,
        };

    private static CancellableStream Seekable(Stream stream, byte[] start, TableRequest request, TableLog log)
    {
        if (!stream.CanSeek || stream.Position != start.Length)
        {
            var copy = new MemoryStream();
            copy.Write(start);
            try
            {
                stream.CopyTo(copy);
            }
            catch (IOException error)
            {
                throw log.Error(
                    null,
                    $"The file cannot be read into memory. Save it to disk, and unpack it. ({error.Message})",
                    error
                );
            }
            stream = copy;
        }
        stream.Position = 0;
        return new(stream, request.Cancellation);
    }
}
