using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>What the name of a column, or the label of a row, says about it.</summary>
internal static partial class Names
{
    private static readonly HashSet<string> KeyWords = Set("ID IDS KEY CODE NO NR NUM NUMBER UUID GUID SKU ISBN");

    private static readonly HashSet<string> MeasureWords = Set(
        "RATING RATINGS RATE SCORE STAR STARS GRADE MARK RANK VOTE VOTES COUNT QUANTITY QTY AMOUNT PRICE COST VALUE "
            + "WEIGHT TIME TIMES TIMESTAMP DATE DAY WEEK MONTH YEAR HOUR HOURS PLAYS CLICKS VIEWS VISITS FREQUENCY FREQ"
    );

    private static readonly HashSet<string> Totals = Set("TOTAL TOTALS GRANDTOTAL SUM SUMME GESAMT 合计 总计");

    private static readonly HashSet<string> Statistics = Set(
        "ALL SUBTOTAL OVERALL AVERAGE AVG MEAN MEDIAN MIN MINIMUM MAX MAXIMUM COUNT STD SD STDEV MITTELWERT 平均"
    );

    /// <summary>Whether a header is one that pandas or R gives to the numbers of the rows.</summary>
    public static bool IsIndex(string name) =>
        name is "" or "index" or "level_0" or "X" or "...1" || name.StartsWith("Unnamed: 0", StringComparison.Ordinal);

    /// <summary>Only the letters and digits, in capitals, so that user_id and "User ID" are alike.</summary>
    public static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>The words of a name in capitals: userId and user_id are USER and ID.</summary>
    public static string[] Words(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.ToUpperInvariant())];

    /// <summary>What a key is the key of: USER for user_id, idUser and userid. Blank for id.</summary>
    public static string Stem(string name)
    {
        var stem = string.Concat(Words(name).Where(word => !KeyWords.Contains(word)));
        return Words(name) is [_] && stem.EndsWith("ID", StringComparison.Ordinal) ? stem[..^2] : stem;
    }

    /// <summary>Whether a name has a word such as id or code.</summary>
    public static bool IsKeyLike(string name) => Words(name).Any(KeyWords.Contains);

    /// <summary>Whether a name is that of something measured about a link, such as a rating or a time.</summary>
    public static bool IsMeasure(string name) => Words(name).Any(MeasureWords.Contains);

    /// <summary>The name without its numbering: item for item1, item_2 and "item 3".</summary>
    public static string Unnumbered(string name) => name.AsSpan().TrimEnd("0123456789").TrimEnd(" _.:-#").ToString();

    /// <summary>Whether a label is that of a row or column of totals.</summary>
    public static bool IsTotal(string label) => label.Length < 20 && Totals.Contains(Letters(label));

    /// <summary>
    /// Whether a label could be that of totals, means or the like. Max could also be somebody's name.
    /// </summary>
    public static bool IsSummary(string label) =>
        IsTotal(label) || (label.Length < 20 && Statistics.Contains(Letters(label)));

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+")]
    private static partial Regex Word();
}
