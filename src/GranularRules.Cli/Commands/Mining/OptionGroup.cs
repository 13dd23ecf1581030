using System.CommandLine;
using System.Globalization;

namespace GranularRules.Cli;

/// <summary>
/// Declares options on a command. Each declaration gives back a function that reads the option's value.
/// </summary>
internal sealed class OptionGroup(Command command)
{
    public Func<ParseResult, string?> Text(string name, string value, string description, bool required = false) =>
        Add(
            new Option<string>(name)
            {
                Description = description,
                HelpName = value,
                Required = required,
            }
        );

    public Func<ParseResult, bool> Switch(string name, string description) =>
        Add(new Option<bool>(name) { Description = description });

    public Func<ParseResult, string[]> Repeated(string name, string value, string description)
    {
        var read = Add(new Option<string[]>(name) { Description = description, HelpName = value });
        return line => read(line) ?? [];
    }

    public Func<ParseResult, string[]> List(string name, string description, string value = "COL,...")
    {
        var read = Repeated(name, value, description);
        return line => [.. read(line).SelectMany(Split)];
    }

    /// <summary>A whole number from 1 up.</summary>
    public Func<ParseResult, long?> Count(string name, string description, long most = int.MaxValue) =>
        Parsed(name, "N", description, text => WholeNumber(name, text, 1, most));

    /// <summary>A share, written as 0.08 or 8%.</summary>
    public Func<ParseResult, double?> Share(string name, string description, bool required = true) =>
        Parsed(name, "X", description, text => Thresholds.ParseValue(text, name), required);

    /// <summary>A member of an enumeration, written in lower case with hyphens.</summary>
    public Func<ParseResult, T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var words = Array.ConvertAll(Enum.GetNames<T>(), Hyphenate);
        return Parsed(name, string.Join('|', words), description, text =>
            Array.FindIndex(words, word => Plain(word) == Plain(text)) is >= 0 and var index
                ? Enum.GetValues<T>()[index]
                : throw new FormatException($"{name} is '{text}', but must be one of: {string.Join(", ", words)}.")
        );
    }

    public Func<ParseResult, T?> Parsed<T>(
        string name,
        string value,
        string description,
        Func<string, T> parse,
        bool required = false
    )
        where T : struct
    {
        var read = Text(name, value, description, required);
        return line => read(line) is { } text ? parse(text) : null;
    }

    public static long WholeNumber(string name, string text, long least, long most) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
        && count >= least
        && count <= most
            ? count
            : throw new FormatException(
                $"{name} is '{text}', "
                    + $"but must be a whole number from {Wording.Number(least)} to {Wording.Number(most)}."
            );

    /// <summary>The items between commas. <c>\,</c> is a comma within an item.</summary>
    public static string[] Split(string list) =>
        Array.ConvertAll(
            list.Replace("\\,", "\0", StringComparison.Ordinal)
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            item => item.Replace('\0', ',')
        );

    /// <summary>A separator, where the two that are hard to type may be given by name.</summary>
    public static string? Separator(string? text) =>
        text switch
        {
            "tab" or "\\t" => "\t",
            "space" => " ",
            _ => text,
        };

    private static string Plain(string word) => word.Replace("-", "", StringComparison.Ordinal).ToLowerInvariant();

    private static string Hyphenate(string name)
    {
        for (var i = name.Length - 1; i > 0; i--)
            name = char.IsUpper(name[i]) ? name.Insert(i, "-") : name;
        return name.ToLowerInvariant();
    }

    private Func<ParseResult, T?> Add<T>(Option<T> option)
    {
        command.Add(option);
        return line => line.GetValue(option);
    }
}
