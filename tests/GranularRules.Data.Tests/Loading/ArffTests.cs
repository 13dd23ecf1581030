namespace GranularRules.Data.Tests;

public class ArffTests
{
    internal const string Customers = """
        % Made up.
        @RELATION customers
        @attribute customer string
        @Attribute 'age' NUMERIC % years
        @attribute city{Rome, "Oslo"}

        @data
        c1, 23.0, 'Oslo' % the first
        {0 c2, 1 35}
        "c3",23,Rome
        """;

    [Fact]
    public void Load_DenseAndSparseRows_GivesTheCleanResult() =>
        Assert.Equal(Shop.Clean, Shop.Load(Customers).Content());

    [Theory]
    [InlineData("string", @"'it\'s, 50% {x}'", "it's, 50% {x}")]
    [InlineData("string", "90-100%", "90-100%")]
    [InlineData("{New York,b}", "New York", "New York")]
    [InlineData("real", "?", "")]
    [InlineData("date", "2024-01-31T00:00:00", "2024-01-31")]
    [InlineData("date 'MM/dd/yyyy'", "01/02/2024", "2024-01-02")]
    public void Load_EachType_ReadsItsValue(string type, string cell, string value) =>
        Assert.Equal(
            $"{value}/",
            Shop.Load($"@relation r\n@attribute id string\n@attribute x {type}\n@data\nc1,{cell}\nc3,?\n").Values()
        );

    [Theory]
    [InlineData("23,Rome", "23,Paris", "line 10", "'Paris'")]
    [InlineData("23,Rome", "old,Rome", "line 10", "'old'")]
    [InlineData("23,Rome", "23", "line 10", "2 values for 3 attributes")]
    [InlineData("23,Rome", "23,Rome,{2}", "line 10", "Weights")]
    [InlineData("'Oslo' %", "'Oslo %", "line 8", "never closes")]
    [InlineData("1 35", "7 35", "line 9", "'7'")]
    [InlineData("0 c2, ", "", "line 9", "'customer'")]
    [InlineData("NUMERIC", "relational", "line 4", "'relational'")]
    [InlineData("'age'", "CITY", "line 7", "Two columns")]
    [InlineData("@data", "", "line 8", "@data")]
    public void Load_FaultyFile_NamesLineAndCause(string good, string bad, string line, string cause) =>
        Shop.Refuses(() => Shop.Load(Customers.Replace(good, bad, StringComparison.Ordinal)), line, cause);
}
