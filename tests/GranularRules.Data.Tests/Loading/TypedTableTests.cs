using Microsoft.Data.Analysis;
using Microsoft.Data.Sqlite;

namespace GranularRules.Data.Tests;

public class TypedTableTests
{
    [Fact]
    public void Load_DataFrames_GivesTheCleanResult()
    {
        var customers = new DataFrame(
            new StringDataFrameColumn("customer", ["c1", "c2", "c3"]),
            new Int32DataFrameColumn("age", new[] { 23, 35, 23 }),
            new StringDataFrameColumn("city", ["Oslo", "Rome", "Rome"])
        );
        var products = new DataFrame(
            new StringDataFrameColumn("product", ["p1", "p2"]),
            new SingleDataFrameColumn("price", new[] { 1.5f, 12 })
        );
        var buys = new DataFrame(
            new StringDataFrameColumn("product", ["p1", "p2", "p2"]),
            new StringDataFrameColumn("customer", ["c1", "c1", "c3"])
        );
        Assert.Equal(Shop.Clean, Shop.Load(customers, products, buys, new() { DecimalMark = ',' }).Content());
    }

    [Fact]
    public void Load_FloatAttributes_KeepTheirShortestDigits() =>
        Assert.Equal(
            "0.1/0.12345678/20000000//",
            Shop.Load(
                    new DataFrame(
                        new StringDataFrameColumn("id", ["c1", "c2", "c3", "c4", "c5"]),
                        new SingleDataFrameColumn("x", new float?[] { 0.1f, 0.12345678f, 2e7f, float.NaN, null })
                    )
                )
                .Values()
        );

    [Fact]
    public void Load_FloatKeys_AreRefusedOnlyWhereDigitsMayBeLost()
    {
        static string Links(DataFrameColumn keys, string key) =>
            Shop.Load(new DataFrame(keys), buys: Shop.Text($"id,product\n{key},p1\n")).Links();
        Assert.Equal("16777215>p1", Links(new SingleDataFrameColumn("id", new[] { 1f, 16777215 }), "16777215"));
        Assert.Equal("16777217>p1", Links(new DoubleDataFrameColumn("id", new[] { 16777216.0, 16777217 }), "16777217"));
        Shop.Refuses(
            () => Links(new SingleDataFrameColumn("id", new[] { 1f, 16777217 }), "1"),
            "DataFrame, line 3",
            "lost digits"
        );
        Shop.Refuses(
            () => Links(new DoubleDataFrameColumn("id", new[] { 1.0, 9007199254740993 }), "1"),
            "line 3",
            "lost digits"
        );
    }

    [Fact]
    public void Load_ReadersOpenedInTurn_AreNeverOpenTogether()
    {
        var opened = new List<System.Data.DataTableReader>();
        TableSource Query(string csv) =>
            TableSource.FromReader(() =>
            {
                Assert.All(opened, reader => Assert.True(reader.IsClosed));
                var rows = Books.Cells(csv);
                var table = new System.Data.DataTable();
                Array.ForEach(rows[0], name => table.Columns.Add((string?)name, typeof(object)));
                Array.ForEach(rows[1..], row => table.Rows.Add(row));
                opened.Add(table.CreateDataReader());
                return opened[^1];
            });
        Assert.Equal(Shop.Clean, Shop.Load(Query(Shop.Customers), Query(Shop.Products), Query(Shop.Buys)).Content());
        Assert.Equal([true, true, true], opened.Select(reader => reader.IsClosed));
    }

    [Fact]
    public void Load_ValueThatItsProviderRefuses_IsAskedForInAWiderType()
    {
        static string Values(object value) => Shop.Load(TableSource.FromReader(() => new NarrowReader(value))).Values();
        Assert.Equal("1.5+2//", Values(new decimal?[] { 1.5m, null, 2 }));
        double?[] floats = [0.1, null];
        Shop.Refuses(() => Values(floats), "line 2", "'x'", NarrowReader.Refusal, "cast the column to text");
    }

    [Fact]
    public void Load_BitString_IsOneValue()
    {
        using var table = new System.Data.DataTable();
        table.Columns.Add("customer");
        table.Columns.Add("x", typeof(System.Collections.BitArray));
        table.Rows.Add("c1", new System.Collections.BitArray([true, false, true]));
        table.Rows.Add("c3", new System.Collections.BitArray([false, true, true]));
        Assert.Equal("101/011", Shop.Load(TableSource.FromReader(table.CreateDataReader)).Values());
    }

    [Fact]
    public void Load_SqliteQueries_GivesTheCleanResult()
    {
        using var folder = new TempFolder();
        using var database = new SqliteConnection($"Data Source={folder.PathOf("shop.db")};Pooling=False");
        database.Open();
        using var create = new SqliteCommand(
            """
            CREATE TABLE customers (customer TEXT, age INTEGER, city TEXT, note TEXT);
            CREATE TABLE products (product TEXT, price REAL);
            CREATE TABLE buys (product TEXT, customer TEXT, rating REAL);
            INSERT INTO customers VALUES ('c1', 23, 'Oslo', NULL), ('c2', 35, 'Rome', NULL), ('c3', 23, 'Rome', NULL);
            INSERT INTO products VALUES ('p1', 1.5), ('p2', 12.0);
            INSERT INTO buys VALUES ('p1', 'c1', 4), ('p2', 'c1', 4.5), ('p2', 'c3', 5),
                ('p1', 'c2', 3.5), ('p2', 'c2', NULL);
            """,
            database
        );
        create.ExecuteNonQuery();
        using var customers = new SqliteCommand("SELECT * FROM customers", database).ExecuteReader();
        using var products = new SqliteCommand("SELECT * FROM products", database).ExecuteReader();
        using var buys = new SqliteCommand("SELECT * FROM buys", database).ExecuteReader();

        var loaded = Shop.Load(
            TableSource.FromReader(customers, "customers"),
            TableSource.FromReader(products),
            TableSource.FromReader(buys),
            new() { Where = ["rating >= 4"] }
        );
        Assert.Equal(Shop.Clean, loaded.Content());
        loaded.Notes("Left out 2 rows");
        Assert.False(buys.IsClosed);
        customers.Close();
        Shop.Refuses(() => Shop.Load(TableSource.FromReader(customers)), "closed");
    }
}
