using System.Runtime.ExceptionServices;

namespace GranularRules.Data;

/// <summary>Reads the relation's rows by one reading, on every core.</summary>
internal static class RelationReader
{
    // One thread at a time decodes text, which can keep about this many busy.
    private const int MostThreads = 8;

    public static Relation Read(
        Table table,
        Reading reading,
        ObjectKeys[] sides,
        Condition[] conditions,
        LoadOptions options,
        CancellationToken cancellation
    )
    {
        options = options.For(table.Log);
        LinkEnd End(ObjectKeys side) =>
            new(side, Sampled(table, reading, side, options), table, options, MixesFloats(table, reading, side));
        var plan = new LinkPlan(table, reading, End(sides[0]), End(sides[1]), conditions, options);
        if (reading.Layout == RelationLayout.Matrix)
            MatrixReader.CheckHeads(plan);
        CheckValueColumn(plan);

        var readers = new LinkReader[Math.Min(MostThreads, Environment.ProcessorCount)];
        for (var i = 0; i < readers.Length; i++)
        {
            readers[i] = reading.Layout switch
            {
                RelationLayout.Matrix => new MatrixReader(plan),
                RelationLayout.Baskets => new BasketReader(plan),
                _ => new PairReader(plan),
            };
        }
        ReadParts(table, readers, cancellation);
        Array.ForEach(readers, reader => reader.Finish());
        var values = options.ValueColumn is null
            ? null
            : new ValueColumn(plan, Array.ConvertAll(readers, reader => reader.Values!), cancellation);
        foreach (var (source, target, _) in values?.Rows ?? [])
            readers[0].Links.Add((source, target));
        if (readers.Sum(reader => reader.Links.Count) > Array.MaxLength)
        {
            throw new LimitExceededException(
                $"{table.Log.Name}: There are more than {Wording.Number(Array.MaxLength)} pairs. "
                    + "Split the source objects into parts."
            );
        }

        var links = LinkBuckets.Merge(Array.ConvertAll(readers, reader => reader.Links), cancellation);
        LinkNotes.Write(plan, readers, links.Total);
        var relation = new Relation(plan.Targets.Count, links);
        return values?.AttachTo(relation) ?? relation;
    }

    private static void CheckValueColumn(LinkPlan plan)
    {
        var option = plan.Options.ValueOption;
        if (plan.Options.ValueColumn is not null && plan.Reading.Layout == RelationLayout.Baskets)
            throw plan.Table.Log.Error(
                null,
                $"{option} needs a number for each link, but the table is read as baskets. "
                    + "If it has one link a row, set Layout (--layout pairs)."
            );
        if (plan.ValueColumn is { } column && plan.Reading.Others.Append(plan.Reading.KeyColumn).Contains(column))
            throw plan.Table.Log.Error(
                null,
                $"{option} names {Cells.Quote(plan.Table.Title(column))}, which is read as keys. "
                    + $"If the keys are elsewhere, set {Roles.RelationOptions}."
            );
    }

    /// <summary>The cells of the first rows that should be keys of a side.</summary>
    private static IEnumerable<string> Sampled(Table table, Reading reading, ObjectKeys side, LoadOptions options)
    {
        if (side.Role == reading.RowSide)
            return table.Sample.Select(row => row[reading.KeyColumn]);
        if (reading.Layout == RelationLayout.Matrix)
            return reading.Others.Select(column => table.Header[column]);
        var cells = table.Sample.SelectMany(row => reading.Others.Select(column => row[column]));
        return reading.Layout == RelationLayout.Pairs
            ? cells
            : cells.SelectMany(cell => BasketCell.Split(cell, key => side.Match(key) >= 0, options));
    }

    /// <summary>Whether some columns of baskets hold only keys such as 7.0, and the others none.</summary>
    private static bool MixesFloats(Table table, Reading reading, ObjectKeys side)
    {
        static bool IsFloat(string cell) => cell.EndsWith(".0", StringComparison.Ordinal);
        bool IsOfOneKind(int column) =>
            table.Sample.TrueForAll(row => !IsFloat(row[column]))
            || table.Sample.TrueForAll(row => IsFloat(row[column]) || !Numbers.IsNumber(row[column]));
        return reading.IsOpenEnded && side.Role != reading.RowSide && reading.Others.All(IsOfOneKind);
    }

    /// <summary>
    /// Parts are handed out in order and all begun parts are finished, so the error thrown is always the first in the
    /// file.
    /// </summary>
    private static void ReadParts(Table table, LinkReader[] readers, CancellationToken cancellation)
    {
        var gate = new Lock();
        var handedOut = 0;
        (int Part, Exception Error)? failure = null;
        Workers.Run(table.Log.Separator is null || table.IsAllInSample ? 1 : readers.Length, thread =>
        {
            var number = 0;
            Rows? Take()
            {
                cancellation.ThrowIfCancellationRequested();
                lock (gate)
                {
                    number = handedOut++;
                    return failure is null ? table.NextPart() : null;
                }
            }

            try
            {
                while (Take() is { } part)
                {
                    using (part)
                        readers[thread].Read(part, cancellation);
                }
            }
            catch (Exception error) when (error is LoadException or LimitExceededException)
            {
                lock (gate)
                {
                    if (failure is null || number < failure.Value.Part)
                        failure = (number, error);
                }
            }
        });
        if (failure is { } first)
            ExceptionDispatchInfo.Throw(first.Error);
    }
}
