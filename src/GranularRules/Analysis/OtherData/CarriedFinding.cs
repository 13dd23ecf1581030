namespace GranularRules;

/// <summary>A finding on the data that it was found in, and on other data.</summary>
public sealed class CarriedFinding
{
    private readonly bool isOwnData;

    internal CarriedFinding(Association finding, Mmer data, Association? other, bool isOwnData)
    {
        this.isOwnData = isOwnData;
        Finding = finding;
        Data = data;
        Other = other;
    }

    /// <summary>The pair as it was first tested.</summary>
    public Association Finding { get; }

    /// <summary>The same descriptions, tested on the other data. Null where one of them matches nothing.</summary>
    public Association? Other { get; }

    /// <summary>Whether no source, or no target, of the other data fits the finding's description.</summary>
    public bool MatchesNothing => Other is null;

    /// <summary>Whether it passes on the other data, and leans the same way there.</summary>
    public bool Holds => Other is { Passes: true } && Other.R * Finding.R > 0;

    /// <summary>The other data.</summary>
    [Shared]
    internal Mmer Data { get; }

    /// <summary>What became of it, in a few words.</summary>
    [Shared]
    internal string Outcome =>
        Other is null ? "matches nothing"
        : Holds && isOwnData ? "holds, but was found in these links"
        : Holds ? "holds"
        : Other.Passes ? "passes the other way"
        : "does not pass";

    /// <inheritdoc/>
    public override string ToString() => $"{Finding.Rule.Shown()} {Outcome} on {Data.Title}";
}
