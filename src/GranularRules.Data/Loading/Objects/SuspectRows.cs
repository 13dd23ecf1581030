namespace GranularRules.Data;

/// <summary>Asks about a row at either end of a table that has no links and does not fit its columns.</summary>
/// <remarks>A second header or a footnote that counts as an object changes every coverage.</remarks>
internal sealed class SuspectRows
{
    private const int MostAtEachEnd = 5,
        MostCompared = 200;

    private readonly ObjectKeys keys;
    private readonly ObjectRows rows;
    private readonly LoadOptions options;

    /// <summary>The rows that show what an object looks like.</summary>
    private readonly int[] body;

    private SuspectRows(ObjectKeys keys, int start, int end, LoadOptions options)
    {
        this.keys = keys;
        this.options = options;
        rows = keys.Rows;
        var step = Math.Max(1, (end - start) / MostCompared);
        body = [.. Enumerable.Range(0, Math.Max(0, end - start) / step).Select(i => start + (i * step))];
    }

    public static void Check(ObjectKeys keys, Func<int, bool> hasLinks, LoadOptions options)
    {
        var count = keys.Rows.Count;
        bool IsUnlinked(int row) => !hasLinks(keys.Column.Codes[row]);
        var most = Math.Min(MostAtEachEnd, Math.Max(0, count - 2));
        int[] top = [.. Enumerable.Range(0, keys.Rows.Table.HeaderIsGuessed ? most : 0).TakeWhile(IsUnlinked)];
        var ends = Enumerable.Range(1, keys.Rows.FooterIsGiven ? 0 : most).Select(fromEnd => count - fromEnd);
        int[] bottom = [.. ends.TakeWhile(IsUnlinked)];

        var suspects = new SuspectRows(keys, top.Length, count - bottom.Length, options.For(keys.Log));
        suspects.Ask(top, suspects.TopRemedy);
        suspects.Ask(bottom, suspects.BottomRemedy);
    }

    private static bool HasDigit(string text) => text.AsSpan().ContainsAnyInRange('0', '9');

    private static bool IsQuantity(string text) => Numbers.IsNumber(text) || Dates.IsDate(text);

    /// <summary>One sign could be chance, and gets a warning. Two get a refusal.</summary>
    private void Ask(int[] fromEdge, Func<int[], string> remedy)
    {
        int[] odd = [.. fromEdge.TakeWhile(row => body.Length > 0 && Signs(row) > 0)];
        if (odd.Length == 0)
            return;
        var first = rows.RowAt(odd.Min());
        var more = odd.Length > 1 ? $", like the {Wording.Count(odd.Length - 1, "row")} after it" : "";
        var doubt = $"The row {first.Quoted} has no links and does not fit its columns{more}.";
        if (body.Length > 1 && odd.Any(row => Signs(row) > 1))
            throw rows.Log.Error(first.Line, $"{doubt} {remedy(odd)}");
        if (odd.Any(HasOddKey))
            rows.Log.Warn(first.Line, $"{doubt} It counts as an object. {remedy(odd)}");
    }

    private string TopRemedy(int[] odd)
    {
        var side = keys.Role.Word();
        return "If it holds units or a second header, remove it, or name the columns in its place: "
            + $"set HeaderLine (--header-line {side}={rows.LineOf(odd[^1])}) and ColumnNames (--columns). "
            + $"If it is an object, set HeaderLine (--header-line {side}={rows.Table.Header.Line}).";
    }

    private string BottomRemedy(int[] odd)
    {
        var side = keys.Role.Word();
        var dropped = odd.Length + rows.SummariesDropped;
        return $"If it is a note or a summary, set FooterRows (--footer-rows {side}={dropped}). "
            + $"If it is an object, set FooterRows (--footer-rows {side}={rows.SummariesDropped}).";
    }

    /// <summary>The number of ways in which a row is unlike the body.</summary>
    private int Signs(int row)
    {
        if (HasDigit(keys.Column[row]) && !HasOddKey(row))
            return 0;
        var others = Array.FindAll(rows.Columns, column => column != keys.Column && !column.IsIndex);
        var filled = Array.FindAll(others, column => !options.IsMissing(column[row]));
        var words = filled.Where(column =>
            !IsQuantity(column[row]) && ValuesOf(column).Any() && ValuesOf(column).All(IsQuantity)
        );
        var signs = words.DistinctBy(column => column[row]).Count();
        if (!HasOddKey(row))
            return signs;

        var isBare = filled.Length == 0 && others.Any(column => ValuesOf(column).Count() == body.Length);
        var categories = Array.FindAll(filled, column =>
            ValuesOf(column).Distinct().Count() * 3 <= ValuesOf(column).Count() * 2
        );
        var isAllNew = categories.Length > 0 && categories.All(column => !ValuesOf(column).Contains(column[row]));
        return signs + 1 + (isBare || isAllNew ? 1 : 0);
    }

    private bool HasOddKey(int row)
    {
        var key = keys.Column[row];
        var others = body.Select(other => keys.Column[other]);
        static bool HasSpace(string text) => text.Contains(' ', StringComparison.Ordinal);
        var isPhrase = HasSpace(key) && !others.Any(HasSpace);
        var lacksDigits = !HasDigit(key) && others.All(HasDigit);
        return isPhrase || lacksDigits || Names.IsSummary(key);
    }

    private IEnumerable<string> ValuesOf(RawColumn column) =>
        body.Select(row => column[row]).Where(cell => !options.IsMissing(cell));
}
