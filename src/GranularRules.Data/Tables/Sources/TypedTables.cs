using System.Collections;
using System.Data;
using System.Reflection;
using Microsoft.Data.Analysis;

namespace GranularRules.Data;

/// <summary>Tables whose cells are .NET values.</summary>
internal static class TypedTables
{
    public static Table Open(DataFrame frame, TableLog log)
    {
        log.Note("A DataFrame.");
        return Open([.. frame.Columns.Select(column => column.Name)], frame.Rows, log);
    }

    public static Table Open(IDataReader reader, TableLog log)
    {
        if (reader.IsClosed)
        {
            throw log.Error(
                null,
                "The data reader is closed. Keep it open until the tables are loaded, "
                    + "or give FromReader a function that opens it, such as command.ExecuteReader."
            );
        }
        log.Note("A data reader.");
        string[] names = [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
        return Open(names, ReaderRecords.Of(reader, log), log);
    }

    /// <summary>A column for each public property or field, in the order in which they are declared.</summary>
    public static Table Open<T>(IEnumerable<T> objects, TableLog log)
    {
        var all = objects.ToList();
        var type = typeof(T) == typeof(object) ? all.FirstOrDefault()?.GetType() ?? typeof(T) : typeof(T);
        const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;
        var properties = type.GetProperties(Visible).Where(one => one.CanRead && one.GetIndexParameters().Length == 0);
        static int Depth(Type? owner) => owner is null ? 0 : 1 + Depth(owner.BaseType);
        MemberInfo[] members =
        [
            .. properties
                .Concat<MemberInfo>(type.GetFields(Visible))
                .OrderBy(one => (Depth(one.DeclaringType), one.MetadataToken)),
        ];
        if (
            members.Length == 0
            || type.IsAssignableTo(typeof(IEnumerable))
            || type.IsAssignableTo(typeof(IConvertible))
        )
            throw log.Error(
                null,
                $"A {type.Name} has no columns. Give records or objects with a property for each column, such "
                    + $"as new {{ Id = 1, Age = 30 }}."
            );
        if (all.FindIndex(one => !type.IsInstanceOfType(one)) is >= 0 and var odd)
            throw log.Error(
                odd + 2,
                $"Item {odd} of the list is null, or of another type than the first. Leave it out."
            );

        log.Note("A list of objects.");
        static object? Read(MemberInfo member, T owner) =>
            member is PropertyInfo property ? property.GetValue(owner) : ((FieldInfo)member).GetValue(owner);
        return Open(
            [.. members.Select(member => member.Name)],
            all.Select(one => members.Select(member => Read(member, one))),
            log
        );
    }

    public static Table Open(string[] names, IEnumerable<IEnumerable<object?>> records, TableLog log)
    {
        string Cell(object? value, int column)
        {
            if (TypedValues.IsList(value))
                log.ListColumns.Add(Cells.Clean(names[column].Trim()));
            return TypedValues.Write(value);
        }
        log.IsTyped = true;
        var rows = records.Select((record, i) => new Row(i + 2, [.. record.Select(Cell)]));
        return Table.Of(new(1, names), rows, log);
    }
}
