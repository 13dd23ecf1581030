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
    [InlineData("c1\t23\tOslo\nc2\t35\tRome\nc3\t23\tRome")]
    [InlineData("c1 23 'Oslo'\n'c2' 35, Rome\n{0 c3 1 23}")]
    public void Load_TabsAndSpacesBetweenValues_GiveTheCleanResult(string rows) =>
        Assert.Equal(
            Shop.Clean,
            Shop.Load(Customers[..Customers.IndexOf("c1,", StringComparison.Ordinal)] + rows).Content()
        );

    [Theory]
    [InlineData("string", @"'it\'s, 50% {x}'", "it's, 50% {x}")]
    [InlineData("string", "90-100%", "90-100%")]
    [InlineData("{New York,b}", "New York", "New York")]
    [InlineData("{a b c}", "b", "b")]
    [InlineData("{NA,b}", "NA", "NA")]
    [InlineData("string", "'?'", "?")]
    [InlineData("real", "5.", "5")]
    [InlineData("date 'dd/MM/yyyy'", "1/2/2024", "2024-02-01")]
    [InlineData("date yyyyMMdd", "20240131", "2024-01-31")]
    [InlineData("date HH:mm", "06:30", "1970-01-01 06:30:00")]
    [InlineData("date \"yyyy-MM-dd'T'HH:mm:ss.SSSZ\"", "2024-01-31T10:00:00.500+0100", "2024-01-31 09:00:00.5")]
    [InlineData("date 'EEE, d MMM yy h:mm a z'", "'Wed, 31 Jan 24 1:30 PM GMT'", "2024-01-31 13:30:00")]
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
