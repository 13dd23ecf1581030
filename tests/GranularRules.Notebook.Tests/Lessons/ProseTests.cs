using System.Globalization;
using System.Text.RegularExpressions;

namespace GranularRules.Notebook.Tests;

/// <summary>
/// Holds the figures in the prose to the saved outputs, which another test holds to today's code on the real data.
/// A figure in bold must be in the output just above it. Any other with three digits must be somewhere in the notebook.
/// </summary>
public partial class ProseTests
{
    public static TheoryData<string> Notebooks => [.. Executed.Names];

    [GeneratedRegex(@"(?<![\w.])\d+(,\d{3})*(\.\d+)?%?")]
    private static partial Regex Figure { get; }

    [GeneratedRegex(@"\*\*([^*]*\d%?)\*\*")]
    private static partial Regex Bold { get; }

    // Exercises and their solutions have figures of their own. So do code, formulas, addresses and years.
    [GeneratedRegex(
        @"^\*\*\d\.\*\*.*|<details>.*|```.*?```|`[^`]*`|\$\$.*?\$\$|\$[^$]*\$|\]\([^)]*\)|\b(19|20)\d\ds?\b|100K",
        RegexOptions.Singleline | RegexOptions.Multiline
    )]
    private static partial Regex NotAResult { get; }

    [Theory]
    [MemberData(nameof(Notebooks))]
    public void EveryFigure_IsInTheOutputs(string name)
    {
        var notebook = Executed.Committed(name);
        var everything = string.Join('\n', notebook.CodeCells.Select(cell => $"{cell.Source}\n{TextOf(cell)}"));
        List<string> unsupported = [];
        var above = "";
        var wasCode = false;
        foreach (var cell in notebook.Cells)
        {
            if (cell.IsCode)
                above = (wasCode ? above : "") + "\n" + TextOf(cell);
            wasCode = cell.IsCode;
            var prose = cell.IsMarkdown ? NotAResult.Replace(cell.Source, " ") : "";
            var bold = Bold.Matches(prose).SelectMany(words => Figure.Matches(words.Groups[1].Value));
            var precise = Figure.Matches(prose).Where(figure => figure.Value.Count(char.IsDigit) >= 3);
            var missing = bold.Where(figure => !Shows(above, figure.Value))
                .Concat(precise.Where(figure => !Shows(everything, figure.Value)));
            unsupported.AddRange(missing.Select(figure => $"{figure.Value} in cell {cell.Number}"));
        }

        Assert.Contains(notebook.Cells, cell => cell.IsMarkdown && Bold.IsMatch(cell.Source));
        Assert.True(unsupported.Count == 0, $"No output of {name} shows: {string.Join(", ", unsupported.Distinct())}");
    }

    [Theory]
    [InlineData("1619", "1,619", true)]
    [InlineData("expected 320.7", "321", true)]
    [InlineData("0.412", "41.2%", true)]
    [InlineData("0.600", "0.6", true)]
    [InlineData("1,655 rules", "655", false)]
    [InlineData("0.413", "0.412", false)]
    [InlineData("age=18..24", "24", false)]
    public void Shows_AllowsRoundingAndNothingElse(string output, string figure, bool expected) =>
        Assert.Equal(expected, Shows(output, figure));

    // A chart's plain form holds its title and subtitle.
    private static string TextOf(Cli.Cell cell) =>
        Executed.Visible(Executed.RawOutputOf(cell))
        + string.Concat(cell.Outputs.Select(output => " " + Cli.Notebook.TextOf(output["data"]?["text/plain"])));

    private static bool Shows(string output, string figure)
    {
        var wanted = ValueOf(figure);
        return Figure
            .Matches(output)
            .Select(shown => ValueOf(shown.Value))
            .Any(shown =>
                Math.Round(shown, wanted.Scale, MidpointRounding.ToZero) == wanted
                || Math.Round(shown, wanted.Scale, MidpointRounding.AwayFromZero) == wanted
            );
    }

    private static decimal ValueOf(string figure) =>
        decimal.TryParse(figure.TrimEnd('%'), NumberStyles.Number, CultureInfo.InvariantCulture, out var value)
            ? value * (figure.EndsWith('%') ? 0.01m : 1)
            : -1;
}
