using System.Collections.Immutable;

namespace GranularRules;

/// <summary>A change to one threshold that turns no rules into some.</summary>
public sealed record ThresholdChange
{
    internal ThresholdChange(string name, double from, double to, Thresholds thresholds, long rules)
    {
        Name = name;
        From = from;
        To = to;
        Thresholds = thresholds;
        Rules = rules;
    }

    /// <summary>The threshold: "ms", "mt", "sc" or "tc".</summary>
    public string Name { get; }

    /// <summary>Its value in the empty result.</summary>
    public double From { get; }

    /// <summary>The highest value of three significant digits that gives rules.</summary>
    public double To { get; }

    /// <summary>The whole setting after the change.</summary>
    public Thresholds Thresholds { get; }

    /// <summary>The number of rules at that setting.</summary>
    public long Rules { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"{Name} = {To:0.############} gives {Wording.Count(Rules, "rule")}");
}

/// <summary>Why a search gave no rules, and the nearest settings that give some.</summary>
public sealed class EmptyResult
{
    internal EmptyResult(string cause, ImmutableArray<ThresholdChange> changes, Thresholds? nearest)
    {
        Cause = cause;
        Changes = changes;
        Nearest = nearest;
    }

    /// <summary>A sentence that names the threshold at fault.</summary>
    public string Cause { get; }

    /// <summary>The thresholds that give rules when lowered alone, the smallest relative change first.</summary>
    public ImmutableArray<ThresholdChange> Changes { get; }

    /// <summary>A nearby setting that gives rules, or null where none was found.</summary>
    public Thresholds? Nearest { get; }

    /// <summary>The cause and the remedy.</summary>
    public override string ToString() =>
        !Changes.IsEmpty ? $"{Cause} With the others unchanged, {string.Join("; ", Changes)}."
        : Nearest is not null ? $"{Cause} No nearby value of one threshold gives any. Try {Nearest}."
        : Cause;
}
