namespace GranularRules;

/// <summary>A miner in a race: a name, and a function from the data and a setting to its rules.</summary>
/// <example><code>new Racer("sandwich", (mmer, at) => Sandwich.Mine(mmer, at).Rules)</code></example>
public sealed class Racer
{
    /// <summary>A miner that gives pairs of granules. They are checked after the clock has stopped.</summary>
    public Racer(string name, Func<Mmer, Thresholds, IEnumerable<(Granule Source, Granule Target)>> mine)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(mine);
        Name = name;
        Run = (mmer, at) => Whole(mine(mmer, at) ?? throw Nothing());
    }

    /// <summary>A miner that gives a rule set, as the library's do.</summary>
    public Racer(string name, Func<Mmer, Thresholds, RuleSet> mine)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(mine);
        Name = name;
        Run = (mmer, at) => OfGiven(mine(mmer, at) ?? throw Nothing(), mmer).Select(rule => (rule.Source, rule.Target));
    }

    /// <summary>The miner's name in results.</summary>
    public string Name { get; }

    /// <summary>Does all of the miner's work. Reading the pairs afterwards is none of it.</summary>
    internal Func<Mmer, Thresholds, IEnumerable<(Granule Source, Granule Target)>> Run { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    // A query or an iterator does its work only when it is read.
    private static IEnumerable<T> Whole<T>(IEnumerable<T> pairs) => pairs is ICollection<T> ? pairs : pairs.ToList();

    private RuleSet OfGiven(RuleSet rules, Mmer given) =>
        rules.Mmer == given
            ? rules
            : throw new ArgumentException(
                $"'{Name}' must mine the MMER that it is given, as in (mmer, at) => mmer.Mine(at). "
                    + "That is a fresh copy, so no run gains by what an earlier one kept."
            );

    private ArgumentException Nothing() => new($"'{Name}' returned null. With no rules, return an empty list.");
}
