using System.Text;

namespace GranularRules.Data;

/// <summary>Reads the words and values of one line of ARFF, from left to right.</summary>
internal sealed class ArffLine(string text, int number, TableLog log)
{
    private int at;

    /// <summary>Whether only spaces or a comment are left.</summary>
    public bool AtEnd
    {
        get
        {
            while (at < text.Length && char.IsWhiteSpace(text[at]))
                at++;
            return at == text.Length || (text[at] == '%' && (at == 0 || char.IsWhiteSpace(text[at - 1])));
        }
    }

    public bool HasCommas => text.Contains(',', StringComparison.Ordinal);

    /// <summary>Steps over a character if it comes next.</summary>
    public bool Takes(char mark)
    {
        var found = !AtEnd && text[at] == mark;
        at += found ? 1 : 0;
        return found;
    }

    /// <summary>A quoted text, or the characters up to a space or a mark.</summary>
    public string Word() => Quoted() ?? Bare(stopAtSpace: true);

    /// <summary>A word that is a value. A bare <c>?</c> is missing, and comes back blank.</summary>
    public string Value(bool stopAtSpace) => Quoted() ?? (Bare(stopAtSpace) is not "?" and var value ? value : "");

    /// <summary>The values up to a brace or the line's end, between commas and perhaps spaces.</summary>
    public List<string> Values(bool stopAtSpace)
    {
        List<string> values = [Value(stopAtSpace)];
        while (Takes(',') || (stopAtSpace && !AtEnd && text[at] is not ('{' or '}')))
            values.Add(Value(stopAtSpace));
        return values;
    }

    /// <summary>A second reader of the same line, at the same place.</summary>
    public ArffLine Copy() => new(text, number, log) { at = at };

    public void End()
    {
        if (!AtEnd)
            throw Error(
                $"{Cells.Quote(text.AsSpan(at))} follows the last value. "
                    + "Quote a value that holds braces. Weights of rows cannot be read."
            );
    }

    public LoadException Error(string cause) => log.Error(number, cause);

    private static char Unescape(char c) =>
        c switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            _ => c,
        };

    private string Bare(bool stopAtSpace)
    {
        if (AtEnd)
            return "";
        var start = at;
        while (
            at < text.Length
            && text[at] is not (',' or '{' or '}')
            && !(char.IsWhiteSpace(text[at]) && (stopAtSpace || text.AsSpan(at + 1) is ['%', ..]))
        )
            at++;
        return text[start..at].Trim();
    }

    private string? Quoted()
    {
        if (AtEnd || text[at] is not ('\'' or '"'))
            return null;
        var quote = text[at];
        var value = new StringBuilder();
        while (++at < text.Length && text[at] != quote)
        {
            var isEscape = text[at] == '\\' && at + 1 < text.Length;
            value.Append(isEscape ? Unescape(text[++at]) : text[at]);
        }
        return at++ < text.Length
            ? value.ToString()
            : throw Error($"A quote opens and never closes before {Cells.Quote(value.ToString())}.");
    }
}
