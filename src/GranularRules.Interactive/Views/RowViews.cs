using System.Collections;
using System.Reflection;
using System.Text.RegularExpressions;

namespace GranularRules.Interactive;

/// <summary>Tables of rows whose columns are found by reflection.</summary>
internal static partial class RowViews
{
    [GeneratedRegex("(?<=[a-z0-9])[A-Z](?=[a-z])")]
    private static partial Regex WordStart { get; }

    public static View Add(View view, IEnumerable<object?> rows, int maxRows)
    {
        var sample = Sample.Of(rows, maxRows);
        if (sample.Items.Count == 0)
            return view.Aside("There are no rows.");
        var cells = sample.Items.Select(row => Cells(row).ToList()).ToList();
        string[] headers = [.. cells.SelectMany(row => row.Select(cell => cell.Header)).Distinct()];
        return view.Table(
                headers,
                cells.Select(row => headers.Select(header => row.Find(cell => cell.Header == header).Value).ToArray())
            )
            .Aside(sample.Remark("row"));
    }

    private static IEnumerable<(string Header, object? Value)> Cells(object? row) =>
        row switch
        {
            null => [],
            IDictionary entries => entries.Keys.Cast<object>().Select(key => (ChartText.Of(key), entries[key])),
            IEnumerable<KeyValuePair<string, object?>> entries => entries.Select(entry => (entry.Key, entry.Value)),
            IEnumerable or IFormattable or bool => [("Value", row)],
            _ => row.GetType()
                .GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(property =>
                    property is { CanRead: true, PropertyType.IsByRefLike: false }
                    && property.GetIndexParameters().Length == 0
                )
                .Select(property => (Header(property.Name), property.GetValue(row)))
                .Concat(
                    row.GetType()
                        .GetFields(BindingFlags.Public | BindingFlags.Instance)
                        .Select(field => (Header(field.Name), field.GetValue(row)))
                ),
        };

    private static string Header(string name) =>
        WordStart.Replace(name, start => " " + start.Value.ToLowerInvariant()).Replace('_', ' ');
}
