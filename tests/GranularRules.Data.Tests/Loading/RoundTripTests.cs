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
