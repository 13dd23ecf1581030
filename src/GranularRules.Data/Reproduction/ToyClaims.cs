using static GranularRules.Data.ClaimSheet;

namespace GranularRules.Data;

/// <summary>
/// The figures that the paper works out on Table 1. It rounds these, where it cuts off those of its numbered rules.
/// </summary>
internal static class ToyClaims
{
    public static GranularRule MenLikeAlcohol(Mmer toy) => toy.Rule("Gender=Male", "Category=Alcohol");

    public static void Fill(ClaimSheet sheet)
    {
        void Add(string statement, string name, int decimals, Func<GranularRule, double> measure) =>
            sheet.OnToy(statement, Percent(Published.Values[name]), toy =>
                Percent(Math.Round(measure(MenLikeAlcohol(toy)), decimals))
            );
        Add("Source coverage of “men like alcohol”", "toy-scov", 2, rule => rule.SourceCoverage);
        Add("Its target coverage", "toy-tcov", 2, rule => rule.TargetCoverage);
        Add("Men who like all alcohol", "toy-left-sconf", 2, rule => rule.SourceConfidence(tc: 1));
        Add("Alcohol that every man likes, at least", "toy-right-tconf", 2, rule => rule.TargetConfidence(sc: 1));
        Add("Confidence by separated counting", "toy-separated-confidence", 3, rule => rule.SeparatedConfidence);
        Add("Relative support by separated counting", "toy-separated-support", 3, rule => rule.SeparatedSupport);
    }
}
