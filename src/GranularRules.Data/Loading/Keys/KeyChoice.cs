using System.Globalization;

namespace GranularRules.Data;

/// <summary>Chooses the column that identifies the objects: the first, unless the relation points to another.</summary>
internal sealed class KeyChoice(ObjectRows rows, Table relation)
{
    private const string RowNumbers = "#";
    private const int MostRelationColumns = 10;

    private readonly RawColumn first = rows.Columns[0];

    /// <summary>
    /// The objects by the key that was named, or else by the one that fits the relation's first rows.
    /// </summary>
    public static ObjectKeys Keys(ObjectRows rows, Role role, Table? relation, LoadOptions options)
    {
        string[] shared = relation?.Header.Cells ?? [];
        if ((role == Role.Source ? options.SourceKey : options.TargetKey) is { } name)
            return new(rows, Named(rows, role, name), role, options) { RelationNames = shared };
        if (relation is null)
            return new(rows, rows.Columns[0], role, options);

        var key = new KeyChoice(rows, relation).Choose(role);
        if (key.IsIndex)
            rows.Log.Warn(
                null,
                "The key is the first column, which looks like row numbers. "
                    + $"If another column is the key, set {role.KeyOption()}."
            );
        return new(rows, key, role, options) { RelationNames = shared };
    }

    /// <summary>
    /// The relation with each key of several columns in one. Unless its columns are named, they are the table's own.
    /// </summary>
    public static (Table Relation, LoadOptions Options) JoinKeys(Table relation, LoadOptions options)
    {
        string? IfSpread(string? key) => KeyColumns.Of(relation, key) is null ? null : key;
        var source = options.RelationSource ?? IfSpread(options.SourceKey);
        var target = options.RelationTarget ?? IfSpread(options.TargetKey);
        var joined = KeyColumns.Join(relation, [source ?? options.SourceKey, target ?? options.TargetKey]);
        return (joined, options with { RelationSource = source, RelationTarget = target });
    }

    /// <summary>Names a second column that would make a key unique, where the relation has both. Else null.</summary>
    public static string? PairHint(ObjectRows rows, RawColumn key, string[] relationNames, Role role)
    {
        bool IsPart(RawColumn column) =>
            !column.IsUnique
            && column.Name != ""
            && relationNames.Contains(column.Name, StringComparer.OrdinalIgnoreCase);
        bool Completes(RawColumn column) => key.Codes.Zip(column.Codes).Distinct().Count() == rows.Count;
        if (!IsPart(key) || rows.Columns.Where(IsPart).FirstOrDefault(Completes) is not { } second)
            return null;
        string[] pair =
        [
            .. rows.Columns.Where(column => column == key || column == second).Select(column => column.Name),
        ];
        return $"{Cells.Quote(pair[0])} and {Cells.Quote(pair[1])} together tell the rows apart, and the "
            + "relation has both. "
            + $"If they are the key, set {role}Key (--{role.Word()}-key \"{pair[0]},{pair[1]}\").";
    }

    private static RawColumn Named(ObjectRows rows, Role role, string name)
    {
        if (name != RowNumbers || rows.Columns.Any(column => column.Name == RowNumbers))
            return rows.Find(name, role.KeyOption());
        var numbers = new RawColumn(RowNumbers);
        for (var row = 1; row <= rows.Count; row++)
            numbers.Add(row.ToString(CultureInfo.InvariantCulture));
        return numbers;
    }

    private RawColumn Choose(Role role)
    {
        // Row numbers fit numbered keys too, and would shift every link. So any column that the relation names goes
        // first.
        if (first.IsIndex && rows.Columns.Where(IsNamedAsKey).MaxBy(column => column.Texts.Count) is { } named)
            return named;
        if (
            first.IsIndex
            && rows.Columns.SkipWhile(column => column.IsIndex).FirstOrDefault() is { } next
            && IsPlainlyKey(next)
        )
            return next;
        if (Namesake(first) is not null && first.IsUnique)
            return first;

        var rival = rows.Columns.Skip(1).Where(IsRival).MaxBy(Hits);
        if (rival is null || Hits(rival) == 0)
            return first;
        if (rival.Texts.SequenceEqual(first.Texts))
            return first.IsIndex ? rival : first;
        if (RivalWins(rival))
            return rival;
        if (FirstWins(rival))
            return first;
        if (PairHint(rows, first, relation.Header.Cells, role) is { } hint)
            throw rows.Log.Error(null, $"No one column is the key. {hint}");
        throw rows.Log.Error(
            null,
            $"The key could be the first column, {Cells.Quote(first.Name)}, or {Cells.Quote(rival.Name)}: "
                + $"the relation's keys fit both. Set {role.KeyOption()}."
        );
    }

    private bool RivalWins(RawColumn rival)
    {
        if (Hits(rival) != Hits(first))
            return Hits(rival) > Hits(first);
        return rival.Texts.Count > first.Texts.Count || (first.Name == "" && Namesake(rival) is not null);
    }

    /// <summary>
    /// Small numbers also fit a column of ratings, so the first must hold its own in its rival's namesake too.
    /// </summary>
    private bool FirstWins(RawColumn rival) =>
        Hits(first) > Hits(rival) && (Namesake(rival) is not { } place || HitsIn(place, first) >= Hits(rival));

    /// <summary>
    /// Whether a column is called something like user_id, or holds keys of the relation that row numbers lack.
    /// </summary>
    private bool IsPlainlyKey(RawColumn column)
    {
        if (column.Texts.Count * 2 <= rows.Count)
            return false;
        if (Names.Words(column.Name) is [.., "ID"] or ["ID", ..])
            return column.IsUnique || Hits(column) > 0;

        // Row numbers fit a column of ratings in full, which must not outweigh the keys that only this column has.
        var keyPlaces = relation.Columns.SkipWhile(place => Names.IsIndex(relation.Header[place])).Take(2);
        if (
            keyPlaces.Any(place =>
                HitsIn(place, column) > relation.Sample.Count && HitsIn(place, first) < relation.Sample.Count
            )
        )
            return true;

        // A key may stand in a list, or in a column's name such as bought_p1.
        var words = relation
            .FirstRows.SelectMany(row => row.Cells.Take(MostRelationColumns))
            .SelectMany(cell => cell.Split([.. "|;,_ []'\""]).Append(cell));
        return column.IsUnique && words.Any(word => word != "" && !Numbers.IsNumber(word) && column.Holds(word));
    }

    private bool IsNamedAsKey(RawColumn column)
    {
        var keyNames = relation.Header.Cells.SkipWhile(Names.IsIndex).Take(2);
        return !column.IsIndex
            && column.Texts.Count * 2 > rows.Count
            && keyNames.Any(name => AreAlike(name, column.Name));
    }

    /// <summary>Whether a column tells the rows apart as well as the first, and has a reason to be the key.</summary>
    private bool IsRival(RawColumn column)
    {
        if (column.Texts.Count < first.Texts.Count)
            return false;
        if (Namesake(column) is { } place)
            return !IsCopiedAttribute(column, place);
        var followsIndex = column == rows.Columns[1] && (first.Name == "" || first.IsIndex);
        return followsIndex || Cells.SameName(column.Name, "id") || (Names.IsKeyLike(column.Name) && Hits(first) == 0);
    }

    /// <summary>A price that stands both in the table and after the relation's two keys is no sign of a key.</summary>
    private bool IsCopiedAttribute(RawColumn column, int place)
    {
        var firstIsKey =
            first.Name != "" && first.IsUnique && relation.Columns.Take(2).Any(at => HitsIn(at, first) > 0);
        return place >= 2 && firstIsKey && HitsIn(place, first) < Hits(column);
    }

    /// <summary>The relation's column of the same name.</summary>
    private int? Namesake(RawColumn column) =>
        Array.FindIndex(relation.Header.Cells, name => AreAlike(name, column.Name)) is >= 0 and var place
            ? place
            : null;

    /// <summary>R writes "user id" as user.id.</summary>
    private static bool AreAlike(string one, string other) =>
        one != ""
        && (
            Cells.SameName(one, other)
            || (Names.Letters(one) is not "" and var letters && letters == Names.Letters(other))
        );

    /// <summary>
    /// How many keys a column holds: of its namesake, or else of any column of the relation or of its header.
    /// </summary>
    private int Hits(RawColumn column)
    {
        if (Namesake(column) is { } place)
            return HitsIn(place, column);
        var inHeader = relation.Header.Cells.Sum(name => Hit(column, name));
        return relation.Columns.Take(MostRelationColumns).Select(at => HitsIn(at, column)).Append(inHeader).Max();
    }

    private int HitsIn(int place, RawColumn column) => relation.Sample.Sum(row => Hit(column, row[place]));

    /// <summary>Either file may have turned its keys into floats, but exact text counts double.</summary>
    private static int Hit(RawColumn column, string key)
    {
        if (key == "")
            return 0;
        if (column.Holds(key))
            return 2;
        return column.Holds(KeySpelling.OfKey(key)) || column.Holds($"{key}.0") ? 1 : 0;
    }
}
