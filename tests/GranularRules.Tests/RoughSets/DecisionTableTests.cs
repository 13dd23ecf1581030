namespace GranularRules.Tests;

public class DecisionTableTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("Married", "{Income} {Age, Gender} {Gender, NumCars}")]
    [InlineData("Gender", "{Income} {Married, Country}")]
    public void TheToyCustomers_HaveTheirKnownReducts(string decision, string reducts)
    {
        var table = Examples.Toy.Source.DecisionTable(decision);

        Assert.Equal(1, table.Dependency());
        Assert.Equal(reducts, string.Join(' ', table.Reducts(cancellationToken: Token)));
        Assert.Empty(table.Core(Token));
    }

    [Fact]
    public void Conditions_AreLimitedToThoseNamed()
    {
        var table = Examples.Toy.Source.DecisionTable("married", ["gender", "Age", "age"]);

        Assert.Equal(["Age", "Gender"], table.Conditions);
        Assert.Equal(["Age", "Gender"], Assert.Single(table.Reducts(cancellationToken: Token)));
        Assert.Throws<ArgumentException>(() => Examples.Toy.Source.DecisionTable("Married", ["married"]));
    }

    [Fact]
    public void ADecision_NeedsOneValueForEveryObject()
    {
        var table = new InformationSystem(
            "rows",
            ["x", "y"],
            [
                AttributeColumn.Ordinary("gap", ["1", null]),
                AttributeColumn.MultiValued(
                    "list",
                    [
                        ["1", "2"],
                        ["1"],
                    ]
                ),
                AttributeColumn.Flag("flag", [true, false]),
            ]
        );

        Assert.Contains("rows: y.", Assert.Throws<ArgumentException>(() => table.DecisionTable("gap")).Message);
        Assert.Contains("rows: x.", Assert.Throws<ArgumentException>(() => table.DecisionTable("list")).Message);
        Assert.EndsWith("2 of 2 rows, counting 1 with a missing value", table.DecisionTable("flag").ToString());
    }

    [Theory]
    [InlineData(40, "more than 10,000 candidates")]
    [InlineData(65, "at most 64 conditions")]
    public void PastTheLimit_ReductsPointsToTheGreedySearch_WhichFindsOne(int conditions, string says)
    {
        var table = Coins(500, conditions);

        var refusal = Assert.Throws<LimitExceededException>(() => table.Reducts(cancellationToken: Token));
        var reduct = table.GreedyReduct(Token);

        Assert.Contains(says, refusal.Message);
        Assert.Contains("GreedyReduct()", refusal.Message);
        Assert.Equal(1, table.Table.DecisionTable("c0", reduct).Dependency());
        Assert.All(reduct, one => Assert.True(table.Table.DecisionTable("c0", reduct.Except([one])).Dependency() < 1));
    }

    [Fact]
    public void SixtyFourConditions_AreAllSearched() =>
        Assert.Equal(
            Enumerable.Range(1, 64).Select(c => $"{{c{c}}}"),
            Columns(2, 64, x => x).Reducts(cancellationToken: Token).Select(reduct => reduct.ToString())
        );

    [Fact]
    public void EverySearch_CanBeCancelled()
    {
        var table = Coins(20, 5);
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => table.Reducts(cancellationToken: cancelled));
        Assert.Throws<OperationCanceledException>(() => table.GreedyReduct(cancelled));
        Assert.Throws<OperationCanceledException>(() => table.Core(cancelled));
    }

    [Fact]
    public void ATableWithNoObjects_HasOneEmptyReduct() => Assert.Empty(Assert.Single(Coins(0, 3).Reducts(1, Token)));

    private static DecisionTable Coins(int objects, int conditions)
    {
        var random = new Random(1);
        return Columns(objects, conditions, _ => random.Next(2));
    }

    private static DecisionTable Columns(int objects, int conditions, Func<int, int> value)
    {
        var rows = Enumerable.Range(0, objects);
        var columns = Enumerable
            .Range(0, conditions + 1)
            .Select(c => AttributeColumn.Ordinary($"c{c}", rows.Select(x => $"{value(x)}")));
        return new InformationSystem("rows", rows.Select(x => $"{x}"), columns).DecisionTable("c0");
    }
}
