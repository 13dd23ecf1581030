namespace GranularRules.Data.Tests;

public class WorkbookTests
{
    private static readonly Sheet Customers = new("Customers", Books.Cells(Shop.Customers));
    private static readonly Sheet Products = new("Products", Books.Cells(Shop.Products));
    private static readonly Sheet Buys = new("Buys", Books.Cells(Shop.Buys));
    private static readonly Sheet Cover = new("Read me", Books.Cells("Made up\nfor a test"));

    [Fact]
    public void Load_ThreeFiles_GivesTheCleanResult() =>
        Assert.Equal(Shop.Clean, Shop.Load(Book(Customers), Book(Cover, Products), Book(Buys, Cover)).Content());

    [Fact]
    public void Load_OneWorkbookThreeTimes_ReadsItsSheetsInOrderOrByName()
    {
        using var folder = new TempFolder();
        LoadResult Load(params Sheet[] sheets)
        {
            File.WriteAllBytes(folder.PathOf("shop.xlsx"), Books.Write(sheets));
            var book = TableSource.FromFile(folder.PathOf("shop.xlsx"));
            return Shop.Load(book, book, book);
        }
        var loaded = Load(Cover, Customers, Products with { Name = "Old", State = "hidden" }, Products, Buys);
        Assert.Equal((Shop.Clean, "Customers"), (loaded.Content(), loaded.Mmer.Source.Name));
        Assert.Equal(
            Shop.Clean,
            Load(Buys with { Name = "Relation" }, Products with { Name = "target" }, Customers with { Name = "source" })
                .Content()
        );
        Shop.Refuses(() => Load(Customers, Products), "--sheet", "'Products'");
    }

    [Fact]
    public void Load_SeveralTablesInAWorkbook_NeedsTheSheetNamed()
    {
        Shop.Refuses(() => Shop.Load(Book(Products, Customers)), "--sheet", "'Products', 'Customers'");
        Shop.Refuses(() => Shop.Load(Book(Products, Customers) with { Sheet = "People" }), "'People'");
        Shop.Refuses(() => Shop.Load(Shop.Text(Shop.Customers) with { Sheet = "People" }), "not a workbook");
        Assert.Equal(Shop.Clean, Shop.Load(Book(Products, Customers) with { Sheet = "customers" }).Content());
    }

    [Fact]
    public void Load_TitleAndMargins_AreSkipped() =>
        Assert.Equal(
            Shop.Clean,
            Shop.Load(
                    Book(
                        new Sheet(
                            "S",
                            Books.Cells(
                                ",Our customers\n,\n,customer,age,city\n,c1,23,Oslo\n,\n,c2,35,Rome\n,c3,23,Rome"
                            )
                        )
                    )
                )
                .Content()
        );

    [Fact]
    public void Load_TypedCells_ReadAsInText()
    {
        Assert.Equal("0.3/12/1500000000000000000", Column(0.1 + 0.2, "12.0", 1.5e18).Values());
        Assert.Equal(
            "2024-01-31/2024-02-01 06:00:00/",
            Column(new DateTime(2024, 1, 31), new DateTime(2024, 2, 1, 6, 0, 0), null).Values()
        );
        Assert.Equal("true/false/true", Column(true, false, "TRUE").Values());
        Assert.Equal(
            "007/7/3",
            Column(new RawCell("s='2'", "<v>7</v>"), 7, new RawCell("", "<f>1+2</f><v>3</v>")).Values()
        );
    }

    [Fact]
    public void Load_CellMergedDownwards_HoldsForEachRow() =>
        Assert.Equal(
            "a/a/b",
            Shop.Load(
                    Book(
                        new Sheet(
                            "S",
                            Books.Cells("id,x\nc1,a\nc2,\nc3,b"),
                            After: "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"
                        )
                    )
                )
                .Values()
        );

    [Fact]
    public void Load_ErrorOrUncalculatedFormula_IsNotSilentlyMissing()
    {
        Column(1, new RawCell("t='e'", "<f>1/0</f><v>#DIV/0!</v>"), 3).Warns("line 3", "#DIV/0!");
        Shop.Refuses(() => Column(1, new RawCell("", "<f>1+1</f><v></v>"), 3), "B3", "formula");
    }

    [Fact]
    public void Load_KeyOfSixteenDigits_IsRefused() =>
        Shop.Refuses(
            () =>
                Shop.Load(
                    Book(
                        new Sheet(
                            "S",
                            [
                                ["id", "x"],
                                [1234567890123456, "a"],
                            ]
                        )
                    )
                ),
            "sheet 'S', line 2",
            "lost digits"
        );

    [Fact]
    public void Load_WorkbookThatUnpacksTooFar_IsRefused()
    {
        var error = Assert.Throws<LimitExceededException>(() =>
            Shop.Load(Book(Customers), options: new() { MaxUnpackedBytes = 1000 })
        );
        Assert.Matches("shop.xlsx: .* 1,000 bytes.*--max-unpacked-bytes", error.Message);
    }

    [Fact]
    public void Load_CellInTheFarCorner_IsSkippedIfBlankAndRefusedIfNot()
    {
        static TableSource With(string content) =>
            Book(
                Customers with
                {
                    Rows =
                    [
                        .. Customers.Rows,
                        [new RawCell("", $"</c></row><row r='1048576'><c r='XFD1048576' s='2'>{content}")],
                    ],
                }
            );
        Assert.Equal(Shop.Clean, Shop.Load(With("")).Content());
        Assert.Contains(
            "row 1,048,576",
            Assert.Throws<LimitExceededException>(() => Shop.Load(With("<v>1</v>"))).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Load_CutOffWorkbook_IsRefused() =>
        Shop.Refuses(() => Shop.Load(Shop.Bytes(Books.Write(Customers)[..300])), "damaged");

    private static TableSource Book(params Sheet[] sheets) => Shop.Bytes(Books.Write(sheets), "shop.xlsx");

    private static LoadResult Column(params object?[] cells) =>
        Shop.Load(
            Book(
                new Sheet(
                    "S",
                    [
                        ["id", "x"],
                        .. cells.Select((cell, i) => new[] { $"c{i + 1}", cell }),
                    ]
                )
            )
        );
}
