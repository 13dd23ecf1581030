using System.Globalization;

namespace GranularRules.Data;

/// <summary>Values with weights, written as <c>F 29, M 71</c>, to draw synthetic attributes from.</summary>
internal sealed class Mix
{
    private readonly string[] values;
    private readonly double[] weights;

    public Mix(string text)
    {
        var parts = text.Split(',', StringSplitOptions.TrimEntries).Select(part => part.Split(' ')).ToList();
        values = [.. parts.Select(part => part[0])];
        weights = [.. parts.Select(part => double.Parse(part[1], CultureInfo.InvariantCulture))];
    }

    /// <summary>
    /// Values in random order, each as often as its weight says, to within one. Granule sizes then vary little with the
    /// seed.
    /// </summary>
    public string[] Deal(Random random, int count)
    {
        var dealt = new string[count];
        var total = weights.Sum();
        var offset = random.NextDouble();
        var value = 0;
        var reached = weights[0];
        for (var i = 0; i < count; i++)
        {
            while ((i + offset) * total / count >= reached && value < values.Length - 1)
                reached += weights[++value];
            dealt[i] = values[value];
        }
        random.Shuffle(dealt);
        return dealt;
    }

    /// <summary>A table marked as synthetic, whose keys are its initial and a number.</summary>
    public static InformationSystem Table(string name, params AttributeColumn[] columns) =>
        new(name, Enumerable.Range(1, columns[0].Count).Select(id => $"{name[0]}{id}"), columns) { IsSynthetic = true };

    /// <summary>A column that depends on another: each group of equal values is dealt its own mix.</summary>
    public static string[] Given(Random random, IEnumerable<string> groups, Func<string, string> mixOf) =>
        [
            .. groups
                .Index()
                .GroupBy(member => member.Item, member => member.Index)
                .SelectMany(group => group.Zip(new Mix(mixOf(group.Key)).Deal(random, group.Count())))
                .OrderBy(member => member.First)
                .Select(member => member.Second),
        ];
}
