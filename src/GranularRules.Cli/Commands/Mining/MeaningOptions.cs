using System.CommandLine;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>The options that say what the columns mean.</summary>
internal static class MeaningOptions
{
    public static Func<ParseResult, LoadOptions> Declare(OptionGroup group)
    {
        var defaults = new LoadOptions();
        var flags = group.List("--flags", "Yes/no columns that describe a granule only where they are set.");
        var multi = group.List("--multi", "Columns that hold several values, such as Action|Comedy.");
        var multiSeparator = group.Text(
            "--multi-separator",
            "TEXT",
            "What stands between those values, such as / or space. By default |, ; or a comma."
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
        var ranges = group.Repeated(
            "--ranges",
            "COL[=HOW]",
            "Cut numbers or dates, and let any run of bands be a value: age for about 8 round bands, or age=25,40,55."
        );
        var weight = group.Text(
            "--weight",
            "COL",
            "The links' column of amounts, which discover adds up. 0 is no link."
        );
        var rating = group.Text("--rating", "COL", "The links' column of scores, whose means discover compares.");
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
            "The source table's key, several as in subject,number, or # to number its rows. The default is "
                + "the first column."
        );
        var targetKey = group.Text("--target-key", "COL", "The target table's key.");
        var sourceColumns = group.List(
            "--source-columns",
            "Columns of a joined table that describe the sources, whatever their values suggest."
        );
        var targetColumns = group.List("--target-columns", "Columns of a joined table that describe the targets.");
        var relationSource = group.Text(
            "--relation-source",
            "COL",
            "The relation's column of source keys, or # if its rows follow the source table's order."
        );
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
            OptionGroup.Separator(multiSeparator(line)) is { } given ? new() { MultiSeparator = given } : defaults;
        return line =>
            Start(line) with
            {
                Flags = [.. flags(line)],
                Multi = [.. multi(line)],
                Ignore = [.. ignore(line)],
                Only = [.. only(line)],
                Labels = [.. labels(line)],
                Text = [.. text(line)],
                Cuts = Cuts("--cut", cuts(line), usual: null),
                Ranges = Cuts("--ranges", ranges(line), Cut.Round()),
                Weight = weight(line),
                Rating = rating(line),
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

    /// <summary>Reads each <c>COL=HOW</c>. Columns without a HOW get the usual cut, if there is one.</summary>
    private static Dictionary<string, Cut> Cuts(string option, string[] texts, Cut? usual)
    {
        var cuts = new Dictionary<string, Cut>(StringComparer.OrdinalIgnoreCase);
        foreach (var text in texts)
        {
            var at = text.LastIndexOf('=');
            var cut = at > 0 ? Cut.Parse(text[(at + 1)..]) : usual;
            var names = at > 0 ? [text[..at].Trim()] : OptionGroup.Split(text);
            if (cut is null || !names.All(name => cuts.TryAdd(name, cut)))
                throw new FormatException($"{option} is '{text}'. Name each column once, as in {option} age=width:4.");
        }
        return cuts;
    }
}
