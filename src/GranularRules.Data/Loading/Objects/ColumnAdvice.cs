using System.Runtime.InteropServices;

namespace GranularRules.Data;

/// <summary>Notes and warnings on a column that loads, but may not mean what its author thinks.</summary>
internal static class ColumnAdvice
{
    private const int MostLookalikes = 10;

    // Fewer numbers than this are about as many as the bands that they would be cut into.
    private const int ManyValues = 10;

    public static void Give(
        AttributeColumn attribute,
        int filled,
        ColumnUse use,
        RawColumn column,
        ObjectRows rows,
        LoadOptions options
    )
    {
        OnMissing(attribute, column, rows, options);
        if (use is ColumnUse.Flag or ColumnUse.Cut or ColumnUse.Ranges)
            return;
        OnLookalikes(attribute, column, rows);
        if (attribute.Values.IsEmpty)
            rows.Log.Warn(null, $"{Cells.Quote(column.Name)} has no values, so it describes no granule.");
        if (use != ColumnUse.Ordinary)
            return;
        OnManyValues(attribute, filled, rows.Log);
        OnOddValues(attribute, column, rows, options);
    }

    /// <summary>
    /// Reports numbers, dates or truth values that were given another spelling, and warns where two became one.
    /// </summary>
    public static void Respelled(RawColumn column, ObjectRows rows, List<string> written, List<string> spelled)
    {
        var name = Cells.Quote(column.Name);
        var firstOf = new Dictionary<string, string>();
        var changed = -1;
        var merged = -1;
        for (var i = 0; i < written.Count; i++)
        {
            changed = changed < 0 && written[i] != spelled[i] ? i : changed;
            merged = !firstOf.TryAdd(spelled[i], written[i]) && merged < 0 ? i : merged;
        }
        if (merged >= 0)
        {
            rows.Log.Warn(
                rows.LineOf(column, written[merged]),
                $"{Cells.Quote(firstOf[spelled[merged]])} and {Cells.Quote(written[merged])} in {name} "
                    + $"are both read as {spelled[merged]}. To keep them apart, put the column in Text (--text)."
            );
        }
        else if (changed >= 0)
        {
            rows.Log.Note($"In {name}, {Cells.Quote(written[changed])} is read as {spelled[changed]}.");
        }
    }

    private static int? LineOf(string value, RawColumn column, ObjectRows rows) =>
        column.Holds(value) ? rows.LineOf(column, value) : null;

    private static void OnMissing(AttributeColumn attribute, RawColumn column, ObjectRows rows, LoadOptions options)
    {
        static bool IsCountryCode(string value) => value is [>= 'A' and <= 'Z', >= 'A' and <= 'Z'];
        foreach (var marker in column.Texts.Where(text => text != "" && options.IsMissing(text)))
        {
            var code = column.Find(marker);
            var count = Wording.Count(column.Codes.Count(held => held == code), "row");
            var note = $"{Cells.Quote(marker)} in {Cells.Quote(column.Name)} is read as missing ({count}).";
            if (marker == "NA" && !attribute.Values.IsEmpty && attribute.Values.All(IsCountryCode))
                rows.Log.Warn(
                    rows.LineOf(column, marker),
                    $"{note} If it is a code like the others, such as Namibia's, set Missing (--missing)."
                );
            else
                rows.Log.Note(note);
        }
    }

    private static void OnLookalikes(AttributeColumn attribute, RawColumn column, ObjectRows rows)
    {
        foreach (var (first, twin) in Lookalikes.Among(attribute.Values).Take(MostLookalikes))
        {
            var likeness = Cells.SameName(first, twin) ? "differ only in letter case" : "look alike";
            rows.Log.Warn(
                LineOf(twin, column, rows),
                $"{Cells.Quote(first)} and {Cells.Quote(twin)} in {Cells.Quote(column.Name)} "
                    + $"{likeness}. They count as two values."
            );
        }
    }

    private static void OnManyValues(AttributeColumn attribute, int filled, TableLog log)
    {
        var name = Cells.Quote(attribute.Name);
        var values = attribute.Values;
        if (values.Length < ManyValues)
            return;

        // A few words such as "unknown" must not hide a column of numbers. The first values are enough to tell.
        var sample = values.Take(200).ToList();
        bool AreMostly(Predicate<string> test) => sample.FindAll(test).Count >= 0.8 * sample.Count;
        var noun =
            AreMostly(Numbers.IsNumber) ? "number"
            : AreMostly(Dates.IsDate) ? "date"
            : null;
        var isUnique = values.Length >= 0.9 * filled;
        var unique =
            $"{name} is nearly unique, with {Wording.Count(values.Length, "value")} for "
            + $"{Wording.Count(attribute.Count, "object")}.";
        var cause = isUnique
            ? unique
            : $"{name} has {Wording.Count(values.Length, $"different {noun}")}, each a value of its own.";
        var otherwise = isUnique ? "Labels (--labels) or Ignore (--ignore)" : "Text (--text)";
        if (noun is not null)
            log.Warn(
                null,
                $"{cause} To keep their order, put it in Ranges (--ranges), or for fixed bands in Cuts (--cut). "
                    + $"If they are only codes, put it in {otherwise}."
            );
        else if (isUnique)
            log.Warn(null, $"{cause} Put it in {otherwise}.");
    }

    private static void OnOddValues(AttributeColumn attribute, RawColumn column, ObjectRows rows, LoadOptions options)
    {
        void Warn(string value, string advice) =>
            rows.Log.Warn(
                LineOf(value, column, rows),
                $"{Cells.Quote(value)} in {Cells.Quote(column.Name)} counts as {advice}"
            );
        if ((attribute.Values.FirstOrDefault(LooksMissing) ?? OddOneOut(attribute, column)) is { } odd)
            Warn(odd, "a value of its own. If it stands for no value, add it to Missing (--missing).");

        var semicolonsDivide =
            attribute.Values.Any(value => value.Contains(';', StringComparison.Ordinal))
            && ValueLists.AreLists(attribute.Values, ";");
        bool IsList(string value) =>
            (options.MultiSeparator == "|" && value.Contains('|', StringComparison.Ordinal))
            || (semicolonsDivide && value.Contains(';', StringComparison.Ordinal))
            || IsLiteralList(value);
        if (attribute.Values.FirstOrDefault(IsList) is { } list)
            Warn(list, "one value. If it lists several, put the column in Multi (--multi).");
    }

    /// <summary>Two numbers in brackets may be an interval or a point, and one word in them is no list.</summary>
    private static bool IsLiteralList(string value) =>
        ValueLists.ReadLiteral(value) switch
        {
            null => false,
            [var low, var high] when value[0] is '[' or '(' && Numbers.IsNumber(low) && Numbers.IsNumber(high) => false,
            [_, _, ..] => true,
            _ => value is ['[', '\'' or '"', ..],
        };

    private static bool LooksMissing(string value) =>
        value.Length <= 8
        && value.ToUpperInvariant()
            is "N/A"
                or "NAN"
                or "NULL"
                or "\\N"
                or "<NA>"
                or "#N/A"
                or "#DIV/0!"
                or "#VALUE!"
                or "#REF!"
                or "#NAME?"
                or "#NUM!"
                or "#NULL!";

    /// <summary>The one word in a column of numbers, where a single object has it.</summary>
    private static string? OddOneOut(AttributeColumn attribute, RawColumn column) =>
        attribute.Values.Length > 2
        && attribute.Values.Where(value => !Numbers.IsNumber(value)).Take(2).ToArray() is [var word]
        && CollectionsMarshal.AsSpan(column.Codes).Count(column.Find(word)) == 1
            ? word
            : null;
}
