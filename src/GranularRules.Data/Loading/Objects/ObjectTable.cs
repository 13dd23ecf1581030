using System.Collections.Immutable;

namespace GranularRules.Data;

/// <summary>One side's objects with their attributes.</summary>
/// <param name="Objects">The objects.</param>
/// <param name="Recipe">The options that read another table just as this one was read.</param>
internal sealed record ObjectTable(InformationSystem Objects, LoadOptions Recipe)
{
    public static ObjectTable Describe(ObjectKeys keys, LoadOptions options, CancellationToken cancellation)
    {
        options = options.For(keys.Log);
        var uses = Uses(keys, options);
        var readers = new Dictionary<string, AttributeReader>();
        var attributes = new List<AttributeColumn>();
        foreach (var (column, use) in uses.Where(use => use.Use is not (ColumnUse.Label or ColumnUse.Ignore)))
        {
            cancellation.ThrowIfCancellationRequested();
            var reader = new AttributeReader(column, keys, options, cancellation);
            readers.Add(column.Name, reader);
            attributes.Add(reader.Read(use, ColumnPlan.CutOf(column, keys.Role, options)));
            if (use != ColumnUse.Multi)
                RepeatedKeys.Check(keys, column, reader.Agree);
        }

        RawColumn[] ColumnsOf(ColumnUse use) => [.. uses.Where(one => one.Use == use).Select(one => one.Column)];
        Report(keys, ColumnsOf(ColumnUse.Ignore), attributes.Count);
        var labels = Labels(keys, ColumnsOf(ColumnUse.Label));
        var objects = new InformationSystem(keys.Noun, keys.Keys, attributes, labels)
        {
            IsSynthetic = options.IsSynthetic,
        };

        ImmutableArray<string> NamesOf(ColumnUse use) => [.. ColumnsOf(use).Select(column => column.Name)];
        var keyName = keys.Column.Name == "" ? null : keys.Column.Name;
        var recipe = options with
        {
            SourceName = keys.Noun,
            TargetName = keys.Noun,
            SourceKey = keyName,
            TargetKey = keyName,
            Only = [.. attributes.Select(column => column.Name)],
            Ignore = [],
            Flags = NamesOf(ColumnUse.Flag),
            Multi = NamesOf(ColumnUse.Multi),
            Labels = NamesOf(ColumnUse.Label),
            Text = [.. NamesOf(ColumnUse.Text), .. readers.Keys.Where(name => readers[name].IsAsWritten)],
            Cuts = NamesOf(ColumnUse.Cut).ToDictionary(name => name, name => readers[name].Fitted!),
            Ranges = NamesOf(ColumnUse.Ranges).ToDictionary(name => name, name => readers[name].Fitted!),
            IsRecipe = true,
            SeparatorsFound = readers
                .Keys.Where(name => readers[name].Separator is not null)
                .ToImmutableDictionary(name => name, name => readers[name].Separator!),
        };
        return new(objects, recipe);
    }

    /// <summary>What each column but the key is for.</summary>
    private static List<PlannedColumn> Uses(ObjectKeys keys, LoadOptions options)
    {
        PlannedColumn Plan(RawColumn column) => new(column, ColumnPlan.UseOf(column, keys.Rows, keys.Role, options));
        var uses = keys.Rows.Columns.Select(Plan).ToList();
        if (
            uses.Exists(use =>
                use.Column == keys.Column
                && use.Use is ColumnUse.Flag or ColumnUse.Multi or ColumnUse.Cut or ColumnUse.Ranges
            )
        )
        {
            throw keys.Log.Error(
                null,
                $"{Cells.Quote(keys.Column.Name)} is the key, and cannot also be an attribute. "
                    + $"If another column is the key, set {keys.Role.KeyOption()}."
            );
        }
        return uses.FindAll(use => use.Column != keys.Column);
    }

    private static void Report(ObjectKeys keys, RawColumn[] ignored, int attributes)
    {
        var log = keys.Log;
        if (ignored.Any(column => column.Name == ""))
            log.Note("Left out the first column, which has no name.");
        if (ignored.Select(column => column.Name).Where(name => name != "").ToList() is [_, ..] names)
            log.Note($"Left out {Cells.QuoteAll(names)}.");
        if (keys.HasRepeats)
            log.Note($"Merged {Wording.Count(keys.Rows.Count - keys.Count, "repeated row")}.");
        if (attributes > 0)
            return;
        var remedy =
            log.PartSuffix == ""
                ? "If its columns ran together, set Separator (--separator)."
                : $"To give them some, set {keys.Role.ColumnsOption()}.";
        log.Warn(null, $"The {keys.Noun} have no attribute, but both sides need attributes to give a rule. {remedy}");
    }

    private static IEnumerable<string>? Labels(ObjectKeys keys, RawColumn[] columns)
    {
        if (columns is [var one, var other, ..])
            throw keys.Log.Error(
                null,
                $"Labels (--labels) names both {Cells.Quote(one.Name)} and {Cells.Quote(other.Name)}. "
                    + "A table has one label."
            );
        if (columns is not [var label])
            return null;
        RepeatedKeys.Check(keys, label, (code, otherCode) => code == otherCode);
        keys.Log.Note($"Labelled by {Cells.Quote(label.Name)}.");
        return keys.FirstRows.Select(row => label[row] == "" ? keys.Column[row] : label[row]);
    }

    private sealed record PlannedColumn(RawColumn Column, ColumnUse Use);
}
