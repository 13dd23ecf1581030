using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace GranularRules.Data;

/// <summary>
/// Named, typed columns and rows that are read once: what a DataFrame, a CSV file and a worksheet are written from.
/// </summary>
/// <remarks>
/// A cell is null, or of its column's type: int, long, double, bool, string or <see cref="Granule"/>.
/// </remarks>
internal sealed record Grid(IReadOnlyList<(string Name, Type Type)> Columns, IEnumerable<object?[]> Rows)
{
    public static Grid Of(InformationSystem table)
    {
        List<Part> parts = [One("key", typeof(string), x => table.Keys[(int)x])];
        if (!table.Labels.SequenceEqual(table.Keys))
            parts.Add(One("label", typeof(string), x => table.Labels[(int)x]));
        var named = table.Attributes.Select(column => column.Name).ToHashSet();
        parts =
        [
            .. parts.Select(part => part with { Columns = [(Unused(part.Columns[0].Name, named), typeof(string))] }),
        ];
        parts.AddRange(
            table
                .Attributes.Select(column => column.Shown)
                .Select(column =>
                    column.Kind == AttributeKind.Flag
                        ? One(column.Name, typeof(bool), x => !column.ValuesOf((int)x).IsEmpty)
                        : One(column.Name, typeof(string), x =>
                            column.ValuesOf((int)x).IsEmpty ? null : column.ValuesOf((int)x)
                        )
                )
        );
        return From(Join(parts), Enumerable.Range(0, table.Count).Cast<object>());
    }

    /// <summary>
    /// A column for each public property or field. Rules and thresholds spread over their usual columns.
    /// </summary>
    public static Grid Of<T>(IEnumerable<T> rows, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rows);
        if (rows is IEnumerable<MinedRule> rules)
            return new(RuleRow.Columns, RuleRow.Of(rules, cancellation).Select(rule => rule.Cells()));
        if (rows is IEnumerable<Association> pairs)
            return AssociationRow.Grid(pairs, cancellation);
        var type = typeof(T);
        var whole =
            type == typeof(Granule)
                ? new([("granule", type), ("size", typeof(int)), ("support", typeof(double))], g =>
                    [g, ((Granule)g).Size, ((Granule)g).Support]
                )
                : Spread(type) ?? (IsRecord(type) ? Members(type) : One("value", type, row => row));
        return From(
            whole,
            rows.Select(row =>
            {
                cancellation.ThrowIfStopped();
                return (object?)row;
            })
        );
    }

    /// <summary>A cell as text, the same in every culture. The values of a list are joined by '|'.</summary>
    public static string? Text(object? value) =>
        value switch
        {
            null or string => (string?)value,
            DateTime or DateTimeOffset or DateOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
            IEnumerable items => string.Join('|', items.Cast<object?>().Select(Text)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    private static Grid From(Part part, IEnumerable<object?> rows)
    {
        var named = new HashSet<string>();
        return new(
            [.. part.Columns.Select(column => (Unused(column.Name, named), column.Type))],
            rows.Select(part.Read)
        );
    }

    private static string Unused(string name, HashSet<string> named) =>
        named.Add(name) ? name : Unused(name + "_", named);

    private static bool IsRecord(Type type) =>
        !type.IsAssignableTo(typeof(IConvertible))
        && !type.IsAssignableTo(typeof(IFormattable))
        && !type.IsAssignableTo(typeof(IEnumerable))
        && Nullable.GetUnderlyingType(type) is null
        && type != typeof(object);

    private static Part Members(Type type)
    {
        static Part Member(string name, Type type, Func<object, object?> read) =>
            Spread(type) is { } inner
                ? inner with
                {
                    Cells = row => inner.Read(read(row)),
                }
                : One(JsonNamingPolicy.SnakeCaseLower.ConvertName(name), type, read);

        const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;
        return Join([
            .. type.GetProperties(Visible)
                .Where(p => p.CanRead && p.GetIndexParameters().Length == 0)
                .OrderBy(p => p.MetadataToken)
                .Select(p => Member(p.Name, p.PropertyType, p.GetValue)),
            .. type.GetFields(Visible)
                .OrderBy(f => f.MetadataToken)
                .Select(f => Member(f.Name, f.FieldType, f.GetValue)),
        ]);
    }

    private static Part? Spread(Type type) =>
        type == typeof(Thresholds) ? Members(type)
        : type == typeof(Association)
            ? new(AssociationRow.Columns(valued: false), pair => AssociationRow.Cells((Association)pair, valued: false))
        : type == typeof(MinedRule) ? new(RuleRow.Columns, rule => RuleRow.Of((MinedRule)rule).Cells())
        : type == typeof(CarriedRule) ? new(CarriedRows.OfRule, row => CarriedRows.Cells((CarriedRule)row))
        : type == typeof(CarriedFinding) ? new(CarriedRows.OfFinding, row => CarriedRows.Cells((CarriedFinding)row))
        : type == typeof(GranularRule)
            ? new([.. RuleRow.Columns[..4], .. RuleRow.Columns[5..7]], rule => Unmined((GranularRule)rule))
        : null;

    private static object?[] Unmined(GranularRule rule) =>
        [rule.Source, rule.Target, rule.Source.Size, rule.Target.Size, rule.SourceCoverage, rule.TargetCoverage];

    private static Part Join(List<Part> parts) =>
        new([.. parts.SelectMany(part => part.Columns)], row => [.. parts.SelectMany(part => part.Cells(row))]);

    private static Part One(string name, Type type, Func<object, object?> read)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var kept =
            type == typeof(Granule)
                ? type
                : (type.IsEnum ? TypeCode.String : Type.GetTypeCode(type)) switch
                {
                    TypeCode.Boolean => typeof(bool),
                    >= TypeCode.SByte and <= TypeCode.Int32 => typeof(int),
                    TypeCode.UInt32 or TypeCode.Int64 => typeof(long),
                    TypeCode.Single or TypeCode.Double or TypeCode.Decimal => typeof(double),
                    _ => typeof(string),
                };
        object? Cell(object? value) =>
            value is null ? null
            : kept == typeof(string) ? Text(value)
            : Convert.ChangeType(value, kept, CultureInfo.InvariantCulture);
        return new([(name, kept)], row => [Cell(read(row))]);
    }

    /// <summary>Some adjacent columns, and how to read them from a row.</summary>
    private sealed record Part(IReadOnlyList<(string Name, Type Type)> Columns, Func<object, object?[]> Cells)
    {
        public object?[] Read(object? row) => row is null ? new object?[Columns.Count] : Cells(row);
    }
}
