namespace GranularRules.Data.Tests;

public sealed class LatexRowsTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void ToLatex_Rows_RoundEachKindOfNumberItsOwnWayAndKeepTextAsText()
    {
        var rows = new[]
        {
            new
            {
                Name = "[a] 50% & ⇒",
                Tc = 1e-6,
                Share = (double?)0.9999,
                PValue = 0.04999,
                Gap = -12.3456,
            },
            new
            {
                Name = "*b_1",
                Tc = 0.0125,
                Share = (double?)null,
                PValue = 2.5e-9,
                Gap = 0.0004,
            },
        };

        var table = rows.ToLatex("R&D");

        Assert.Contains(@"\caption{R\&D.}", table, StringComparison.Ordinal);
        Assert.Contains(
            """
            {}[a] 50\% \& \ensuremath{\Rightarrow} & $10^{-6}$ & $0.999$ & $0.05$ & $-12.35$ \\
            {}*b\_1 & $0.0125$ & -- & $2.5 \times 10^{-9}$ & $0.0004$ \\
            """,
            table,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void ToLatex_ASweepOfSyntheticData_SaysSoInTheCaption()
    {
        var sweep = Examples.Toy.Shuffle(1).Sweep([0.4], [0.3], [0.6], [0.5], cancellationToken: Token);

        Assert.Contains(@"\caption{The data is synthetic.}", sweep.ToLatex(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, "No rows.")]
    [InlineData(30, @"\begin{table*}")]
    [InlineData(60, @"\begin{longtable}")]
    public void ToLatex_ChoosesATableThatLosesNoRow(int count, string holds) =>
        Assert.Contains(holds, Enumerable.Range(0, count).Select(n => new { n }).ToLatex(), StringComparison.Ordinal);

    [Fact]
    public void CarriedRules_ExportBothSetsOfMeasures_AndLabelTheOtherData()
    {
        var rules = Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, cancellationToken: Token);
        var carried = rules.On(Examples.Toy.Subset([1, 3]).Shuffle(1), Token);
        using var text = new StringWriter();

        carried.WriteCsv(text, Token);

        var lines = text.ToString().Split('\n');
        Assert.Equal(
            "source,target,scov,tcov,sconf,tconf,other_scov,other_tcov,other_sconf,other_tconf,outcome",
            lines[0]
        );
        Assert.Contains("Gender=Male,Category=Alcohol,0.6,0.3333333333333333,1,1,,,,,matches nothing", lines);
        Assert.Contains("Data: Toy and Toy, shuffled (synthetic).", carried.ToLatex(), StringComparison.Ordinal);
    }
}
