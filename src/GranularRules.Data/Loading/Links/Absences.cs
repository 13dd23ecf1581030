namespace GranularRules.Data;

/// <summary>
/// One thread's count of the rows that say 0, no or absent in a column that goes unused, and yet become links.
/// </summary>
internal sealed class Absences
{
    private const int MostColumns = 10;

    private readonly int[] columns;
    private readonly long[] counts;
    private readonly Example?[] firsts;
    private readonly bool hasWords;
    private readonly CellTest saysNo = new((cell, _) => Read(cell) == false ? Ways.Both : Ways.Neither);

    public Absences(LinkPlan plan)
    {
        var table = plan.Table;
        List<string> Sampled(int column) =>
            [.. table.Sample.Select(row => row[column]).Where(cell => !plan.Options.IsMissing(cell))];
        bool MaySayNo(int column) =>
            !Names.IsIndex(table.Header[column])
            && !Names.IsKeyLike(table.Header[column])
            && Sampled(column).TrueForAll(cell => Read(cell) is not null || Numbers.IsNumber(cell));

        // A caller who names a weight or a rating has said what a row means.
        columns = plan.Options.ValueColumn is null ? [.. plan.UnusedColumns().Where(MaySayNo).Take(MostColumns)] : [];
        counts = new long[columns.Length];
        firsts = new Example[columns.Length];
        hasWords = columns.Any(column => !Sampled(column).TrueForAll(Numbers.IsNumber));
    }

    public bool Watches => columns.Length > 0;

    /// <summary>Warns of such rows, and refuses a table in which they fill in every pair that is no link.</summary>
    public static void Report(LinkPlan plan, Absences[] parts, int links)
    {
        foreach (var (i, column) in parts[0].columns.Index())
        {
            if (parts.Select(part => part.firsts[i]).OfType<Example>().MinBy(first => first.Line) is not { } first)
                continue;
            var name = plan.Table.Title(column);
            var rows = Wording.Count(parts.Sum(part => part.counts[i]), "row");
            var cause = $"{Cells.Quote(name)} is {Cells.Quote(first.Text)} in {rows}, but every row counts as a link.";
            var remedy =
                $"To leave those out, set Where (--where \"{name} != "
                + $"{(Numbers.IsNumber(first.Text) ? "0" : first.Text)}\").";
            if (links == (long)plan.Sources.Count * plan.Targets.Count && links > 1)
                throw plan.Table.Log.Error(
                    first.Line,
                    $"Every pair of objects is listed. {cause} {remedy} If the numbers are scores, set Rating "
                        + "(--rating)."
                );
            plan.Table.Log.Warn(first.Line, $"{cause} {remedy}");
        }
    }

    /// <summary>Whether plain text could hold such a row. Only a cell that starts with 0 can be the number 0.</summary>
    public bool MayBeIn(ReadOnlySpan<char> text, char separator) =>
        Watches
        && (
            hasWords
            || text.IndexOf([separator, '0']) >= 0
            || (columns[0] == 0 && (text is ['0', ..] || text.IndexOf("\n0") >= 0))
        );

    public void Count(Rows row)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            if (saysNo.Judge(row, columns[i]) == Ways.Neither)
                continue;
            counts[i]++;
            firsts[i] ??= new(row.Line, row[columns[i]].ToString());
        }
    }

    private static bool? Read(string cell) =>
        cell.ToUpperInvariant() switch
        {
            "PRESENT" or "PRESENCE" => true,
            "ABSENT" or "ABSENCE" => false,
            _ => Flags.Read(cell),
        };
}
