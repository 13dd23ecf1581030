using System.Text;
using Microsoft.Data.Analysis;

namespace GranularRules.Data.Tests;

public class RoundTripTests
{
    private static readonly string[] Awkward =
    [
        "",
        "",
        "a,b",
        "a;b",
        "a\tb",
        "a::b",
        ":",
        "\"",
        "\"\"x",
        "a\nb",
        "it's",
        "50%",
        "{",
        "a\\b",
        "&",
        "=",
        "é",
        "北京",
        "👩",
    ];

    [Theory]
    [InlineData("text")]
    [InlineData("xlsx")]
    [InlineData("arff")]
    [InlineData("frame")]
    public void Load_RandomMmerWrittenOut_ComesBackEqual(string format)
    {
        var random = new Random(format.Length + format[0]);
        for (var round = 0; round < 60; round++)
        {
            var mmer = Examples.RandomMmer(random, random.Next(1, 130), random.Next(2, 12));
            mmer = new(Disguise(mmer.Source, "s", random), Disguise(mmer.Target, "t", random), mmer.Relation);
            string[] Named(AttributeKind kind) =>
                [
                    .. mmer
                        .Source.Attributes.Concat(mmer.Target.Attributes)
                        .Where(column => column.Kind == kind)
                        .Select(column => column.Name),
                ];
            TableSource Write(string[][] rows) =>
                format switch
                {
                    "text" => AsText(rows, random),
                    "xlsx" => Shop.Bytes(Books.Write(new Sheet("S", rows))),
                    "arff" => AsArff(rows),
                    _ => new DataFrame(
                        rows[0].Select((name, c) => new StringDataFrameColumn(name, rows.Skip(1).Select(row => row[c])))
                    ),
                };

            var loaded = Shop.Load(
                Write(Rows(mmer.Source)),
                Write(Rows(mmer.Target)),
                Write(round % 2 == 0 ? Pairs(mmer, random) : Matrix(mmer)),
                new()
                {
                    Flags = [.. Named(AttributeKind.Flag)],
                    Multi = [.. Named(AttributeKind.MultiValued)],
                    MultiSeparator = "|",
                }
            );
            Assert.Equal(mmer.Content(), loaded.Content());
        }
    }

    [Theory]
    [InlineData("Title\r\nsep;age;\"ci;ty\"\r\nc1;2,5;\"Köln\r\n\"\"x\"\"\"\r\nc2;31.01.2024;北京\r\nc3;?;a|b\r\n")]
    [InlineData("id::age\nc1::1.5e3\nc2::2\nc3::-3\n")]
    [InlineData("id,p1,p2\nc1,1,0\nc3,0,1\n")]
    [InlineData(Shop.Buys)]
    [InlineData(ArffTests.Customers)]
    [InlineData("xlsx")]
    public void Load_MutatedFile_GivesAResultOrOurOwnError(string sample)
    {
        var random = new Random(sample.Length);
        var original =
            sample == "xlsx"
                ? Books.Write(new Sheet("S", Books.Cells(Shop.Customers)))
                : Encoding.UTF8.GetBytes(sample);
        var marks = "\"',;:|\t\r\n {}%@\\?#=-.e019\0"u8.ToArray();
        LoadOptions[] options =
        [
            new(),
            new()
            {
                DropUnknownKeys = true,
                Cuts = new Dictionary<string, Cut> { ["age"] = Cut.EqualWidth(2) },
            },
        ];
        var loaded = 0;
        var refused = 0;
        for (var round = 0; round < 600; round++)
        {
            var bytes = original.ToList();
            for (var edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
            {
                var at = random.Next(bytes.Count);
                bytes.RemoveRange(
                    at,
                    sample == "xlsx" ? 1 : Math.Min(bytes.Count - at, random.Next(20) == 0 ? 40 : random.Next(3))
                );
                if (sample == "xlsx" || random.Next(4) > 0)
                    bytes.Insert(at, random.Next(6) == 0 ? (byte)random.Next(256) : marks[random.Next(marks.Length)]);
            }
            try
            {
                var table = Shop.Bytes([.. bytes]);
                var result =
                    round % 3 == 0
                        ? Shop.Load(Shop.Text(Shop.Customers), buys: table, options: options[round % 2])
                        : Shop.Load(table, options: options[round % 2]);
                loaded += result.ToHtml().Length > 0 ? 1 : 0;
            }
            catch (Exception error) when (error is LoadException or LimitExceededException)
            {
                Assert.StartsWith(
                    "customers.csv",
                    error.Message.Replace("buys.csv", "customers.csv", StringComparison.Ordinal),
                    StringComparison.Ordinal
                );
                refused++;
            }
        }
        Assert.True(loaded > 0 && refused > 0, $"{loaded} loaded and {refused} refused");
    }

    /// <summary>The table with awkward characters in its keys, names and values.</summary>
    private static InformationSystem Disguise(InformationSystem table, string prefix, Random random)
    {
        string Odd() => Awkward[random.Next(Awkward.Length)];
        AttributeColumn Column(AttributeColumn column)
        {
            var name = prefix + column.Name;
            var disguised = column.Values.ToDictionary(value => value, value => Odd() + value + Odd());
            var cells = Enumerable
                .Range(0, column.Count)
                .Select(x => column.ValuesOf(x).Select(value => disguised[value]));
            return column.Kind switch
            {
                AttributeKind.Flag => AttributeColumn.Flag(name, cells.Select(cell => cell.Any())),
                AttributeKind.MultiValued => AttributeColumn.MultiValued(name, cells),
                _ => AttributeColumn.Ordinary(name, cells.Select(cell => cell.FirstOrDefault())),
            };
        }
        return new(table.Name, table.Keys.Select(key => prefix + Odd() + key), table.Attributes.Select(Column));
    }

    private static string[][] Rows(InformationSystem table) =>
        [
            [table.Name, .. table.Attributes.Select(column => column.Name)],
            .. table.Keys.Select(
                (key, x) => (string[])[key, .. table.Attributes.Select(column => string.Join('|', column.ValuesOf(x)))]
            ),
        ];

    private static string[][] Pairs(Mmer mmer, Random random) =>
        [
            [mmer.Target.Name, mmer.Source.Name],
            .. mmer
                .Relation.Pairs.Concat(mmer.Relation.Pairs.Take(3))
                .OrderBy(_ => random.Next())
                .Select(pair => new[] { mmer.Target.Keys[pair.Target], mmer.Source.Keys[pair.Source] }),
        ];

    private static string[][] Matrix(Mmer mmer) =>
        [
            ["key", .. mmer.Target.Keys],
            .. mmer.Source.Keys.Select(
                (key, x) =>
                    (string[])[key, .. mmer.Target.Keys.Select((_, y) => mmer.Relation.Contains(x, y) ? "1" : "0")]
            ),
        ];

    private static TableSource AsText(string[][] rows, Random random)
    {
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        var separator = Pick(",", ";", "\t", "|", "::");
        var encoding = Pick("utf-8", "utf-16", "gb18030");
        var end = Pick("\n", "\r\n", "\r", ",\n", "\n\n");
        string Cell(string text) =>
            random.Next(4) == 0 || text.AsSpan().ContainsAny(separator[0], '"', '\n')
                ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : text + Pick("", " ");
        var lines = rows.Select(row =>
            string.Join(separator, row.Select(Cell)) + end.Replace(",", separator, StringComparison.Ordinal)
        );
        return Shop.Bytes(
            Shop.Encode("\uFEFF" + Pick("", "A title\n", $"sep={separator}\n") + string.Concat(lines), encoding)
        );
    }

    private static TableSource AsArff(string[][] rows)
    {
        static string Escape(char c) =>
            c switch
            {
                '\n' => "\\n",
                '\\' or '\'' => $"\\{c}",
                _ => $"{c}",
            };
        static string Quote(string text) => text == "" ? "?" : $"'{string.Concat(text.Select(Escape))}'";
        return Shop.Text(
            $"@relation r\n{string.Concat(rows[0].Select(name => $"@attribute {Quote(name)} string\n"))}@data\n"
                + string.Concat(rows.Skip(1).Select(row => string.Join(", ", row.Select(Quote)) + "\n"))
        );
    }
}
