using System.Text;

namespace GranularRules.Data.Tests;

/// <summary>
/// Relations of many blocks, in which plain blocks take a short cut and an odd row sends its block the usual way.
/// </summary>
public class LargeRelationTests
{
    private const int Objects = 2_000;
    private const int OddRow = 150_000;

    private static readonly (int Source, int Target)[] Pairs = Random(200_000);

    [Theory]
    [InlineData("{0},{1}\n", "{0},{1}\n")]
    [InlineData("{0},{1}\r\n", "{0},{1}\r")]
    [InlineData("{0},{1}\n", " {0} ,\"{1}\"\n\n")]
    [InlineData("{0},{1}\n", "user,item\n{0},{1}\n")]
    [InlineData("{0}\t{1}\tnote\n", "{0}\t{1}\t\"a\nb\"\n")]
    [InlineData("{0}::{1}::note\n", "{0}::{1}::\n")]
    public void Load_OneOddRow_GivesTheSameLinks(string row, string oddRow) =>
        Assert.Equal(Pairs.Distinct().Order(), Load(row, oddRow).Relation.Pairs);

    [Theory]
    [InlineData("{0},99999\n", "99999")]
    [InlineData("{0},{1},7\n", "3")]
    public void Load_OneBadRow_IsRefusedAtItsLine(string badRow, string cause)
    {
        var error = Assert.Throws<LoadException>(() => Load("{0},{1}\n", badRow));

        Assert.Equal(OddRow + 2, error.Line);
        Assert.Contains(cause, error.Message);
    }

    private static (int, int)[] Random(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => (random.Next(Objects), random.Next(Objects)))];
    }

    // Keys run backwards, so that no key is its object's number.
    private static Mmer Load(string row, string oddRow)
    {
        var culture = System.Globalization.CultureInfo.InvariantCulture;
        var text = new StringBuilder().AppendFormat(culture, row, "user", "item");
        foreach (var (index, (x, y)) in Pairs.Index())
            text.AppendFormat(culture, index == OddRow ? oddRow : row, Objects - x, Objects - y);
        static TableSource Table(string key) =>
            TableSource.FromText(
                $"{key},kind\n" + string.Concat(Enumerable.Range(0, Objects).Select(x => $"{Objects - x},k{x % 3}\n")),
                key
            );
        return MmerLoader.Load(Table("user"), Table("item"), TableSource.FromText(text.ToString(), "links")).Mmer;
    }
}
