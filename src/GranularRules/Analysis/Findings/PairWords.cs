using System.Globalization;
using static System.FormattableString;

namespace GranularRules;

/// <summary>One tested pair in a sentence.</summary>
internal static class PairWords
{
    public static string Leaning(LinkValueKind kind, bool upwards) =>
        kind switch
        {
            LinkValueKind.Rating => upwards ? "higher" : "lower",
            LinkValueKind.Weight => upwards ? "more" : "less",
            _ => upwards ? "more" : "fewer",
        };

    public static string Sentence(Association pair)
    {
        var mmer = pair.Discovery.Mmer;
        var kind = mmer.Relation.ValueKind;
        var sources = $"{mmer.Source.Name} with {pair.Source.Shown()}";
        var targets = $"{mmer.Target.Name} with {pair.Target.Shown()}";
        if (kind == LinkValueKind.Rating)
            return pair.Links == 0 ? $"{sources} rate no {targets}." : $"{sources} rate {targets} {Rated(pair)}.";

        var subject = $"{sources} {mmer.Verb} {targets}";
        var within = DiscoveryWords.Within(pair.Discovery.Options);
        if (double.IsNaN(pair.Ratio))
            return $"{subject} {Wording.Count(pair.Links, "time")}, where none is expected{within}.";

        var percent = Math.Round(100 * (1 - pair.Ratio));
        var shortfall = percent >= 1 ? Invariant($", or {percent}% {Leaning(kind, upwards: false)}") : "";
        var (claim, observed) =
            kind == LinkValueKind.Weight
                ? (
                    Invariant($"with {pair.Ratio:0.00} times the expected {mmer.Relation.ValueName}"),
                    Amount(pair.Observed)
                )
                : (Invariant($"{pair.Ratio:0.00} times as often as expected"), Wording.Count(pair.Links, "link"));
        return $"{subject} {claim}{within} ({observed} against {Amount(pair.Expected)}{shortfall}).";
    }

    public static (string Observed, string Expected) Amounts(Association pair)
    {
        var kind = pair.Discovery.Mmer.Relation.ValueKind;
        string Text(double value) =>
            double.IsNaN(value) ? "-"
            : kind != LinkValueKind.None && Math.Abs(value) is > 0 and < 1 ? Invariant($"{value:G3}")
            : kind == LinkValueKind.Rating ? Invariant($"{value:0.00}")
            : Invariant($"{value:0.0}");
        return (kind == LinkValueKind.None ? Invariant($"{pair.Links}") : Text(pair.Observed), Text(pair.Expected));
    }

    private static string Amount(double amount) =>
        amount.ToString(amount < 10 ? "G2" : "N0", CultureInfo.InvariantCulture);

    private static string Rated(Association pair)
    {
        var gap = pair.Observed - pair.Expected;

        // On a scale of small numbers, two decimals would show no gap at all.
        var format = pair.R != 0 && Math.Abs(pair.Expected) < 0.1 && Math.Abs(gap) < 0.01 ? "G2" : "0.00";
        string Text(double rating) => rating.ToString(format, CultureInfo.InvariantCulture);
        var size = Text(Math.Abs(gap));
        var claim = size == Text(0) ? "as expected" : $"{size} {Leaning(LinkValueKind.Rating, gap > 0)} than expected";
        return $"{claim} ({Text(pair.Observed)} against {Text(pair.Expected)})";
    }
}
