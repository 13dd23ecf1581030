using GranularRules.Paper;

namespace GranularRules.Tests;

/// <summary>Counts worked by hand. A basic operation is one look-up of a pair in R.</summary>
public class OperationCountTests
{
    // Source granules A = {x0, x1, x2} and B = {x3}. Target granules P = {y0, y1} and Q = {y2}.
    //        y0 y1 y2
    //   x0    1  1  0
    //   x1    0  1  0
    //   x2    1  0  1
    //   x3    1  1  1
    private static readonly Mmer Small = new(
        new("sources", ["x0", "x1", "x2", "x3"], [AttributeColumn.Ordinary("s", ["A", "A", "A", "B"])]),
        new("targets", ["y0", "y1", "y2"], [AttributeColumn.Ordinary("t", ["P", "P", "Q"])]),
        Examples.Matrix("110", "010", "101", "111")
    );

    [Theory]
    [InlineData(0.5, 0.5, RuleCheck.General, 6, 3, 2, 1)] // |LH| × |RH| each.
    [InlineData(1, 1, RuleCheck.Complete, 3, 1, 2, 1)] // AP stops at (x1, y0), and AQ at (x0, y2).
    [InlineData(1, 0.5, RuleCheck.RightHand, 6, 1, 2, 1)] // AP holds. AQ stops after x0.
    [InlineData(1, 0.9, RuleCheck.RightHand, 4, 1, 2, 1)] // AP counts all of x1's row, then stops.
    [InlineData(0.6, 1, RuleCheck.LeftHand, 5, 2, 2, 1)] // A may lose one object. AP: 2 + 1 + 2. AQ stops after x0 and x1 fail.
    [InlineData(0.3, 1, RuleCheck.LeftHand, 5, 3, 2, 1)] // A may lose two, so AQ reaches x2.
    public void Sandwich_CountedByHand_MatchesEachCandidate(
        double sc,
        double tc,
        RuleCheck check,
        long ap,
        long aq,
        long bp,
        long bq
    )
    {
        var run = Algorithms.Run(Small, new(0.1, 0.1, sc, tc), new() { Trace = true });
        Assert.Equal(check, run.Check);
        Assert.Equal([ap, aq, bp, bq], run.Trace.Where(step => step.Line == 6).Select(step => step.BasicOperations));
        Assert.Equal((ap + aq + bp + bq, 0), (run.BasicOperations, run.Comparisons));
    }

    [Fact]
    public void Forward_CountedByHand_StopsEachColumnAtItsFirstZero()
    {
        // A reads 2 + 3 + 1 cells and gives Y = ∅. B reads 3 and gives Y = V.
        // Against ∅ each test takes one step. P ⊆ V takes two, and Q ⊆ V three.
        var run = Algorithms.Run(nameof(Forward), Small, new(0.1, 0.1, 1, 1));
        Assert.Equal((6 + 3, 1 + 1 + 2 + 3), (run.BasicOperations, run.Comparisons));
    }

    [Fact]
    public void Backward_CountedByHand_StopsEachRowAtItsFirstZero()
    {
        // P reads 2 + 1 + 2 + 2 cells and gives X = {x0, x3}. Q reads 4 and gives X = {x2, x3}.
        // A fails at x1 in two steps and B holds in two. Then A fails at once, and B holds in two.
        var run = Algorithms.Run(nameof(Backward), Small, new(0.1, 0.1, 1, 1));
        Assert.Equal((7 + 4, 2 + 2 + 1 + 2), (run.BasicOperations, run.Comparisons));
    }

    [Fact]
    public void GeneralCheck_Toy_CostsTheProductOfTheSummedSizes()
    {
        var run = Algorithms.Run(Examples.Toy, new(0.4, 0.3, 0.6, 0.5));
        Assert.Equal(
            run.Rules.SourceGranules.Sum(g => g.Size) * run.Rules.TargetGranules.Sum(g => g.Size),
            run.BasicOperations
        );
    }

    [Theory]
    [InlineData(1, 1, 8)]
    [InlineData(0.5, 3, 6)]
    public void Prune_NoLinks_ChecksOnlyTheFinestRules(double tc, long lookUps, long pruned)
    {
        // Each side has the granules a, b and a & b. The right-hand check may not prune on the target side.
        var table = new InformationSystem(
            "objects",
            ["o"],
            [AttributeColumn.Flag("a", [true]), AttributeColumn.Flag("b", [true])]
        );
        var mmer = new Mmer(table, table, Examples.Matrix("0"));
        var run = Algorithms.Run(mmer, new(1, 1, 1, tc), new() { Prune = true });
        Assert.Equal((lookUps, pruned), (run.BasicOperations, run.Pruned));
        Assert.Equal(9, Algorithms.Run(mmer, new(1, 1, 1, tc)).BasicOperations);
    }
}
