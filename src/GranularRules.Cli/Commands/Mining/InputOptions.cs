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
                "The source objects: delimited text, xlsx, Parquet, ARFF or JSON Lines, perhaps zipped."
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
        var meaning = MeaningOptions.Declare(group);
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
                        + (absent < 2 && files[1 - absent] is not null ? $" {Roles.BothSides}" : "")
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
                Separator = OptionGroup.Separator(For(table, separator(line))),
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
}
