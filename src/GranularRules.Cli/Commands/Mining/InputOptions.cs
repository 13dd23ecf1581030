using System.CommandLine;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>The options of <c>granular mine</c> that say what to load, and how.</summary>
internal static class InputOptions
{
    private static readonly string[] Tables = ["source", "target", "relation"];

    /// <summary>The three files.</summary>
    public static Func<ParseResult, string?>[] Files(OptionGroup group) =>
    [
        group.Text("--source", "FILE", "The source objects: delimited text, xlsx or ARFF.", required: true),
        group.Text("--target", "FILE", "The target objects.", required: true),
        group.Text("--relation", "FILE", "The links: pairs of keys, or a 0/1 matrix.", required: true),
    ];

    /// <summary>What the columns mean.</summary>
    public static Func<ParseResult, LoadOptions> Meaning(OptionGroup group)
    {
        var defaults = new LoadOptions();
        var flags = group.List("--flags", "Yes/no columns that describe a granule only where they are set.");
        var multi = group.List("--multi", "Columns that hold several values, such as Action|Comedy.");
        var multiSeparator = group.Text("--multi-separator", "TEXT", "What stands between those values. The default is |.");
        var ignore = group.List("--ignore", "Columns to leave out.");
        var only = group.List("--only", "The attributes to keep.");
        var labels = group.List("--labels", "Columns that only name the objects.");
        var text = group.List("--text", "Columns to keep as written, although they look like numbers or dates.");
        var cuts = group.Repeated("--cut", "COL=HOW", "Cut numbers or dates: age=width:4, age=frequency:4 or age=18,25,65.");
        var where = group.Repeated("--where", "CONDITION", "Keep only the links that meet a condition, such as \"rating >= 4\".");
        var missing = group.Repeated("--missing", "TEXT,...", "The texts that mean a missing value. The default is ?,NA. Blank always does.");
        var sourceKey = group.Text("--source-key", "COL", "The source table's key, or # to number its rows. The default is the first column.");
        var targetKey = group.Text("--target-key", "COL", "The target table's key.");
        var relationSource = group.Text("--relation-source", "COL", "The relation's column of source keys.");
        var relationTarget = group.Text("--relation-target", "COL", "The relation's column of target keys.");
        var layout = group.Choice<RelationLayout>("--layout", "How the relation states its links.");
        var drop = group.Switch("--drop-unknown-keys", "Drop and count links whose key is in no table.");
        var mark = group.Parsed("--decimal-mark", ".|,", "The decimal mark.", mark => mark is [var one] ? one : '?');
        var dateOrder = group.Choice<DateOrder>("--date-order", "How to read 01/02/2024.");
        var lineLength = group.Count("--max-line-length", "The most characters in a line. The default is 4 million.");
        var unpacked = group.Count("--max-unpacked-bytes", "The most that a workbook may unpack to. The default is 2 GiB.", most: long.MaxValue);
        return line => new()
        {
            Flags = [.. flags(line)],
            Multi = [.. multi(line)],
            MultiSeparator = multiSeparator(line) ?? defaults.MultiSeparator,
            Ignore = [.. ignore(line)],
            Only = [.. only(line)],
            Labels = [.. labels(line)],
            Text = [.. text(line)],
            Cuts = Cuts(cuts(line)),
            Where = [.. where(line)],
            Missing = missing(line) is [] ? defaults.Missing : [.. missing(line).SelectMany(OptionGroup.Split)],
            SourceKey = sourceKey(line),
            TargetKey = targetKey(line),
            RelationSource = relationSource(line),
            RelationTarget = relationTarget(line),
            Layout = layout(line) ?? default,
            DropUnknownKeys = drop(line),
            DecimalMark = mark(line),
            DateOrder = dateOrder(line) ?? default,
            MaxLineLength = (int?)lineLength(line) ?? defaults.MaxLineLength,
            MaxUnpackedBytes = unpacked(line) ?? defaults.MaxUnpackedBytes,
        };
    }

    /// <summary>How each file is laid out. A value is for all three, unless it starts with <c>source=</c>, <c>target=</c> or <c>relation=</c>.</summary>
    public static Func<ParseResult, TableSource[]> Layouts(OptionGroup group, Func<ParseResult, string?>[] files)
    {
        var sheet = group.Repeated("--sheet", "[TABLE=]NAME", "A workbook's sheet. TABLE is source, target or relation; without it, all three are meant.");
        var separator = group.Repeated("--separator", "[TABLE=]TEXT", "What stands between cells: one character, tab or ::.");
        var encoding = group.Repeated("--encoding", "[TABLE=]NAME", "The text encoding, such as utf-8, windows-1252 or gb18030.");
        var headerLine = group.Repeated("--header-line", "[TABLE=]N", "The line that holds the column names.");
        var columns = group.Repeated("--columns", "[TABLE=]COL,...", "Column names for a file that has no header.");
        var footerRows = group.Repeated("--footer-rows", "[TABLE=]N", "The number of rows to leave out at the end of a table of objects.");
        return line => [.. Tables.Select((table, i) => TableSource.FromFile(files[i](line)!) with
        {
            Sheet = For(table, sheet(line)),
            Separator = For(table, separator(line)) switch { "tab" or "\\t" => "\t", var other => other },
            Encoding = For(table, encoding(line)),
            HeaderLine = Number("--header-line", For(table, headerLine(line))),
            ColumnNames = [.. OptionGroup.Split(For(table, columns(line)) ?? "")],
            FooterRows = footerRows(line).Any(value => value.StartsWith("relation=", StringComparison.Ordinal))
                ? throw new ArgumentException("--footer-rows is for the source and target. To drop a relation's totals, use --drop-unknown-keys.")
                : Number("--footer-rows", For(table, footerRows(line))),
        })];
    }

    private static string? For(string table, string[] values) =>
        Array.FindLast(values, value => value.StartsWith($"{table}=", StringComparison.Ordinal))?[(table.Length + 1)..]
        ?? Array.FindLast(values, value => !Tables.Any(other => value.StartsWith($"{other}=", StringComparison.Ordinal)));

    private static int? Number(string option, string? text) =>
        text is null ? null : (int)OptionGroup.WholeNumber(option, text, least: 0, most: 1_000_000);

    private static Dictionary<string, Cut> Cuts(string[] texts)
    {
        var cuts = new Dictionary<string, Cut>(StringComparer.OrdinalIgnoreCase);
        foreach (var text in texts)
        {
            if (text.LastIndexOf('=') is not (> 0 and var at) || !cuts.TryAdd(text[..at].Trim(), Cut.Parse(text[(at + 1)..])))
                throw new FormatException($"--cut is '{text}'. Name each column once, as in --cut age=width:4.");
        }
        return cuts;
    }
}
