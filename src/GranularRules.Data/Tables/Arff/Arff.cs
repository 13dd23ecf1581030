using System.Globalization;

namespace GranularRules.Data;

/// <summary>Weka's attribute-relation file format, with dense or sparse rows.</summary>
internal sealed class Arff(TableLog log)
{
    private readonly List<ArffAttribute> attributes = [];

    public static bool Starts(ReadOnlySpan<char> text)
    {
        foreach (var line in text.EnumerateLines())
        {
            if (line.Trim() is not ([] or ['%', ..]) and var first)
                return first.StartsWith("@relation", StringComparison.OrdinalIgnoreCase);
        }
        return false;
    }

    public static Table Open(TextBlocks text, TableLog log)
    {
        text.Format = "ARFF";
        log.IsTyped = true;
        log.MarksMissing = true;
        return new([new ListedRows(new Arff(log).Read(text))], null, log);
    }

    private IEnumerable<Row> Read(TextBlocks text)
    {
        var inData = false;
        foreach (var (number, content) in text.Lines())
        {
            var line = new ArffLine(content, number, log);
            if (line.AtEnd)
                continue;
            if (inData)
            {
                yield return new(number, line.Takes('{') ? Sparse(line) : Dense(line));
                continue;
            }
            inData = Declare(line);
            if (inData)
                yield return new(number, [.. attributes.Select(attribute => attribute.Name)]);
        }
        if (!inData)
            throw log.Error(null, "The ARFF file has no @data line.");
    }

    /// <summary>Reads a line of the header, and returns whether it was the last.</summary>
    private bool Declare(ArffLine line)
    {
        var keyword = line.Word();
        var isLast = Cells.SameName(keyword, "@data");
        if (isLast && (attributes.Count == 0 || !line.AtEnd))
            throw line.Error("@data must follow at least one @attribute, and stand alone on its line.");
        if (Cells.SameName(keyword, "@attribute"))
            attributes.Add(ArffAttribute.Declared(line));
        else if (!isLast && !Cells.SameName(keyword, "@relation"))
            throw line.Error($"{Cells.Quote(keyword)} stands where @attribute or @data should.");
        return isLast;
    }

    /// <summary>
    /// Commas alone come first, so that New York needs no quotes. Weka also splits at spaces and tabs.
    /// </summary>
    private string[] Dense(ArffLine line)
    {
        var again = line.Copy();
        var cells = line.Values(stopAtSpace: false);
        if (cells.Count != attributes.Count || !line.AtEnd)
        {
            cells = again.Values(stopAtSpace: true);
            again.End();
        }
        if (cells.Count != attributes.Count)
        {
            throw line.Error(
                $"The row that starts with {Cells.Quote(cells[0])} has {Wording.Count(cells.Count, "value")} for "
                    + $"{Wording.Count(attributes.Count, "attribute")}. "
                    + "Write ? for a missing value, and quote one that holds a space."
            );
        }
        return [.. cells.Select((cell, i) => attributes[i].Checked(cell, line))];
    }

    private string[] Sparse(ArffLine line)
    {
        var cells = new string?[attributes.Count];
        var hasCommas = line.HasCommas || line.Copy().Values(stopAtSpace: true).Count % 2 == 1;
        while (!line.Takes('}'))
        {
            var index = line.Word();
            var isNumber = int.TryParse(index, NumberStyles.None, CultureInfo.InvariantCulture, out var i);
            if (!isNumber || i >= cells.Length || cells[i] is not null)
                throw line.Error(
                    $"{Cells.Quote(index)} stands where }} or the number of another attribute should. "
                        + "They are numbered from 0."
                );
            cells[i] = attributes[i].Checked(line.Value(stopAtSpace: !hasCommas), line);
            line.Takes(',');
        }
        line.End();
        string Omitted(ArffAttribute attribute) =>
            attribute.Omitted ?? throw line.Error($"The sparse row leaves out {Cells.Quote(attribute.Name)}.");
        return [.. cells.Select((cell, i) => cell ?? Omitted(attributes[i]))];
    }
}
