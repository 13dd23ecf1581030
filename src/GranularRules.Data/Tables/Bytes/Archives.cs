using System.IO.Compression;
using System.IO.Hashing;

namespace GranularRules.Data;

/// <summary>Takes a table out of gzip or a zip of one file, within the limit on unpacked size.</summary>
internal static class Archives
{
    public static Stream OpenGzip(Stream stream, byte[] alreadyRead, TableRequest request, TableLog log)
    {
        log.Note("Unpacked from gzip.");
        return new Unpacked(log.Own(new Gzip(stream, alreadyRead)), request, log);
    }

    /// <summary>The one file in a zip, or null where the zip is a workbook.</summary>
    public static Stream? OpenZip(Stream stream, TableRequest request, TableLog log)
    {
        try
        {
            var zip = log.Own(new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
            var files = zip.Entries.Where(IsContent).ToList();
            if (files.Exists(file => file.FullName is ['x' or 'X', 'l' or 'L', '/' or '\\', ..]))
            {
                Verify(zip.Entries, "The workbook", request, log);
                return null;
            }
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
            Verify([only], "The archive", request, log);
            return log.Own(only.Open());
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            throw Damaged(log, error);
        }
    }

    /// <summary>
    /// Checks sizes and checksums before any row is read, so that damage is never taken for bad data.
    /// </summary>
    /// <remarks>
    /// .NET unpacks an entry no further than the length that it declares, but does not check its CRC.
    /// </remarks>
    private static void Verify(IReadOnlyList<ZipArchiveEntry> entries, string what, TableRequest request, TableLog log)
    {
        if (entries.Sum(entry => (double)entry.Length) > request.MaxUnpackedBytes)
            throw request.TooLarge(log, what);
        foreach (var entry in entries)
        {
            using var content = entry.Open();
            var checksum = new Crc32();
            checksum.Append(new Unpacked(content, request, log));
            if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
                throw new InvalidDataException($"The checksum of {Cells.Quote(entry.FullName)} is wrong.");
        }
    }

    /// <summary>Leaves out folders, and what macOS adds to a zip.</summary>
    private static bool IsContent(ZipArchiveEntry entry) =>
        entry.Name != ""
        && !entry.Name.StartsWith('.')
        && !entry.FullName.StartsWith("__MACOSX", StringComparison.Ordinal);

    private static LoadException Damaged(TableLog log, Exception error) =>
        log.Error(null, $"The archive or workbook is damaged. Get a new copy of it. ({error.Message})", error);

    private sealed class Unpacked(Stream inner, TableRequest request, TableLog log) : ForwardStream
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
                return count;
            }
            catch (Exception error) when (error is InvalidDataException or IOException)
            {
                throw Damaged(log, error);
            }
        }
    }
}
