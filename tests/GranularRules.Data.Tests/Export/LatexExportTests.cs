using System.Text.RegularExpressions;

namespace GranularRules.Data.Tests;

public sealed class LatexExportTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void ToLatex_OneRule_UsesThePapersNotationAndPairsEachConfidenceWithItsThreshold()
    {
        var rules = Examples
            .Toy.Mine(0.4, 0.3, 0.6, 1e-6, cancellationToken: Token)
            .Filter(rule => rule.ToString() == "Gender=Male ⇒ Country=France & Category=Alcohol");
        Assert.Equal(
            """
            \begin{table*}
            \centering\small\setlength{\tabcolsep}{4pt}
            \caption{Men \& alcohol. Rules of Toy at $ms = 0.4$, $mt = 0.3$, $sc = 0.6$, $tc = 10^{-6}$. Each confidence is measured at the other's threshold, so the two do not in general hold together.}
            \begin{tabular}{@{}rp{\dimexpr\linewidth-21.5em}rrrr@{}}
            \hline
            No. & Rule & $scov$ & $tcov$ & $sconf$ & $tconf$ \\
             & & & & at $tc = 10^{-6}$ & at $sc = 0.6$ \\
            \hline
            1 & \raggedright $\langle\textrm{Gender: Male}\rangle$ \newline $\Rightarrow\nobreak \langle\textrm{Country: France}\rangle \wedge \langle\textrm{Category: Alcohol}\rangle$ & 0.600 & 0.333 & 1.000 & 1.000 \\[2pt]
            \hline
            \end{tabular}
            \end{table*}

            """,
            rules.ToLatex("Men & alcohol")
        );
    }

    [Theory]
    [InlineData("50% & $5_#", @"50\% \& \$5\_\#")]
    [InlineData(@"\input{x}", @"\textbackslash{}input\{x\}")]
    [InlineData("<18~^|", @"\textless{}18\textasciitilde{}\textasciicircum{}\textbar{}")]
    [InlineData("1--2\n\n3", "1-{}-2  3")]
    public void ToLatex_SpecialCharacters_AreEscaped(string value, string expected) =>
        Assert.Contains(
            $@"\textrm{{a: {expected}}}",
            AwkwardRules.OneRule("a", value).ToLatex(),
            StringComparison.Ordinal
        );

    [Fact]
    public void SaveLatex_ManyRules_PrintsAllInALongTable()
    {
        using var folder = new TempFolder();
        AwkwardRules.ToyRules.SaveLatex(folder.PathOf("rules.tex"));
        var text = File.ReadAllText(folder.PathOf("rules.tex"));
        Assert.Contains(@"\begin{longtable}", text, StringComparison.Ordinal);
        Assert.Equal(420, Regex.Count(text, "Rightarrow"));
    }

    [Fact]
    public void ToLatex_MixedSettings_NamesTheThresholdsInEachRow() =>
        Assert.Matches(
            @"(?s)sconf\$ at \$tc = 0.5\$, \$tconf\$ at \$sc = 0.6\$.*sconf\$ at \$tc = 1\$, \$tconf\$ at \$sc = 1\$",
            new[] { AwkwardRules.ToyRules[0], AwkwardRules.OneRule("a", "v")[0] }.ToLatex()
        );

    [Fact]
    public void ToLatex_NoRules_SaysSo() =>
        Assert.Matches("(?s)Rules of Toy.*No rules", AwkwardRules.NoRules.ToLatex());

    [Fact]
    public void ToLatex_SyntheticData_IsLabelled() =>
        Assert.All(AwkwardRules.RuleSets(10), rules =>
            Assert.Contains("(synthetic)", rules.ToLatex(), StringComparison.Ordinal)
        );
}
