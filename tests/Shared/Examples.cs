namespace GranularRules.Testing;

/// <summary>Small MMERs for tests.</summary>
internal static class Examples
{
    /// <summary>The paper's Table 1.</summary>
    public static Mmer Toy { get; } =
        new(
            Table(
                "customers",
                "c",
                "Ron Michelle Shun Yamago Wang",
                ("Age", "20..29 20..29 20..29 30..39 30..39"),
                ("Gender", "Male Female Male Female Male"),
                ("Married", "No Yes No Yes Yes"),
                ("Country", "USA USA China Japan China"),
                ("Income", "60k..69k 80k..89k 40k..49k 80k..89k 90k..99k"),
                ("NumCars", "0..1 0..1 0..1 2 2")
            ),
            Table(
                "products",
                "p",
                "Bread Diaper Pork Beef Beer Wine",
                ("Country", "Australia China China Australia France France"),
                ("Category", "Staple Daily Meat Meat Alcohol Alcohol"),
                ("Color", "Black White Red Red Black White"),
                ("Price", "1..9 1..9 1..9 10..19 10..19 10..19")
            ),
            Matrix("110110", "100101", "010011", "010110", "100111")
        )
        {
            Name = "Toy",
            Verb = "buy",
        };

    /// <summary>A random MMER with every kind of attribute, missing values and objects without links.</summary>
    public static Mmer RandomMmer(Random random, int sources, int targets, int attributes = 3)
    {
        var density = random.NextDouble();
        var pairs = new List<(int, int)>();
        for (var x = 0; x < sources; x++)
        {
            var chance = random.Next(8) switch
            {
                0 => 0,
                1 => 1,
                _ => density,
            };
            pairs.AddRange(Enumerable.Range(0, targets).Where(_ => random.NextDouble() < chance).Select(y => (x, y)));
        }
        return new(
            RandomTable(random, "sources", sources, attributes),
            RandomTable(random, "targets", targets, attributes),
            new Relation(sources, targets, pairs)
        )
        {
            IsSynthetic = true,
        };
    }

    /// <summary>Thresholds that are ratios of small whole numbers, so that ties are common.</summary>
    public static Thresholds RandomThresholds(Random random, Mmer mmer)
    {
        double Ratio(int most, int whole) => (double)random.Next(1, Math.Max(1, most) + 1) / Math.Max(1, whole);
        double Confidence() =>
            random.Next(1, 11) is var whole && random.Next(4) > 0 ? Ratio(whole, whole)
            : random.Next(2) == 0 ? 1
            : 1e-6;
        return new(
            Ratio(mmer.Source.Count / 3, mmer.Source.Count),
            Ratio(mmer.Target.Count / 3, mmer.Target.Count),
            Confidence(),
            Confidence()
        );
    }

    public static InformationSystem RandomTable(Random random, string name, int count, int attributes)
    {
        var rows = Enumerable.Range(0, count);
        AttributeColumn Column(int a) =>
            (random.Next(5), random.Next(1, 5)) switch
            {
                (0, _) => AttributeColumn.Flag($"a{a}", rows.Select(_ => random.Next(2) == 0)),
                (1, var values) => AttributeColumn.MultiValued(
                    $"a{a}",
                    rows.Select(_ => Enumerable.Range(0, values).Where(_ => random.Next(2) == 0).Select(v => $"v{v}"))
                ),
                (_, var values) => AttributeColumn.Ordinary(
                    $"a{a}",
                    rows.Select(_ => random.Next(10) == 0 ? null : $"v{random.Next(values)}")
                ),
            };
        return new(name, rows.Select(i => $"{name[0]}{i}"), Enumerable.Range(0, attributes).Select(Column));
    }

    /// <summary>A relation from rows of 0 and 1.</summary>
    public static Relation Matrix(params string[] rows) =>
        new(
            rows.Length,
            rows[0].Length,
            rows.SelectMany((row, x) => Enumerable.Range(0, row.Length).Where(y => row[y] == '1').Select(y => (x, y)))
        );

    private static InformationSystem Table(
        string name,
        string prefix,
        string labels,
        params (string Name, string Values)[] columns
    ) =>
        new(
            name,
            labels.Split(' ').Select((_, i) => $"{prefix}{i + 1}"),
            columns.Select(c => AttributeColumn.Ordinary(c.Name, c.Values.Split(' '))),
            labels.Split(' ')
        );
}
