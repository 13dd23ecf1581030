using System.CommandLine;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>What a command is to load: three tables, or one joined table.</summary>
internal sealed record Input(TableSource[] Tables, LoadOptions Options)
{
    public LoadResult Load(CancellationToken cancellation) =>
        Tables is [var joined]
            ? MmerLoader.LoadJoined(joined, Options.SourceKey!, Options.TargetKey!, Options, cancellation)
            : MmerLoader.Load(Tables[0], Tables[1], Tables[2], Options, cancellation);
}

/// <summary>The options that say what to load, and how.</summary>
internal static class InputOptions
{
    private static readonly string[] Tables = ["source", "target", "relation"];

    /// <summary>The options that name the files. Help lists them first, so they are declared apart.</summary>
    public static Func<ParseResult, string?>[] Files(OptionGroup group) =>
        [
            group.Text(
                "--source",
                "FILE",
                "The source objects: delimited text, xlsx, ARFF or JSON Lines, perhaps zipped."
            ),
            group.Text("--target", "FILE", "The target objects."),
            group.Text("--relation", "FILE", "The links: pairs of keys, a 0/1 matrix, or baskets."),
            group.Text(
                "--table",
                "FILE",
                "One joined table in place of those three. It needs --source-key and --target-key."
            ),
        ];

    /// <summary>The other options, which say how to read the <see cref="Files"/>.</summary>
    public static Func<ParseResult, Input> Declare(OptionGroup group, Func<ParseResult, string?>[] paths)
    {
        var meaning = Meaning(group);
        var layout = Layout(group);
        return line =>
        {
            var files = Array.ConvertAll(paths[..^1], path => path(line));
            var options = meaning(line);
            if (paths[^1](line) is { } table)
            {
                CheckJoined(files, options);
                return new([layout(line, table, null)], options);
            }
            if (Array.IndexOf(files, null) is >= 0 and var absent)
                throw new ArgumentException(
                    $"--{Tables[absent]} is required. Give --source, --target and --relation, or one joined --table."
                );
            return new([.. Tables.Select((name, i) => layout(line, files[i]!, name))], options);
        };
    }

    private static void CheckJoined(string?[] files, LoadOptions options)
    {
        if (files.Any(file => file is not null))
            throw new ArgumentException(
                "--table takes the place of --source, --target and --relation. Give one or the others."
            );
        if (options.SourceKey is null || options.TargetKey is null)
            throw new ArgumentException(
                "--table needs --source-key and --target-key, to name its two columns of keys."
            );
        if (
            (options.RelationSource ?? options.RelationTarget) is not null
            || options.Layout is RelationLayout.Matrix or RelationLayout.Baskets
        )
            throw new ArgumentException(
                "A joined --table has one link a row. Leave out --layout, --relation-source and --relation-target."
            );
    }

    /// <summary>What the columns mean.</summary>
    private static Func<ParseResult, LoadOptions> Meaning(OptionGroup group)
    {
        var defaults = new LoadOptions();
        var flags = group.List("--flags", "Yes/no columns that describe a granule only where they are set.");
        var multi = group.List("--multi", "Columns that hold several values, such as Action|Comedy.");
        var multiSeparator = group.Text(
            "--multi-separator",
            "TEXT",
            "What stands between those values. By default |, ; or a comma."
        );
        var ignore = group.List("--ignore", "Columns to leave out.");
        var only = group.List("--only", "The attributes to keep.");
        var labels = group.List("--labels", "Columns that only name the objects.");
        var text = group.List("--text", "Columns to keep as written, although they look like numbers or dates.");
        var cuts = group.Repeated(
            "--cut",
            "COL=HOW",
            "Cut numbers or dates: age=width:4, age=frequency:4 or age=18,25,65."
        );
        var where = group.Repeated(
            "--where",
            "CONDITION",
            "Keep only the links that meet a condition, such as \"rating >= 4\"."
        );
        var missing = group.Repeated(
            "--missing",
            "TEXT,...",
            "The texts that mean a missing value. The default is ?,NA. Blank always does."
        );
        var sourceKey = group.Text(
            "--source-key",
            "COL",
            "The source table's key, or # to number its rows. The default is the first column."
        );
        var targetKey = group.Text("--target-key", "COL", "The target table's key.");
        var sourceColumns = group.List(
            "--source-columns",
            "Columns of a joined table that describe the sources, whatever their values suggest."
        );
        var targetColumns = group.List("--target-columns", "Columns of a joined table that describe the targets.");
        var relationSource = group.Text("--relation-source", "COL", "The relation's column of source keys.");
        var relationTarget = group.Text("--relation-target", "COL", "The relation's column of target keys.");
        var layout = group.Choice<RelationLayout>("--layout", "How the relation states its links.");
        var drop = group.Switch("--drop-unknown-keys", "Drop and count links whose key is in no table.");
        var mark = group.Parsed("--decimal-mark", ".|,", "The decimal mark.", mark => mark is [var one] ? one : '?');
        var dateOrder = group.Choice<DateOrder>("--date-order", "How to read 01/02/2024.");
        var lineLength = group.Count("--max-line-length", "The most characters in a line. The default is 4 million.");
        var unpacked = group.Count(
            "--max-unpacked-bytes",
            "The most that a workbook or an archive may unpack to. The default is 2 GiB.",
            most: long.MaxValue
        );

        // The loader looks for the separator only while it is not set.
        LoadOptions Start(ParseResult line) =>
            multiSeparator(line) is { } given ? new() { MultiSeparator = given } : defaults;
        return line =>
            Start(line) with
            {
                Flags = [.. flags(line)],
                Multi = [.. multi(line)],
                Ignore = [.. ignore(line)],
                Only = [.. only(line)],
                Labels = [.. labels(line)],
                Text = [.. text(line)],
                Cuts = Cuts(cuts(line)),
                Where = [.. where(line)],
                Missing = missing(line) is [] ? defaults.Missing : [.. missing(line).SelectMany(OptionGroup.Split)],
                SourceKey = sourceKey(line),
                TargetKey = targetKey(line),
                SourceColumns = [.. sourceColumns(line)],
                TargetColumns = [.. targetColumns(line)],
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

    /// <summary>
    /// How each file is laid out. A value is for all three, unless it starts with <c>source=</c>, <c>target=</c> or
    /// <c>relation=</c>.
    /// </summary>
    private static Func<ParseResult, string, string?, TableSource> Layout(OptionGroup group)
    {
        var sheet = group.Repeated(
            "--sheet",
            "[TABLE=]NAME",
            "A workbook's sheet. TABLE is source, target or relation; without it, all three are meant."
        );
        var separator = group.Repeated(
            "--separator",
            "[TABLE=]TEXT",
            "What stands between cells: one character, tab, space or ::."
        );
        var encoding = group.Repeated(
            "--encoding",
            "[TABLE=]NAME",
            "The text encoding, such as utf-8, windows-1252 or gb18030."
        );
        var headerLine = group.Repeated("--header-line", "[TABLE=]N", "The line that holds the column names.");
        var columns = group.Repeated("--columns", "[TABLE=]COL,...", "Column names for a file that has no header.");
        var footerRows = group.Repeated(
            "--footer-rows",
            "[TABLE=]N",
            "The number of rows to leave out at the end of a table of objects."
        );
        return (line, path, table) =>
            TableSource.FromFile(path) with
            {
                Sheet = For(table, sheet(line)),
                Separator = For(table, separator(line)) switch
                {
                    "tab" or "\\t" => "\t",
                    "space" => " ",
                    var other => other,
                },
                Encoding = For(table, encoding(line)),
                HeaderLine = Number("--header-line", For(table, headerLine(line))),
                ColumnNames = [.. OptionGroup.Split(For(table, columns(line)) ?? "")],
                FooterRows = footerRows(line).Any(value => value.StartsWith("relation=", StringComparison.Ordinal))
                    ? throw new ArgumentException(
                        "--footer-rows is for the source and target. "
                            + "To drop a relation's totals, use --drop-unknown-keys."
                    )
                    : Number("--footer-rows", For(table, footerRows(line))),
            };
    }

    /// <summary>The last value that is for a table, which is null for a joined one.</summary>
    private static string? For(string? table, string[] values)
    {
        static string? Meant(string value) =>
            Array.Find(Tables, name => value.StartsWith($"{name}=", StringComparison.Ordinal));
        if (table is null && Array.Find(values, value => Meant(value) is not null) is { } prefixed)
            throw new ArgumentException($"With --table there is one file, so leave out the start of '{prefixed}'.");
        if (table is not null && Array.FindLast(values, value => Meant(value) == table) is { } own)
            return own[(table.Length + 1)..];
        return Array.FindLast(values, value => Meant(value) is null);
    }

    private static int? Number(string option, string? text) =>
        text is null ? null : (int)OptionGroup.WholeNumber(option, text, least: 0, most: 1_000_000);

    private static Dictionary<string, Cut> Cuts(string[] texts)
    {
        var cuts = new Dictionary<string, Cut>(StringComparer.OrdinalIgnoreCase);
        foreach (var text in texts)
        {
            if (
                text.LastIndexOf('=') is not (> 0 and var at)
                || !cuts.TryAdd(text[..at].Trim(), Cut.Parse(text[(at + 1)..]))
            )
                throw new FormatException($"--cut is '{text}'. Name each column once, as in --cut age=width:4.");
        }
        return cuts;
    }
}
