using System.Globalization;
using nietras.SeparatedValues;

namespace GranularRules.Data;

/// <summary>
/// The figures printed in Fan Min, "Granular association rules on two universes with four measures" (arXiv 1209.5598).
/// </summary>
/// <remarks>They are built in from <c>data/published</c>. Nothing here is computed.</remarks>
public static class Published
{
    /// <summary>Rules 1 to 12.</summary>
    public static IReadOnlyList<PublishedRule> Rules { get; } = Read("rules", RuleOf);

    /// <summary>The 24 rows of Table 3: six coverage thresholds by four checks, on the private course data.</summary>
    public static IReadOnlyList<PublishedTiming> Table3 { get; } = Read("table3", TimingOf);

    internal static IReadOnlyList<(bool IsOnMovieLens, Thresholds Thresholds, int Rules)> Counts { get; } =
        Read("counts", row => (row["data"] == "movielens", Setting(row), (int)Number(row["rules"])));

    /// <summary>The single figures in the paper's text, by name.</summary>
    internal static IReadOnlyDictionary<string, double> Values { get; } =
        Read("values", row => (row["name"], Number(row["value"]))).ToDictionary();

    /// <summary>The rule with this number in the paper.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is not from 1 to 12.</exception>
    public static PublishedRule Rule(int number) =>
        Rules.FirstOrDefault(rule => rule.Number == number)
        ?? throw new ArgumentOutOfRangeException(
            nameof(number),
            $"The paper's rules are numbered from 1 to {Rules.Count}."
        );

    private static PublishedRule RuleOf(Dictionary<string, string> row) =>
        new()
        {
            Number = (int)Number(row["number"]),
            IsOnMovieLens = row["data"] == "movielens",
            PrintedSource = row["source"],
            Source = row["corrected_source"] is { Length: > 0 } corrected ? corrected : row["source"],
            Target = row["target"],
            Thresholds = row["ms"] == "" ? null : Setting(row),
            Scov = Number(row["scov"]),
            Tcov = Number(row["tcov"]),
            Sconf = row["sconf"] == "" ? null : Number(row["sconf"]),
            Tconf = row["tconf"] == "" ? null : Number(row["tconf"]),
        };

    private static PublishedTiming TimingOf(Dictionary<string, string> row) =>
        new()
        {
            Thresholds = Setting(row),
            SourceGranules = (int)Number(row["source_granules"]),
            TargetGranules = (int)Number(row["target_granules"]),
            BasicOperations = (long)Number(row["basic_operations"]),
            Milliseconds = (int)Number(row["milliseconds"]),
        };

    private static IReadOnlyList<T> Read<T>(string name, Func<Dictionary<string, string>, T> parse)
    {
        using var stream = Resources.Open($"published/{name}.csv");
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).From(stream);
        var columns = reader.Header.ColNames;
        return [.. reader.Enumerate(row => parse(columns.Zip(row[columns].ToStringsArray()).ToDictionary()))];
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Thresholds Setting(Dictionary<string, string> row) =>
        new(Number(row["ms"]), Number(row["mt"]), Number(row["sc"]), Number(row["tc"]));
}
