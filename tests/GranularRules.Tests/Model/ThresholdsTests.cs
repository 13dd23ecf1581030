namespace GranularRules.Tests;

public class ThresholdsTests
{
    [Theory]
    [InlineData(0, "tiny share")]
    [InlineData(20 / 100, "20/100 is 0, as integer division")]
    [InlineData(8, "a percentage? For 8%, write 0.08.")]
    [InlineData(100, "For 100%, write 1.")]
    [InlineData(-0.1, "such as 0.08")]
    [InlineData(250, "such as 0.08")]
    [InlineData(double.NaN, "0 by 0")]
    [InlineData(double.PositiveInfinity, "such as 0.08")]
    public void Thresholds_OutOfRange_IsRefusedByNameWithAdvice(double bad, string advice)
    {
        var rule = Examples.Toy.Rule("Gender=Male", "Category=Alcohol");
        (string Name, Func<object> Use)[] uses =
        [
            ("ms", () => new Thresholds(bad, 1, 1, 1)),
            ("mt", () => new Thresholds(1, bad, 1, 1)),
            ("sc", () => new Thresholds(1, 1, bad, 1)),
            ("tc", () => new Thresholds(1, 1, 1, 1) with { Tc = bad }),
            ("tc", () => rule.SourceConfidence(bad)),
            ("sc", () => rule.TargetConfidence(bad)),
            ("minSupport", () => Examples.Toy.Source.Granules(bad)),
        ];
        Assert.All(uses, use =>
            Assert.Contains(advice, Assert.Throws<ArgumentOutOfRangeException>(use.Name, use.Use).Message)
        );
    }

    [Theory]
    [InlineData(0.28, 25, 7)]
    [InlineData(21.0 / 303, 303, 21)]
    [InlineData(0.1 * 3, 10, 3)]
    [InlineData((double)0.3f, 10, 3)]
    [InlineData(0.280001, 25, 8)]
    [InlineData(1e-300, 1000, 1)]
    [InlineData(1, int.MaxValue, int.MaxValue)]
    [InlineData(0.5, 0, 1)]
    public void LeastCount_KnownCases_LetsATiePass(double threshold, int total, int expected) =>
        Assert.Equal(expected, Thresholds.LeastCount(threshold, total));

    [Fact]
    public void LeastCount_ExactRatio_IsItsNumerator()
    {
        var random = new Random(1);
        for (var i = 0; i < 100_000; i++)
        {
            var total = random.Next(1, i % 2 == 0 ? 1000 : int.MaxValue);
            var part = random.Next(total) + 1;
            Assert.Equal(part, Thresholds.LeastCount((double)part / total, total));
        }
    }

    [Fact]
    public void LeastCount_TypedDecimals_EqualsDecimalArithmetic()
    {
        foreach (var total in new[] { 1, 7, 25, 145, 943, 1682, 9654, 1_000_000, 100_000_000 })
        {
            for (var share = 0.001m; share <= 1; share += 0.001m)
                Assert.Equal((int)Math.Ceiling(share * total), Thresholds.LeastCount((double)share, total));
        }
    }

    [Theory]
    [InlineData("0.08", 0.08)]
    [InlineData("0,08", 0.08)]
    [InlineData(" 8 % ", 0.08)]
    [InlineData("1.1%", 0.011)]
    [InlineData("100%", 1)]
    [InlineData("1e-6", 1e-6)]
    public void ParseValue_AsTyped_IsExact(string text, double expected) =>
        Assert.Equal(expected, Thresholds.ParseValue(text));

    [Theory]
    [InlineData("")]
    [InlineData("%")]
    [InlineData("high")]
    [InlineData("0.1.2")]
    public void ParseValue_NotANumber_NamesTheThreshold(string text) =>
        Assert.StartsWith(
            $"ms is '{text}'",
            Assert.Throws<FormatException>(() => Thresholds.ParseValue(text, "ms")).Message
        );
}
