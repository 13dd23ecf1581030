namespace GranularRules.Data;

/// <summary>Remembers one thread's verdicts on cells, as a column of ratings has few distinct texts.</summary>
internal sealed class CellTest(Func<string, int, Ways> test)
{
    private const int MostRemembered = 1 << 16;

    private readonly Dictionary<string, Ways>.AlternateLookup<ReadOnlySpan<char>> verdicts = new Dictionary<
        string,
        Ways
    >().GetAlternateLookup<ReadOnlySpan<char>>();

    public Ways Judge(Rows row, int column)
    {
        var cell = column < row.Width ? row[column] : [];
        if (verdicts.TryGetValue(cell, out var verdict))
            return verdict;
        verdict = test(Cells.Clean(cell.ToString()), row.Line);
        if (verdicts.Dictionary.Count < MostRemembered)
            verdicts.TryAdd(cell, verdict);
        return verdict;
    }
}
