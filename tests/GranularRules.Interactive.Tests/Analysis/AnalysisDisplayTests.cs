using Plotly.NET;

namespace GranularRules.Interactive.Tests;

public class AnalysisDisplayTests
{
    private const string Markup = "<i>x</i>";

    private static readonly InformationSystem Table = new(
        "things",
        Enumerable.Range(0, 9).Select(i => $"{Markup}{i}"),
        [AttributeColumn.Ordinary("kind", Enumerable.Range(0, 9).Select(i => $"{Markup}{i % 2}"))]
    );

    private static readonly Mmer Data = new(
        Table,
        Table,
        new Relation(9, 9, Enumerable.Range(0, 9).Select(i => (i, i)))
    )
    {
        IsSynthetic = true,
    };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Views_SyntheticDataWithMarkup_AreLabelledAndEscaped()
    {
        var rules = Mine(0.1);
        var picks = Recommender.Fit(Data).Recommend($"kind={Markup}0");
        var result = Evaluate();
        object[] values =
        [
            rules.Top(3, RuleMeasure.PValue, Token),
            rules.Evidence(),
            rules[0].Evidence(),
            picks,
            picks[0],
            picks[0].Reasons,
            result,
            result.Scores,
            rules.Chain(rules),
            rules.Chain(rules).First(),
            rules.CompareRoutes(rules, Token),
        ];
        Assert.All(values.Select(Show.ToHtml), AssertLabelledAndEscaped);
    }

    [Fact]
    public void Charts_SyntheticDataWithMarkup_AreLabelledAndEscaped()
    {
        var rules = Mine(0.1);
        var result = Evaluate();
        GenericChart[] charts =
        [
            Plot.Lift(rules),
            Plot.Intervals(rules),
            Plot.Refinements(rules),
            Plot.ColdStart(result),
            Plot.Paths(Data, Data, rules.Chain(rules).First()),
            Plot.Routes(rules.CompareRoutes(rules, Token)),
        ];
        Assert.All(charts.Select(Strings), AssertLabelledAndEscaped);
        Assert.Contains("synthetic", Strings(Plot.Overfitting(result)));
    }

    [Fact]
    public void Chains_AsATable_GiveEachSconfItsOwnTc() =>
        Assert.Matches(@"1\.000 at tc = 0\.1 +1\.000 at tc = 1e-6 ", Show.ToText(Mine(0.1).Chain(Mine(1e-6))));

    [Fact]
    public void Charts_NoRules_SayWhy()
    {
        var none = Mine(1);
        Assert.All([Plot.Lift(none), Plot.Intervals(none), Plot.Refinements(none)], chart =>
            Assert.Contains("no rules", Strings(chart), StringComparison.OrdinalIgnoreCase)
        );
        Assert.Contains("Neither route joins any", Strings(Plot.Routes(none.CompareRoutes(none, Token))));
    }

    [Fact]
    public void Lift_Toy_CountsEachKindOfRuleInItsLegend()
    {
        var rules = Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, null, Token);
        var text = Strings(Plot.Lift(rules, 0.2, Correction.None));
        Assert.Contains(
            $"lift at most 1 ({rules.Count - rules.DropCommonSense(cancellationToken: Token).Count})",
            text
        );
        Assert.Contains($"significant ({rules.Significant(0.2, Correction.None, Token).Count})", text);
    }

    private static RuleSet Mine(double tc) => Data.Mine(0.1, 0.1, 0.1, tc, null, Token);

    private static ColdStartResult Evaluate() =>
        Data.EvaluateColdStart(new() { Methods = [ColdStartMethod.Rules(Markup, new RecommenderOptions())] }, Token);

    private static string Strings(GenericChart chart) =>
        System.Text.RegularExpressions.Regex.Unescape(ChartHtml.Json(chart));

    private static void AssertLabelledAndEscaped(string text)
    {
        Assert.Contains("synthetic", text, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("&lt;i&gt;x", text);
        Assert.DoesNotContain("<i>", text);
    }
}
