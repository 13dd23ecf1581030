namespace GranularRules.Data;

/// <summary>How the cells of delimited text are separated.</summary>
/// <param name="Separator">One character, or <c>::</c>.</param>
/// <param name="IsAligned">Whether any run of spaces is one separator, as in columns lined up for the eye.</param>
internal sealed record Dialect(string Separator, bool IsAligned = false)
{
    public override string ToString() =>
        Separator switch
        {
            "," => "commas",
            ";" => "semicolons",
            "\t" => "tabs",
            " " => "spaces",
            _ => $"'{Separator}'",
        };
}
