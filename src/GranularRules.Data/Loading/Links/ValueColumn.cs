namespace GranularRules.Data;

/// <summary>Turns the texts of the links' weights or ratings into numbers, and reports on them.</summary>
internal sealed class ValueColumn
{
    private readonly LinkPlan plan;
    private readonly LinkValues[] parts;
    private readonly string name;

    // For each thread's part, the number that each of its texts stands for.
    private readonly double[][] numbers;

    public ValueColumn(LinkPlan plan, LinkValues[] parts, CancellationToken cancellation)
    {
        this.plan = plan;
        this.parts = parts;
        name = IsMatrix ? "value" : plan.Table.Title(plan.ValueColumn!.Value);
        Example[] texts =
        [
            .. parts.SelectMany(part => part.Texts).OrderBy(text => text.Line).DistinctBy(text => text.Text),
        ];
        var numberOf = texts.Select(text => text.Text).Zip(Read(texts, cancellation)).ToDictionary();
        numbers = Array.ConvertAll(parts, part => part.Texts.Select(text => numberOf[text.Text]).ToArray());
    }

    /// <summary>Every row that is a link, with its value. A weight of 0 is none.</summary>
    public IEnumerable<(int Source, int Target, double Value)> Rows =>
        parts
            .SelectMany((part, i) => part.Rows.Select(row => (row.Source, row.Target, Value: numbers[i][row.Text])))
            .Where(row => !IsWeight || row.Value != 0);

    private bool IsWeight => plan.Options.Weight is not null;

    private bool IsMatrix => plan.Reading.Layout == RelationLayout.Matrix;

    private string Noun => IsWeight ? "weight" : "rating";

    private TableLog Log => plan.Table.Log;

    /// <summary>The relation with its values. The report gets their range, and the commonest ones.</summary>
    public Relation AttachTo(Relation relation)
    {
        Dictionary<double, long> counts = [];
        foreach (var (part, ofText) in parts.Zip(numbers))
        {
            foreach (var (text, count) in part.Rows.CountBy(row => row.Text))
                counts[ofText[text]] = counts.GetValueOrDefault(ofText[text]) + count;
        }
        if (IsWeight && counts.Remove(0, out var zeros))
            Log.Note(
                $"Left out {Wording.Count(zeros, IsMatrix ? "cell" : "row")} with a weight of 0, which is no link."
            );
        if (counts.Count > 0)
            Describe(counts);
        var kind = IsWeight ? LinkValueKind.Weight : LinkValueKind.Rating;
        return relation.With(Rows, kind, IsMatrix ? Noun : name);
    }

    private void Describe(Dictionary<double, long> counts)
    {
        static string Text(double value) => Numbers.Write(double.IsInteger(value) ? value : Numbers.Round(value, 6));
        var commonest = counts.OrderByDescending(count => count.Value).ThenBy(count => count.Key).Take(6).ToList();
        var listed = commonest.Select(count => $"{Text(count.Key)} ({Wording.Number(count.Value)})");
        Log.Note(
            $"The {Noun}s in {Cells.Quote(name)} run from {Text(counts.Keys.Min())} to {Text(counts.Keys.Max())}. "
                + $"The commonest: {string.Join(", ", listed)}."
        );
        if (IsMatrix && !IsWeight && counts.TryGetValue(0, out var zeros))
            Log.Warn(
                null,
                $"The rating 0 stands in {Wording.Count(zeros, "cell")}, and counts as a link. "
                    + "If it means not rated, set Where (--where \"value != 0\")."
            );
    }

    private double[] Read(Example[] texts, CancellationToken cancellation)
    {
        LoadException Error(Example at, string cause) =>
            Log.Error(
                at.Line,
                $"The {Noun} in {Cells.Quote(name)} is {(at.Text == "" ? "blank" : Cells.Quote(at.Text))}, {cause}"
            );

        var present = Array.FindAll(texts, text => !plan.Options.IsMissing(text.Text));
        var conventions = plan.Options.ConventionsOf(Log) with { Cancellation = cancellation };
        var read = Quantities.AsNumbers(Array.ConvertAll(present, text => text.Text), conventions, out var misfit)
            ?? throw Error(
                present[misfit],
                "which is not a number, or is written unlike those above it. "
                    + "Correct it, or add it to Missing (--missing) if it stands for no value."
            );

        // A missing value meets no condition, and every usable one meets this.
        var least = IsWeight ? 0 : Math.Floor(read.Values.DefaultIfEmpty().Min());
        var leaveOut = $"leave such rows out with Where (--where \"{name} >= {Numbers.Write(least)}\")";
        if (Array.Find(texts, text => plan.Options.IsMissing(text.Text)) is { } missing)
            throw Error(missing, $"but every link needs one. Fill it in, or {leaveOut}.");
        if (read.Doubt is { } doubt)
            throw Error(texts[doubt], $"which {read.Advice}");
        foreach (var (text, value) in texts.Zip(read.Values))
        {
            if (IsWeight && value < 0)
                throw Error(
                    text,
                    $"but a weight cannot be negative. Correct it, or {leaveOut}. "
                        + "If the numbers are scores, give the column as Rating (--rating)."
                );
            if (Math.Abs(value) > Relation.GreatestValue)
                throw Error(text, "but must be at most 1e100 in size. Correct it, or use a larger unit.");
        }
        return read.Values;
    }
}
