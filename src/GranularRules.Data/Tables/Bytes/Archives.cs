using System.IO.Compression;

namespace GranularRules.Data;

/// <summary>Takes a table out of gzip or a zip of one file, within the limit on unpacked size.</summary>
internal static class Archives
{
    public static Stream OpenGzip(Stream stream, byte[] alreadyRead, TableRequest request, TableLog log)
    {
        log.Note("Unpacked from gzip.");
        return new Unpacked(log.Own(new Gzip(stream, alreadyRead)), null, request, log);
    }

    /// <summary>The one file in a zip, or null where the zip is a workbook.</summary>
    public static Stream? OpenZip(Stream stream, TableRequest request, TableLog log)
    {
        try
        {
            var zip = log.Own(new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
            var files = zip.Entries.Where(IsContent).ToList();
            if (files.Exists(file => file.FullName is ['x' or 'X', 'l' or 'L', '/' or '\\', ..]))
                return null;
            if (files.Exists(file => file.FullName == "content.xml"))
                throw log.Error(null, "This is an OpenDocument file. Save it as xlsx or CSV.");
            if (files is not [var only])
            {
                throw log.Error(
                    null,
                    $"This zip holds {Wording.Count(files.Count, "file")} "
                        + $"({Cells.QuoteAll(files.Select(file => file.FullName))}). "
                        + "Unpack it, and name the one to read."
                );
            }
            if (only.IsEncrypted)
                throw log.Error(null, "This zip has a password. Unpack it first.");
            log.Note($"Unpacked {Cells.Quote(only.FullName)} from a zip.");
            return new Unpacked(log.Own(only.Open()), only.Length, request, log);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            throw Damaged(log, error);
        }
    }

    /// <summary>Leaves out folders, and what macOS adds to a zip.</summary>
    private static bool IsContent(ZipArchiveEntry entry) =>
        entry.Name != ""
        && !entry.Name.StartsWith('.')
        && !entry.FullName.StartsWith("__MACOSX", StringComparison.Ordinal);

    private static LoadException Damaged(TableLog log, Exception error) =>
        log.Error(null, $"The archive or workbook is damaged. Get a new copy of it. ({error.Message})", error);

    private sealed class Unpacked(Stream inner, long? declaredLength, TableRequest request, TableLog log)
        : ForwardStream
    {
        private long length;

        public override int Read(Span<byte> buffer)
        {
            request.Cancellation.ThrowIfCancellationRequested();
            try
            {
                var count = inner.Read(buffer);
                length += count;
                if (length > request.MaxUnpackedBytes)
                    throw request.TooLarge(log, "The archive");
                if (count == 0 && length < declaredLength)
                    throw new InvalidDataException("It ends too soon.");
                return count;
            }
            catch (Exception error) when (error is InvalidDataException or IOException)
            {
                throw Damaged(log, error);
            }
        }
    }
}
