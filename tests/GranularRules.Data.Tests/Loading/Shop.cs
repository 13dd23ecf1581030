using System.Text;

namespace GranularRules.Data.Tests;

/// <summary>Three clean made-up tables, and ways to load them with one table changed.</summary>
internal static class Shop
{
    public const string Customers = "customer,age,city\nc1,23,Oslo\nc2,35,Rome\nc3,23,Rome\n";
    public const string Products = "product,price\np1,1.5\np2,12\n";
    public const string Buys = "customer,product\nc1,p1\nc1,p2\nc3,p2\n";

    public static string Clean { get; } =
        "c1 age=23 city=Oslo; c2 age=35 city=Rome; c3 age=23 city=Rome / p1 price=1.5; p2 price=12 / c1>p1 c1>p2 c3>p2";

    public static LoadResult Load(
        string customers = Customers,
        string products = Products,
        string buys = Buys,
        LoadOptions? options = null
    ) => Load(Text(customers, "customers.csv"), Text(products, "products.csv"), Text(buys, "buys.csv"), options);

    public static LoadResult Load(
        TableSource customers,
        TableSource? products = null,
        TableSource? buys = null,
        LoadOptions? options = null
    ) =>
        MmerLoader.Load(
            customers,
            products ?? Text(Products, "products.csv"),
            buys ?? Text(Buys, "buys.csv"),
            options,
            TestContext.Current.CancellationToken
        );

    public static LoadResult Joined(TableSource table, LoadOptions? options = null) =>
        MmerLoader.LoadJoined(table, "customer", "product", options, TestContext.Current.CancellationToken);

    /// <summary>Every object with its values, and every link, in an order that does not depend on the rows'.</summary>
    public static string[] Facts(this Mmer mmer)
    {
        static IEnumerable<string> Values(InformationSystem table, int x) =>
            table.Describe(x).Select(pair => pair.ToString()).Order(StringComparer.Ordinal);
        static IEnumerable<string> Objects(InformationSystem table, string side) =>
            table.Keys.Select((key, x) => $"{side} {key} {string.Join(' ', Values(table, x))}");
        var links = mmer.Relation.Pairs.Select(pair =>
            $"{mmer.Source.Keys[pair.Source]}>{mmer.Target.Keys[pair.Target]}"
        );
        return
        [
            .. Objects(mmer.Source, "source")
                .Concat(Objects(mmer.Target, "target"))
                .Concat(links)
                .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>Loads customers c1, c2 and so on with one column, called x.</summary>
    public static LoadResult Column(string cells, LoadOptions? options = null, char separator = '\t') =>
        Load(
            $"customer{separator}x\n"
                + string.Concat(
                    cells.Split('/').Select((cell, i) => $"c{i + 1}{separator}{cell.Replace('\\', '/')}\n")
                ),
            buys: "customer,product\nc1,p1\n",
            options: options
        );

    /// <summary>Each customer's values of x, with / between customers.</summary>
    public static string Values(this LoadResult loaded) => Values(loaded.Mmer.Source);

    public static string Values(this InformationSystem table) =>
        string.Join(
            '/',
            Enumerable.Range(0, table.Count).Select(x => string.Join('+', table.Attribute("x").ValuesOf(x)))
        );

    public static TableSource Text(string text, string name = "customers.csv") => TableSource.FromText(text, name);

    public static TableSource Bytes(byte[] bytes, string name = "customers.csv") =>
        TableSource.FromStream(new MemoryStream(bytes), name);

    public static byte[] Encode(string text, string encoding) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding)).GetBytes(text);

    /// <summary>Everything that an MMER holds, on one line.</summary>
    public static string Content(this LoadResult loaded) => Content(loaded.Mmer);

    public static string Content(this Mmer mmer)
    {
        static string Objects(InformationSystem table) =>
            string.Join(
                "; ",
                table.Keys.Select(
                    (key, x) =>
                        string.Join(
                            ' ',
                            table
                                .Describe(x)
                                .Select(pair => $"{pair.Attribute.ToLowerInvariant()}={pair.Value}")
                                .Order(StringComparer.Ordinal)
                                .Prepend(key)
                        )
                )
            );
        return $"{Objects(mmer.Source)} / {Objects(mmer.Target)} / {Links(mmer)}";
    }

    public static string Links(this LoadResult loaded) => Links(loaded.Mmer);

    /// <summary>Asserts that loading fails with a message that holds each of the parts.</summary>
    public static LoadException Refuses(Func<object> load, params string[] parts)
    {
        var error = Assert.Throws<LoadException>(load);
        Assert.All(parts, part => Assert.Contains(part, error.Message, StringComparison.Ordinal));
        return error;
    }

    public static void Warns(this LoadResult loaded, params string[] parts) =>
        Assert.Contains(loaded.Report.Warnings, warning =>
            parts.All(part => warning.Contains(part, StringComparison.Ordinal))
        );

    public static void Notes(this LoadResult loaded, string part) =>
        Assert.Contains(loaded.Report.Notes, note => note.Contains(part, StringComparison.Ordinal));

    private static string Links(Mmer mmer) =>
        string.Join(
            ' ',
            mmer.Relation.Pairs.Select(pair => $"{mmer.Source.Keys[pair.Source]}>{mmer.Target.Keys[pair.Target]}")
        );
}
