using System.Globalization;

namespace GranularRules.Cli;

/// <summary>Rules as aligned columns, for a terminal.</summary>
internal static class RuleTable
{
    // A longer description overruns its column, and does not widen every row.
    private const int WidestColumn = 60;

    private static CultureInfo Culture => CultureInfo.InvariantCulture;

    public static void Write(Kept found, TextWriter output)
    {
        var rules = found.Rules;
        output.Write($"{found.Ranking?.ToString() ?? rules.ToString()}\n");
        if (rules.IsTestedOnOneSide)
            output.Write(Wording.OneSideOnly("granular discover") + "\n");
        if (rules.Count == 0)
            return;

        var sources = Descriptions(rules.Select(rule => rule.Source), out var sourceWidth);
        var targets = Descriptions(rules.Select(rule => rule.Target), out var targetWidth);
        var scores = found.Ranking is { Measure: not RuleMeasure.Sconf } ? found.Ranking : null;
        var at = rules.Thresholds;
        output.Write(string.Create(Culture, $"sconf is measured at tc = {at.Tc}, and tconf at sc = {at.Sc}.\n\n"));
        output.Write($"{"source".PadRight(sourceWidth)}  {"target".PadRight(targetWidth)}");
        output.Write("  source_size  target_size  matched    scov    tcov   sconf   tconf");
        output.Write(scores is null ? "\n" : scores.Measure.ToString().ToLowerInvariant().PadLeft(12) + "\n");
        void Write(string cell, int width) => output.Write(" " + cell.PadLeft(width));
        foreach (var (rank, rule) in found.InOrder.Index())
        {
            output.Write($"{sources[rule.Source].PadRight(sourceWidth)}  {targets[rule.Target].PadRight(targetWidth)}");
            Write(rule.Source.Size.ToString(Culture), 12);
            Write(rule.Target.Size.ToString(Culture), 12);
            Write(rule.Matched.ToString(Culture), 8);
            Write(Shares.Text(rule.SourceCoverage, 4), 7);
            Write(Shares.Text(rule.TargetCoverage, 4), 7);
            Write(Shares.Text(rule.Sconf, 4), 7);
            Write(Shares.Text(rule.Tconf, 4), 7);
            if (scores is not null)
                Write(Score(scores, rank), 11);
            output.Write('\n');
        }
    }

    private static string Score(RuleRanking ranking, int rank)
    {
        var score = ranking.Scores[rank];
        return (ranking.Measure == RuleMeasure.Support ? Shares.Significant(score, 4) : score).ToString("G4", Culture);
    }

    public static Dictionary<Granule, string> Descriptions(IEnumerable<Granule> granules, out int width)
    {
        var texts = granules.Distinct().ToDictionary(granule => granule, Printable);
        width = Math.Clamp(texts.Values.Max(text => text.Length), "source".Length, WidestColumn);
        return texts;
    }

    /// <summary>A terminal would obey the control characters in a value.</summary>
    private static string Printable(Granule granule) =>
        string.Concat(granule.Shown().Select(c => c < ' ' ? (char)('\u2400' + c) : c));
}
