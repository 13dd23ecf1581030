using Parquet;
using Parquet.Schema;
using Parquet.Serialization;

namespace GranularRules.Data;

/// <summary>A Parquet file, read one group of rows at a time.</summary>
internal static class ParquetTable
{
    public static Table Open(Stream stream, TableRequest request, TableLog log)
    {
        var (fields, groups, size) = Guarded(log, () => DescribeAsync(stream, request.Cancellation));
        if (size > request.MaxUnpackedBytes)
            throw request.TooLarge(log, "The Parquet file");
        if (Array.Find(fields, field => field is not (DataField or ListField { Item: DataField })) is { } nested)
            throw log.Error(
                null,
                $"The column {Cells.Quote(nested.Name)} holds records, and a cell must be a value or a list "
                    + "of values. Flatten it, or leave it out of the file."
            );

        IEnumerable<object?[]> Group(int group)
        {
            var read = Guarded(log, () =>
                ParquetSerializer.DeserializeUntypedAsync(stream, null, group, request.Cancellation)
            );
            return read.Data.Select(row =>
                Array.ConvertAll(fields, field => row.TryGetValue(field.Name, out var value) ? value : null)
            );
        }
        log.Note("A Parquet file.");

        // pandas keeps its row numbers under this name, where a CSV file would leave the name blank.
        string[] names = [.. fields.Select(field => field.Name == "__index_level_0__" ? "index" : field.Name)];
        int[] order = [.. Enumerable.Range(0, names.Length).OrderBy(i => names[i] == fields[i].Name)];
        var records = Enumerable.Range(0, groups).SelectMany(Group).Select(record => order.Select(i => record[i]));
        return TypedTables.Open(Array.ConvertAll(order, i => names[i]), records, log);
    }

    private static async Task<(Field[] Fields, int Groups, double Size)> DescribeAsync(
        Stream stream,
        CancellationToken cancellation
    )
    {
        var reader = await ParquetReader
            .CreateAsync(stream, null, leaveStreamOpen: true, cancellation)
            .ConfigureAwait(false);
        await using (reader.ConfigureAwait(false))
            return (
                [.. reader.Schema.Fields],
                reader.RowGroupCount,
                reader.Metadata?.RowGroups.Sum(group => (double)group.TotalByteSize) ?? 0
            );
    }

    // The package throws whatever a damaged byte leads it to.
    private static T Guarded<T>(TableLog log, Func<Task<T>> read)
    {
        try
        {
            return Task.Run(read).GetAwaiter().GetResult();
        }
        catch (Exception error)
            when (error is not (OperationCanceledException or OutOfMemoryException or LoadException))
        {
            throw log.Error(
                null,
                "The Parquet file is damaged, or uses a feature that cannot be read. Get a new copy, or "
                    + $"export it as CSV. ({error.Message})",
                error
            );
        }
    }
}
