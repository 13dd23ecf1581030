namespace GranularRules.Tests;

public class SharesTests
{
    [Theory]
    [InlineData(43, 76, "0.565", "56.5%")]
    [InlineData(29_999, 30_000, "0.999", "99.9%")]
    [InlineData(1, 30_000, "0.00003", "0.003%")]
    [InlineData(int.MaxValue - 1, int.MaxValue, "0.999", "99.9%")]
    [InlineData(0, 7, "0.000", "0%")]
    [InlineData(7, 7, "1.000", "100%")]
    public void Share_IsRoundedDown_AndOnlyNoneIsZero(int part, int whole, string text, string percent)
    {
        Assert.Equal(text, Shares.Text((double)part / whole));
        Assert.Equal(percent, Shares.Percent(part, whole));
    }

    [Fact]
    public void Share_EveryRatioOfSmallNumbers_AgreesWithWholeNumberDivision()
    {
        for (var whole = 1; whole <= 400; whole++)
        {
            for (var part = 0; part <= whole; part++)
                Assert.Equal(part * 1000 / whole / 1000.0, Shares.Rounded((double)part / whole));
        }
    }
}
