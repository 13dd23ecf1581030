namespace GranularRules.Data.Tests;

/// <summary>Rules that name bands and ranges, on data that was loaded apart.</summary>
public sealed class CarriedBandTests
{
    private static readonly int[] Ages = [18, 22, 27, 31, 38, 44, 52, 67];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void On_TheSameBreaks_CountsThoseInEachBandThoughSomeAreEmpty(bool ranged)
    {
        var cut = Cut.At(25, 35, 50);
        var rules = Mine(Load(Ages, cut, ranged));

        var sizes = rules
            .On(Load([19, 20, 40, 41, 42, 60], cut, ranged), Token)
            .ToDictionary(row => $"{row.Rule.Source}", row => row.Other?.Source.Size);

        Assert.Equal(
            [2, null, 3, 1],
            ((string[])["<25", "[25, 35)", "[35, 50)", "50+"]).Select(age => sizes[$"age={age}"])
        );
        Assert.Equal(ranged ? 3 : null, sizes.GetValueOrDefault("age=[25, 50)"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void On_OtherBreaks_IsRefusedAndNotTakenForNoMatch(bool ranged)
    {
        var rules = Mine(Load(Ages, Cut.At(25, 35), ranged));

        var error = Assert.Throws<ArgumentException>(() => rules.On(Load(Ages, Cut.At(30, 40), ranged), Token));

        Assert.Contains("Cut both at the same breaks", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void SplitOnAndCompareWith_Ranges_KeepTheirMeaning()
    {
        var mmer = Load(Ages, Cut.At(25, 35, 50), ranged: true);
        var (train, test) = mmer.Split(0.5, seed: 1, SplitSides.Sources);
        var rules = Mine(mmer);

        Assert.Equal(
            rules.Select(rule => rule.Source.Size),
            rules
                .On(train, Token)
                .Zip(rules.On(test, Token), (a, b) => (a.Other?.Source.Size ?? 0) + (b.Other?.Source.Size ?? 0))
        );
        Assert.Equal(9, rules.CompareWith(Mine(Load(Ages, Cut.At(25, 35, 50), ranged: true))).Both.Count);
    }

    [Fact]
    public async Task CompareWith_TwoLoadsOfMovieLens_HaveEveryRuleInCommon()
    {
        var again = await Datasets.MovieLensAsync(MovieLensYear.Title, Real.Only("ml-100k"), Token);
        var setting = new Thresholds(0.08, 0.01, 0.2, 0.2);

        var compared = (await Real.MoviesAsync())
            .Mine(setting, null, Token)
            .CompareWith(again.Mine(setting, null, Token));

        Assert.Equal((655, 0, 0), (compared.Both.Count, compared.OnlyFirst.Count, compared.OnlySecond.Count));
    }

    private static RuleSet Mine(Mmer mmer) => mmer.Mine(0.01, 0.01, 1, 1, cancellationToken: Token);

    private static Mmer Load(int[] ages, Cut cut, bool ranged)
    {
        static TableSource Table(string header, IEnumerable<string> rows) =>
            TableSource.FromText(string.Join('\n', rows.Prepend(header)), header);
        var cuts = new Dictionary<string, Cut> { ["age"] = cut };
        return MmerLoader
            .Load(
                Table("reader,age", ages.Select((age, x) => $"r{x},{age}")),
                Table("book,kind", ["b1,novel", "b2,novel"]),
                Table("reader,book", ages.SelectMany((_, x) => new[] { $"r{x},b1", $"r{x},b2" })),
                ranged ? new() { Ranges = cuts } : new() { Cuts = cuts },
                Token
            )
            .Mmer;
    }
}
