namespace GranularRules.Data.Tests;

/// <summary>The files in the folder Parquet were written by pandas and PyArrow.</summary>
public class ParquetTests
{
    [Theory]
    [InlineData("pandas")]
    [InlineData("pandas-rows")]
    [InlineData("pandas-index")]
    public void Frame_AsPandasSavesIt_IsTheCleanTable(string name) =>
        Assert.Equal(Shop.Clean, Load(PathOf(name)).Content());

    [Theory]
    [InlineData("whole", "9007199254740993//-4")]
    [InlineData("unsigned", "4294967295/0/")]
    [InlineData("single", "0.1//")]
    [InlineData("money", "12.5//-0.05")]
    [InlineData("yes", "true//false")]
    [InlineData("day", "2024-01-31//1969-12-31")]
    [InlineData("nanos", "2024-01-31 14:30:00//")]
    [InlineData("zoned", "2024-01-31 14:30:00//")]
    [InlineData("tags", "a+b|c//")]
    [InlineData("text", "Köln//")]
    public void Column_OfAnyType_KeepsItsValues(string name, string values)
    {
        var column = Load(PathOf("types")).Mmer.Source.Attribute(name);

        Assert.Equal(
            values,
            string.Join('/', Enumerable.Range(0, 3).Select(x => string.Join('+', column.ValuesOf(x))))
        );
    }

    [Fact]
    public void NestedCutOrOversizedFile_IsRefused()
    {
        var bytes = File.ReadAllBytes(PathOf("pandas"));

        Shop.Refuses(() => Load(PathOf("nested")), "'address' holds records");
        Shop.Refuses(() => Load(Shop.Bytes(bytes[..^40], "cut.parquet")), "cut.parquet", "damaged");
        Assert.Throws<LimitExceededException>(() => Load(PathOf("pandas"), new() { MaxUnpackedBytes = 50 }));
    }

    internal static string PathOf(string name) =>
        Checkout.PathOf("tests", "GranularRules.Data.Tests", "Loading", "Parquet", $"{name}.parquet");

    private static LoadResult Load(TableSource customers, LoadOptions? options = null) =>
        MmerLoader.Load(customers, Shop.Text(Shop.Products, "products.csv"), Shop.Text(Shop.Buys, "buys.csv"), options);
}
