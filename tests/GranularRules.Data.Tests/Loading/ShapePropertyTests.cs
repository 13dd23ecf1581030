using System.Text.RegularExpressions;

namespace GranularRules.Data.Tests;

/// <summary>Random MMERs, saved in combinations of shapes and dialects, never come back as others in silence.</summary>
/// <remarks>
/// Equal objects, values and links give equal rules at all thresholds, so those are what is compared.
/// </remarks>
[Trait("Category", "Slow")]
public class ShapePropertyTests
{
    private const int Rounds = 100;

    private static readonly string[] Suffixes = ["", "", " x", " (a, b)", " 7\" disc", "\""];

    [Theory]
    [InlineData("pairs")]
    [InlineData("rated pairs")]
    [InlineData("float pairs")]
    [InlineData("matrix")]
    [InlineData("turned matrix")]
    [InlineData("matrix from R")]
    [InlineData("baskets in columns")]
    [InlineData("baskets in a cell")]
    [InlineData("baskets from pandas")]
    [InlineData("joined")]
    public void Load_UsualShape_IsNeverRefused(string shape) => Assert.Equal(Rounds, CountLoaded(shape));

    /// <summary>Without names, the keys of numbered objects can fit several readings.</summary>
    [Theory]
    [InlineData("bare pairs")]
    [InlineData("bare baskets")]
    [InlineData("unnamed rated pairs")]
    [InlineData("pairs beside row numbers")]
    [InlineData("baskets beside row numbers")]
    [InlineData("baskets beside row names")]
    public void Load_ShapeWithoutNames_IsReadRightOrNamesTheTie(string shape) =>
        Assert.InRange(CountLoaded(shape), Rounds / 2, Rounds);

    private static int CountLoaded(string shape)
    {
        var random = new Random(shape.Sum(c => c));
        var loaded = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var mmer = RandomMmer(random);
            try
            {
                var result = Load(mmer, shape, random);
                var isRight = mmer.Facts().SequenceEqual(result.Mmer.Facts());
                var namesATie = result.Report.Warnings.Any(warning =>
                    warning.Contains("the keys also fit", StringComparison.Ordinal)
                );
                Assert.True(isRight || namesATie, $"Round {round}: {result.Report}");
                loaded += isRight ? 1 : 0;
            }
            catch (LoadException error)
            {
                Assert.True(
                    Regex.IsMatch(error.Message, "more than one reading|looks like a matrix of ratings"),
                    error.Message
                );
            }
        }
        return loaded;
    }

    private static LoadResult Load(Mmer mmer, string shape, Random random)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var columns = mmer
            .Source.Attributes.Concat(mmer.Target.Attributes)
            .ToLookup(column => column.Kind, column => column.Name);
        var options = new LoadOptions
        {
            Flags = [.. columns[AttributeKind.Flag]],
            Multi = [.. columns[AttributeKind.MultiValued]],
        };
        var list = Pick<Func<string[], string>>(
            values => string.Join('|', values),
            values => string.Join("; ", values),
            values => $"[{string.Join(", ", values.Select(value => $"'{value}'"))}]"
        );
        var sources = Rows(mmer.Source, "user_id", list);
        var targets = Rows(mmer.Target, "item_id", list);
        if (shape == "joined")
        {
            var table = Dialects.Save(Joined(mmer, sources, targets), Pick(Dialects.WithHeader), "all");
            return MmerLoader.LoadJoined(table, "user_id", "item_id", options, TestContext.Current.CancellationToken);
        }

        // The other dialects need a header, and some number the rows themselves.
        var dialects = shape.Split(' ') is ["bare", ..] or [_, "beside", ..] ? Dialects.Any : Dialects.WithHeader;
        return Shop.Load(
            Dialects.Save(sources, Pick(Dialects.WithHeader), "a"),
            Dialects.Save(targets, Pick(Dialects.WithHeader), "b"),
            Dialects.Save(Relation(mmer, shape, list, random), Pick(dialects), "c"),
            options
        );
    }

    private static string[][] Relation(Mmer mmer, string shape, Func<string[], string> list, Random random)
    {
        var xs = mmer.Source.Keys;
        var ys = mmer.Target.Keys;
        var pairs = mmer
            .Relation.Pairs.OrderBy(_ => random.Next())
            .Select(pair => (X: xs[pair.Source], Y: ys[pair.Target]))
            .ToList();
        string[][] baskets =
        [
            .. xs.Select((key, x) => (string[])[key, .. mmer.Relation.Neighborhood(x).Select(y => ys[y])]),
        ];
        var width = Math.Max(3, baskets.Max(basket => basket.Length));
        string[][] matrix =
        [
            ["user_id", .. ys],
            .. baskets.Select(basket =>
                (string[])[basket[0], .. ys.Select(y => basket.Skip(1).Contains(y) ? "1" : "0")]
            ),
        ];
        string[] Padded(string[] basket, string gap) => [.. basket, .. Enumerable.Repeat(gap, width - basket.Length)];
        IEnumerable<string> Numbered(string stem, int from, int count) =>
            Enumerable.Range(from, count).Select(i => $"{stem}{i}");
        string AsFloatWhereGaps(string cell, int column) =>
            cell is [not '0', ..] && baskets.Any(basket => basket.Length <= column) ? Float(cell) : cell;
        string Rating() => $"{random.Next(1, 6)}";
        static string Float(string key) => char.IsAsciiDigit(key[0]) ? $"{key.TrimStart('0')}.0" : key;
        static string Name(string key) => char.IsAsciiDigit(key[0]) ? $"X{key}" : key.Replace('-', '.');
        return shape switch
        {
            "pairs" =>
            [
                ["item_id", "user_id"],
                .. pairs.Select(pair => new[] { pair.Y, pair.X }),
            ],
            "rated pairs" =>
            [
                ["row", "uid", "stars", "iid"],
                .. pairs.Select((pair, i) => new[] { $"{i + 1}", pair.X, Rating(), pair.Y }),
            ],
            "float pairs" =>
            [
                ["user_id", "item_id"],
                .. pairs.Select(pair => new[] { Float(pair.X), Float(pair.Y) }),
            ],
            "bare pairs" => [.. pairs.Select(pair => new[] { pair.X, pair.Y, Rating() })],
            "unnamed rated pairs" =>
            [
                ["a", "b", "c"],
                .. pairs.Select(pair => new[] { pair.X, Rating(), pair.Y }),
            ],
            "matrix" => matrix,
            "matrix from R" =>
            [
                [.. matrix[0].Select(Name)],
                .. matrix[1..],
            ],
            "turned matrix" =>
            [
                ["item_id", .. xs],
                .. Enumerable.Range(1, ys.Length).Select(y => matrix.Select(row => row[y]).ToArray()),
            ],
            "baskets in columns" =>
            [
                ["user_id", .. Numbered("item", 1, width - 1)],
                .. baskets.Select(basket => Padded(basket, "")),
            ],
            "baskets from pandas" =>
            [
                ["user_id", .. Numbered("", 0, width - 1)],
                .. baskets.Select(basket => Padded([.. basket.Select(AsFloatWhereGaps)], "")),
            ],
            "pairs beside row numbers" =>
            [
                ["", "V1", "V2", "V3"],
                .. pairs.Select((pair, i) => new[] { $"{i + 1}", pair.X, pair.Y, i % 3 == 2 ? "NA" : Rating() }),
            ],
            "baskets beside row numbers" =>
            [
                ["", .. Numbered("V", 1, width)],
                .. baskets.Select((basket, i) => (string[])[$"{i + 1}", .. Padded(basket, "NA")]),
            ],
            "baskets beside row names" =>
            [
                ["", .. Numbered("V", 1, width - 1)],
                .. baskets.Select(basket => Padded(basket, "NA")),
            ],
            "baskets in a cell" =>
            [
                ["user_id", "items"],
                .. baskets.Select(basket => new[] { basket[0], list(basket[1..]) }),
            ],
            _ => baskets,
        };
    }

    /// <summary>A full outer join, so that objects without links are in it.</summary>
    private static string[][] Joined(Mmer mmer, string[][] sources, string[][] targets)
    {
        static IEnumerable<int> Lonely(Relation links) =>
            Enumerable.Range(0, links.SourceCount).Where(x => links.Neighborhood(x).IsEmpty);
        static string[] Part(string[][] rows, int x) => x < 0 ? [.. rows[0].Select(_ => "")] : rows[x + 1];
        (int, int)[] pairs =
        [
            .. mmer.Relation.Pairs,
            .. Lonely(mmer.Relation).Select(x => (x, -1)),
            .. Lonely(mmer.Relation.Inverse).Select(y => (-1, y)),
        ];
        return
        [
            [.. sources[0], .. targets[0]],
            .. pairs.Select(pair => (string[])[.. Part(sources, pair.Item1), .. Part(targets, pair.Item2)]),
        ];
    }

    private static string[][] Rows(InformationSystem table, string key, Func<string[], string> list)
    {
        string Cell(AttributeColumn column, int x) =>
            column.Kind switch
            {
                AttributeKind.Flag => column.ValuesOf(x).IsEmpty ? "Unchecked" : "Checked",
                AttributeKind.MultiValued => list([.. column.ValuesOf(x)]),
                _ => column.ValuesOf(x).FirstOrDefault(""),
            };
        return
        [
            [key, .. table.Attributes.Select(column => column.Name)],
            .. table.Keys.Select((key, x) => (string[])[key, .. table.Attributes.Select(column => Cell(column, x))]),
        ];
    }

    private static Mmer RandomMmer(Random random)
    {
        Mmer mmer;
        do
        {
            mmer = Examples.RandomMmer(
                random,
                random.Next(3, random.Next(2) == 0 ? 8 : 130),
                random.Next(3, 25),
                attributes: 2
            );
        } while (mmer.Relation.Pairs.DistinctBy(pair => pair.Source).Count() + 2 > mmer.Relation.Count);
        return new(Rekeyed(mmer.Source, "s", random), Rekeyed(mmer.Target, "t", random), mmer.Relation);
    }

    /// <summary>The table with keys of one of the usual kinds, and awkward values.</summary>
    private static InformationSystem Rekeyed(InformationSystem table, string prefix, Random random)
    {
        var kind = random.Next(5);
        var start = prefix == "s" ? 100 : 1000;
        string Key(int x) =>
            kind switch
            {
                0 or 1 => $"{x + 1}",
                2 => $"{x + start}",
                3 => $"{x + 1:000}",
                _ => $"{prefix}-{x}",
            };
        AttributeColumn Column(AttributeColumn column)
        {
            var suffix = Suffixes[random.Next(Suffixes.Length)];
            var cells = Enumerable
                .Range(0, column.Count)
                .Select(x => column.ValuesOf(x).Select(value => value + suffix));
            return column.Kind switch
            {
                AttributeKind.Flag => AttributeColumn.Flag(prefix + column.Name, cells.Select(cell => cell.Any())),
                AttributeKind.MultiValued => AttributeColumn.MultiValued(prefix + column.Name, cells),
                _ => AttributeColumn.Ordinary(prefix + column.Name, cells.Select(cell => cell.FirstOrDefault())),
            };
        }
        return new(table.Name, Enumerable.Range(0, table.Count).Select(Key), table.Attributes.Select(Column));
    }
}
