using GranularRules.Paper;

namespace GranularRules.Tests;

public class AlgorithmEquivalenceTests
{
    private static readonly int[] Sizes = [0, 1, 2, 3, 5, 8, 10, 12, 20, 31, 32, 33, 63, 64, 65];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(RuleCheck.General)]
    [InlineData(RuleCheck.LeftHand)]
    [InlineData(RuleCheck.RightHand)]
    [InlineData(RuleCheck.Complete)]
    public void Mine_RandomMmers_EveryFittingAlgorithmEqualsBruteForce(RuleCheck subtype)
    {
        long rules = 0;
        long pruned = 0;
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed + (1000 * (int)subtype));
            var mmer = Examples.RandomMmer(
                random,
                Sizes[random.Next(Sizes.Length)],
                Sizes[seed % Sizes.Length],
                random.Next(1, 4)
            );
            var thresholds = Examples.RandomThresholds(random, mmer);
            thresholds = subtype is RuleCheck.RightHand or RuleCheck.Complete ? thresholds with { Sc = 1 } : thresholds;
            thresholds = subtype is RuleCheck.LeftHand or RuleCheck.Complete ? thresholds with { Tc = 1 } : thresholds;

            var expected = BruteForce.Rules(mmer, thresholds);
            foreach (var run in EveryRun(mmer, thresholds, subtype, new()))
            {
                Assert.Equal(expected, BruteForce.Rows(run.Rules));
                pruned += run.Pruned;
            }
            rules += expected.Count;
        }
        Assert.True(rules > 300, $"Only {rules} rules were compared.");
        Assert.True(pruned > 0 || subtype is RuleCheck.General or RuleCheck.LeftHand, "Pruning was never exercised.");
    }

    [Fact]
    public void Mine_RandomFilters_EqualsTheEngine()
    {
        var rules = 0;
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var mmer = Examples.RandomMmer(random, 12, 8, attributes: 4);
            var thresholds = new Thresholds(0.1, 0.1, 1, 1);
            var options = new MiningOptions { Source = RandomFilter(random), Target = RandomFilter(random) };
            var expected = mmer.Mine(thresholds, options, Token);
            foreach (var run in EveryRun(mmer, thresholds, RuleCheck.Complete, options))
            {
                Assert.Equal(expected.SourceGranules, run.Rules.SourceGranules);
                Assert.Equal(expected.TargetGranules, run.Rules.TargetGranules);
                Assert.Equal(expected.Entries, run.Rules.Entries);
            }
            rules += expected.Count;
        }
        Assert.True(rules > 300, $"Only {rules} rules were compared.");
    }

    [Fact]
    public void Granules_RandomTables_EqualBruteForce()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var table = Examples.RandomTable(random, "objects", Sizes[seed % Sizes.Length], random.Next(5));
            var support = random.Next(1, 6) / 20.0;
            var filter = table.Attributes.Length == 4 ? RandomFilter(random) : GranuleFilter.None;
            Assert.Equal(
                BruteForce
                    .Granules(table, support)
                    .Where(g => BruteForce.Allows(filter, g.Text))
                    .Select(g => (g.Text, g.Objects.Length, string.Join(',', g.Objects))),
                Apriori
                    .Granules(table, support, filter, cancellationToken: Token)
                    .Select(g => (g.ToString(), g.Size, string.Join(',', g.Extension)))
            );
        }
    }

    [Fact]
    public void RelationMatrix_TooLargeToStore_GivesTheSameAnswersAndCounts()
    {
        var random = new Random(3);
        var relation = Examples.RandomMmer(random, 40, 9).Relation;
        RelationMatrix stored = new(relation, cancellation: Reference.Token);
        RelationMatrix searched = new(relation, maxCells: 0, Reference.Token);
        for (var x = 0; x < 40; x++)
        {
            int[] ys = [.. Enumerable.Range(0, 9).Where(_ => random.Next(3) == 0)];
            var links = ys.Count(y => relation.Contains(x, y));
            Assert.All([stored, searched], matrix =>
                Assert.Equal((links, links == ys.Length), (matrix.CountLinks(x, ys), matrix.LinksAll(x, ys)))
            );
            Assert.Equal(stored.LookUps, searched.LookUps);
        }
    }

    private static IEnumerable<PaperRun> EveryRun(
        Mmer mmer,
        Thresholds thresholds,
        RuleCheck subtype,
        MiningOptions mining
    )
    {
        RuleCheck?[] checks =
            subtype == RuleCheck.Complete ? [null, .. Enum.GetValues<RuleCheck>()] : [null, subtype, RuleCheck.General];
        string[] others = subtype == RuleCheck.Complete ? [nameof(Forward), nameof(Backward)] : [];
        return
        [
            .. from check in checks
            from prune in new[] { false, true }
            select Algorithms.Run(
                mmer,
                thresholds,
                new()
                {
                    Mining = mining,
                    Check = check,
                    Prune = prune,
                }
            ),
            .. others.Select(name => Algorithms.Run(name, mmer, thresholds, new() { Mining = mining })),
        ];
    }

    private static GranuleFilter RandomFilter(Random random)
    {
        var roles = Enumerable.Range(0, 4).ToLookup(_ => random.Next(6), a => $"a{a}");
        return new()
        {
            Require = [.. roles[0]],
            Exclude = [.. roles[1]],
            MaxLength = random.Next(2) == 0 ? null : random.Next(1, 4),
        };
    }
}
