using System.Globalization;
using System.Text.RegularExpressions;
using GranularRules.Cli;
using GranularRules.Interactive;

namespace GranularRules.Testing;

/// <summary>Compares two executions of one notebook.</summary>
internal static partial class Outputs
{
    /// <summary>
    /// The cells whose outputs differ, in text or chart data. It overlooks the loading cell, cells tagged
    /// <c>timing</c>, still images, generated ids, white space, and digits past the ninth, which depend on the
    /// processor.
    /// </summary>
    public static IEnumerable<string> Differences(Cli.Notebook expected, Cli.Notebook actual)
    {
        foreach (
            var (one, other) in expected
                .CodeCells.Zip(actual.CodeCells)
                .Skip(1)
                .Where(pair => !pair.First.HasTag("timing"))
        )
        {
            var first = Essence(one);
            var second = Essence(other);
            if (first == second)
                continue;
            var from = Math.Max(0, first.AsSpan().CommonPrefixLength(second) - 60);
            string Near(string text) => text[from..Math.Min(text.Length, from + 160)];
            yield return $"Cell {one.Number} of {expected.Name}:\n  {Near(first)}\n  {Near(second)}";
        }
    }

    public static void AssertSame(Cli.Notebook expected, Cli.Notebook actual, string problem)
    {
        var differences = Differences(expected, actual).ToList();
        Assert.True(differences is [], $"{problem}\n{string.Join('\n', differences)}");
    }

    private static string Essence(Cell cell) =>
        LongNumber()
            .Replace(Noise().Replace(Stills.Remove(Executed.RawOutputOf(cell)), ""), number =>
                double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("G9", CultureInfo.InvariantCulture)
            );

    [GeneratedRegex(@"\s+|\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b|(?<=table_)\d{15,}")]
    private static partial Regex Noise();

    [GeneratedRegex(@"\d+\.\d{10,}")]
    private static partial Regex LongNumber();
}
