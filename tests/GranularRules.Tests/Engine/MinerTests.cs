using GranularRules.Engine;

namespace GranularRules.Tests;

public class MinerTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Mine_RandomMmers_EqualsBruteForce()
    {
        var rules = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var mmer = Examples.RandomMmer(random, random.Next(0, 70), random.Next(0, 40), random.Next(0, 4));
            var thresholds = Examples.RandomThresholds(random, mmer);
            var expected = BruteForce.Rules(mmer, thresholds);
            Assert.Equal(
                expected,
                BruteForce.Rows(mmer.Mine(thresholds, new() { MaxThreads = 1 + (seed % 3) }, Token))
            );
            Assert.Equal(expected.Count, mmer.CountRules(thresholds, null, Token));
            Assert.Equal(
                expected,
                BruteForce.Rows(
                    Miner
                        .For(mmer, thresholds.Ms, thresholds.Mt, null, Token)
                        .Batches(thresholds, 20)
                        .SelectMany(batch => batch)
                )
            );
            rules += expected.Count;
        }
        Assert.True(rules > 5_000, $"Only {rules} rules were compared.");
    }

    [Theory]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(255)]
    [InlineData(256)]
    [InlineData(257)]
    [InlineData(511)]
    [InlineData(512)]
    [InlineData(513)]
    [InlineData(1025)]
    public void Mine_SizesAroundVectorWidths_EqualsBruteForce(int size)
    {
        AssertBruteForce(EngineCases.Wide(size), new(0.1, 1e-9, 0.3, 1));
        AssertBruteForce(Examples.RandomMmer(new(size), size, 9), new(0.05, 0.1, 0.1, 0.5));
    }

    [Fact]
    public void Mine_MoreTargetGranulesThanOneBlock_EqualsBruteForce()
    {
        var keys = Enumerable.Range(0, 33_000).Select(y => $"{y}").ToList();
        var random = new Random(1);
        var mmer = new Mmer(
            new("sources", ["a", "b", "c"], [AttributeColumn.Ordinary("v", ["1", "1", "2"])]),
            new("targets", keys, [AttributeColumn.Ordinary("key", keys)]),
            new Relation(
                3,
                keys.Count,
                Enumerable.Range(0, 9_000).Select(_ => (random.Next(3), random.Next(keys.Count)))
            )
        );
        AssertBruteForce(mmer, new(0.1, 1e-9, 0.5, 1));
    }

    [Theory]
    [InlineData(256)]
    [InlineData(257)]
    [InlineData(65_536)]
    [InlineData(65_537)]
    public void Mine_CountsPastAByteAndAWord_DoNotOverflow(int size)
    {
        var mmer = EngineCases.Deep(size);
        int Matched(double tc, string target) =>
            mmer.Mine(0.1, 0.1, 1e-9, tc, null, Token).Single(rule => rule.Equals(mmer.Rule("all", target))).Matched;

        Assert.Equal(
            (size, 1, 2, 2),
            (Matched(1e-9, "all"), Matched(1, "all"), Matched((size - 1.0) / size, "all"), Matched(1, "most"))
        );
    }

    [Fact]
    public void Mine_ManyValuesAndColumns_EqualsBruteForce()
    {
        var random = new Random(5);
        var rows = Enumerable.Range(0, 150);
        var table = new InformationSystem(
            "objects",
            rows.Select(i => $"{i}"),
            [
                AttributeColumn.MultiValued(
                    "tag",
                    rows.Select(_ => new[] { $"{random.Next(90)}", $"{random.Next(90)}" })
                ),
                .. Enumerable
                    .Range(0, 6)
                    .Select(a => AttributeColumn.Ordinary($"a{a}", rows.Select(_ => $"{random.Next(40)}"))),
            ]
        );
        var mmer = Examples.RandomMmer(random, 150, 8);
        AssertBruteForce(new(table, mmer.Target, mmer.Relation), new(2.0 / 150, 0.3, 0.5, 0.5));
    }

    [Fact]
    public void Mine_KindsOfColumnInAnyOrder_EqualsBruteForce()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var rows = Enumerable.Range(0, 140);

            // Half of the objects share one value, and the others go through the rest.
            AttributeColumn WithValues(int count) =>
                AttributeColumn.Ordinary($"of{count}", rows.Select(i => $"{(i < 70 ? 0 : i % count)}"));
            AttributeColumn[] columns =
            [
                WithValues(3),
                WithValues(64),
                WithValues(65),
                AttributeColumn.Ordinary("unique", rows.Select(i => $"{i}")),
                AttributeColumn.Ordinary("gaps", rows.Select(_ => random.Next(3) is > 0 and var v ? $"{v}" : null)),
                AttributeColumn.Flag("always", rows.Select(_ => true)),
                AttributeColumn.MultiValued("tag", rows.Select(_ => new[] { $"{random.Next(3)}", "x" })),
            ];
            random.Shuffle(columns);
            var mmer = Examples.RandomMmer(random, 140, 8);
            var table = new InformationSystem("objects", rows.Select(i => $"{i}"), columns[..5]);
            AssertBruteForce(new(table, mmer.Target, mmer.Relation), new(2.0 / 140, 0.3, 0.3, 0.3));
        }
    }

    [Fact]
    public void Mine_Constraints_EqualFilteringAfterwards()
    {
        var kept = 0;
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var mmer = Examples.RandomMmer(random, 30, 20, attributes: 4);
            GranuleFilter Filter()
            {
                string[] names = ["a0", "a1", "a2", "a3"];
                random.Shuffle(names);
                return new()
                {
                    Require = [.. names[..random.Next(3)]],
                    Exclude = [.. names[random.Next(2, 5)..]],
                    MaxLength = random.Next(2) == 0 ? null : random.Next(1, 4),
                };
            }
            var options = new MiningOptions { Source = Filter(), Target = Filter() };
            var expected = mmer.Mine(0.1, 0.1, 0.3, 0.3, null, Token)
                .Filter(rule =>
                    BruteForce.Allows(options.Source, $"{rule.Source}")
                    && BruteForce.Allows(options.Target, $"{rule.Target}")
                );
            Assert.Equal(BruteForce.Rows(expected), BruteForce.Rows(mmer.Mine(0.1, 0.1, 0.3, 0.3, options, Token)));
            kept += expected.Count;
        }
        Assert.True(kept > 1_000, $"Only {kept} rules were compared.");
    }

    [Fact]
    public void Mine_OneThresholdAtATime_EqualsBruteForceThroughTheCache()
    {
        var random = new Random(2);
        var mmer = Examples.RandomMmer(random, 40, 25);
        var setting = new Thresholds(0.1, 0.1, 0.2, 0.2);
        for (var step = 0; step < 40; step++)
        {
            var next = Examples.RandomThresholds(random, mmer);
            setting = random.Next(4) switch
            {
                0 => setting with { Ms = next.Ms },
                1 => setting with { Mt = next.Mt },
                2 => setting with { Sc = next.Sc },
                _ => setting with { Tc = next.Tc },
            };
            Assert.Equal(BruteForce.Rules(mmer, setting), BruteForce.Rows(mmer.Mine(setting, null, Token)));
        }
    }

    [Fact]
    public void Tconf_AloneOrInBulk_IsTheSame()
    {
        var rules = Examples.RandomMmer(new(4), 80, 40, attributes: 4).Mine(0.05, 0.05, 0.2, 0.2, null, Token);
        Assert.True(rules.Count > 640);
        Assert.Equal(rules.Select(rule => rule.TargetConfidence(0.2)), rules.Select(rule => rule.Tconf));
    }

    [Fact]
    public void Tconf_FilteredRulesInManyBatches_IsTheSameAsAlone()
    {
        var compared = 0;
        foreach (var (rules, _, _) in Reference.Cases(60))
        {
            Assert.Equal(
                rules.Select(rule => rule.TargetCount(rules.Thresholds.Sc)),
                Engine.TargetCounts.Of(rules, firstSteps: 1, Token)
            );
            compared += rules.Count;
        }
        Assert.True(compared > 1_000, $"Only {compared} rules were compared.");
    }

    [Fact]
    public void Tconf_CancelledInBulk_StopsAndCanBeAskedAgain()
    {
        var rules = Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, null, Token);
        Assert.ThrowsAny<OperationCanceledException>(() => rules.TargetCounts(new(canceled: true)));
        Assert.Equal(BruteForce.Rules(Examples.Toy, rules.Thresholds), BruteForce.Rows(rules));
    }

    [Fact]
    public void Mine_ManyCallersOnOneMmer_EachGetsItsOwnRules()
    {
        var random = new Random(3);
        var mmer = Examples.RandomMmer(random, 40, 25);
        Thresholds[] settings =
        [
            .. Enumerable.Range(0, 6).Select(i => new Thresholds(0.1 + (i % 2 * 0.1), 0.1, 0.2, 0.1 + (i * 0.1))),
        ];
        var expected = Array.ConvertAll(settings, setting => BruteForce.Rules(mmer, setting));
        Assert.All(expected, Assert.NotEmpty);
        Parallel.For(0, 120, i =>
            Assert.Equal(expected[i % 6], BruteForce.Rows(mmer.Mine(settings[i % 6], null, Token)))
        );
    }

    private static void AssertBruteForce(Mmer mmer, Thresholds thresholds)
    {
        var expected = BruteForce.Rules(mmer, thresholds);
        Assert.NotEmpty(expected);
        Assert.Equal(expected, BruteForce.Rows(mmer.Mine(thresholds, new() { MaxThreads = 3 }, Token)));
    }

    [Fact]
    public void TconfAndSweeps_QuestionsThatFillSeveralBlocks_EqualOneAtATime()
    {
        var random = new Random(5);
        var rows = Enumerable.Range(0, 300);
        var flags = Enumerable
            .Range(0, 15)
            .Select(a => AttributeColumn.Flag($"f{a}", rows.Select(_ => random.Next(5) > 0)));
        var targets = new InformationSystem("targets", rows.Select(y => $"{y}"), flags);
        var links = Enumerable.Range(0, 5).SelectMany(x => rows.Where(_ => random.Next(6) <= x), (x, y) => (x, y));
        var mmer = new Mmer(Examples.Toy.Source, targets, new Relation(5, 300, links));
        double[] tcs = [0.9, 0.1, 0.5, 0.3, 0.7, 0.31];

        var rules = mmer.Mine(0.6, 0.1, 0.5, 0.1);
        var points = mmer.Sweep([0.6, 0.4], [0.2, 0.1], [1, 0.5], tcs);

        Assert.True(rules.TargetGranules.Count * tcs.Length > 2 * 64 * Engine.Bits.Width);
        Assert.Equal(rules.Select(rule => rule.TargetCount(0.5)), rules.TargetCounts(Token));
        Assert.Equal(points.Select(point => mmer.CountRules(point.Thresholds)), points.Select(point => point.Rules));
    }
}
