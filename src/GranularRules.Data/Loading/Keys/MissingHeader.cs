namespace GranularRules.Data;

/// <summary>
/// Looks for signs that a table has no header. It would lose an object, and name its attributes after it.
/// </summary>
internal static class MissingHeader
{
    private const string Remedy =
        "If the file has no header, set ColumnNames (--columns). "
        + "Otherwise set HeaderLine (--header-line) to the header's line.";

    private static readonly HashSet<string> UsualWords =
    [
        .. (
            "NAME TITLE LABEL USER USERNAME CUSTOMER MEMBER PERSON STUDENT ITEM PRODUCT TYPE KIND GROUP CLASS CATEGORY "
            + "GENRE AGE SEX GENDER CITY TOWN REGION COUNTRY"
        ).Split(' '),
    ];

    /// <summary>Refuses a header that looks like the rows below it.</summary>
    public static void Refuse(ObjectRows rows)
    {
        var first = rows.Columns[0];
        var startsWithKey = HasDigit(first.Name) && HasDigit(first[0]) && Shape(first.Name) == Shape(first[0]);
        var recurring = rows.Columns.Count(column => column.Name != "" && column.Holds(column.Name));
        if (
            rows.Table.HeaderIsGuessed
            && (startsWithKey || (recurring >= 2 && recurring * 2 >= rows.Columns.Length - 1))
        )
            throw rows.Log.Error(
                rows.Table.Header.Line,
                $"The column names look like data: {rows.NameList()}. {Remedy}"
            );
    }

    /// <summary>Warns of a header that nothing tells from the rows below it.</summary>
    public static void Warn(ObjectKeys keys, Table? relation)
    {
        var rows = keys.Rows;
        var key = Names.Letters(keys.Column.Name);
        string[] elsewhere = [.. relation?.Header.Cells ?? [], keys.Noun.TrimEnd('s')];
        var isNamedElsewhere = elsewhere.Any(name => Names.Letters(name) == key);
        if (!rows.Table.HeaderIsGuessed || isNamedElsewhere || rows.Columns.Any(StandsOut))
            return;
        rows.Log.Warn(
            rows.Table.Header.Line,
            $"This line is read as the header, but it could as well be an object: {rows.NameList()}. {Remedy}"
        );
    }

    /// <summary>Whether the column's name is plainly not one of its values.</summary>
    private static bool StandsOut(RawColumn column)
    {
        var name = column.Name;
        if (name == "")
            return true;
        if (column.Holds(name))
            return false;
        var values = column.Texts.Where(text => text != "").Take(100).ToList();
        if (values.Count > 0 && !HasDigit(name) && values.Count(HasDigit) * 10 >= values.Count * 9)
            return true;
        if (Names.Words(name) is [var word] && UsualWords.Contains(word) || (Names.IsKeyLike(name) && !HasDigit(name)))
            return true;
        return values.Count > 2
            && char.IsLetter(name[0])
            && values.TrueForAll(value => char.IsUpper(value[0]) != char.IsUpper(name[0]));
    }

    private static bool HasDigit(string text) => text.Any(char.IsAsciiDigit);

    private static string Shape(string key) => string.Concat(key.Where(c => !char.IsAsciiDigit(c)));
}
