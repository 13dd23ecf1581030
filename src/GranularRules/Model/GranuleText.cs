using System.Text;

namespace GranularRules;

/// <summary>Writes and reads descriptions such as <c>a=v &amp; b=w</c>.</summary>
internal static class GranuleText
{
    public static string Format(AttributeValue pair) =>
        $"{Escape(pair.Attribute, isName: true)}={Escape(pair.Value, isName: false)}";

    public static List<AttributeValue> Parse(string description, InformationSystem table)
    {
        ArgumentNullException.ThrowIfNull(description);
        var pairs = new List<AttributeValue>();
        for (var at = 0; at <= description.Length; at++)
        {
            var start = at;
            var name = ReadUntil("=&", description, ref at);
            var value = "";
            if (!IsAttribute(name, table) && name.AsSpan().IndexOfAny(Descriptions.Comparisons) is > 0 and var sign)
            {
                // "Age<35" and "Age<=35" are how displays write the values "<35" and "<=35".
                at = description.IndexOf(name[sign], start);
                name = name[..sign].TrimEnd();
                value = ReadUntil("&", description, ref at);
            }
            else if (at < description.Length && description[at] == '=')
            {
                at++;
                value = ReadUntil("&", description, ref at);
            }
            else if (
                table.Attributes.Any(column =>
                    column.Kind == AttributeKind.Flag && column.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                value = "1";
            }
            if (name == "" || value == "")
                throw new FormatException(
                    $"'{description}' is not a granule. Write pairs such as a=v & b=w, "
                        + "and \\& for an ampersand in a value."
                );
            pairs.Add(new(name, value));
        }
        return pairs;
    }

    private static bool IsAttribute(string name, InformationSystem table) =>
        table.Attributes.Any(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    // Only the first '=' of a pair divides it, so a value such as ">=65" needs no escape.
    private static string Escape(string? text, bool isName)
    {
        if (string.IsNullOrEmpty(text))
            return "";

        // An export writes millions of words, and nearly all are plain.
        if (!text.AsSpan().ContainsAny("\\&\n\r=") && text.AsSpan().Trim().Length == text.Length)
            return text;

        var escaped = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            var edgeSpace = char.IsWhiteSpace(c) && (i == 0 || i == text.Length - 1);
            if (edgeSpace || c is '\\' or '&' or '\n' or '\r' || (isName && c == '='))
                escaped.Append('\\');
            escaped.Append(
                c switch
                {
                    '\n' => 'n',
                    '\r' => 'r',
                    _ => c,
                }
            );
        }
        return escaped.ToString();
    }

    private static string ReadUntil(string stops, string text, ref int at)
    {
        var word = new StringBuilder();
        var kept = 0;
        for (; at < text.Length && !stops.Contains(text[at], StringComparison.Ordinal); at++)
        {
            if (text[at] == '\\')
            {
                if (++at == text.Length)
                    throw new FormatException($"'{text}' ends in a backslash. Write two for a backslash in a value.");
                kept = word.Append(
                    text[at] switch
                    {
                        'n' => '\n',
                        'r' => '\r',
                        var c => c,
                    }
                ).Length;
            }
            else if (!char.IsWhiteSpace(text[at]))
            {
                kept = word.Append(text[at]).Length;
            }
            else if (kept > 0)
            {
                word.Append(text[at]);
            }
        }
        return word.ToString(0, kept);
    }
}
