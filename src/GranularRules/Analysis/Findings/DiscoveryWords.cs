using System.Globalization;
using MathNet.Numerics;

namespace GranularRules;

/// <summary>A discovery in sentences.</summary>
internal static class DiscoveryWords
{
    public static string Outcome(Discovery found)
    {
        var candidates = Wording.Count(found.Test.Count, "candidate");
        if (found.Count == 0)
            return $"No finding among {candidates} of {found.Mmer.Title}. {WhyNone(found)}";
        var echoes = Wording.Count(found.PassCount - found.Count, "echo", "echoes");
        return $"{Wording.Count(found.Count, "finding")} and {echoes} among {candidates} of {found.Mmer.Title}.";
    }

    public static string Method(Discovery found)
    {
        var options = found.Options;
        var sources = Granules(found.Test.Source, options.Ms!.Value, options.Mining.Source);
        var targets = Granules(found.Test.Target, options.Mt!.Value, options.Mining.Target);
        var test = FormattableString.Invariant($"alpha {options.Alpha}, seed {options.Seed}");
        return $"Tested {sources} against {targets}, with {Wording.Number(options.Permutations)} draws a side, {test}.";
    }

    private static string Granules(TestedSide side, double coverage, GranuleFilter filter)
    {
        var table = side.Granules.Table;
        List<string> limits = [$"at least {Wording.Count(Thresholds.LeastCount(coverage, table.Count), "object")}"];
        limits.Add(filter.MaxLength is { } length ? $"at most {Wording.Count(length, "condition")}" : "any length");
        if (!filter.Require.IsEmpty)
            limits.Add($"using {Wording.Some(filter.Require)}");
        if (!filter.Exclude.IsEmpty)
            limits.Add($"not using {Wording.Some(filter.Exclude)}");
        return $"{Wording.Count(side.Count, "granule")} of {table.Name} ({string.Join("; ", limits)})";
    }

    private static string WhyNone(Discovery found)
    {
        const string TooSmall = "The data is too small to give one";
        if (found.Mmer.Relation.Count == 0)
            return $"{TooSmall}: it has no links.";
        foreach (var side in (TestedSide[])[found.Test.Source, found.Test.Target])
        {
            var table = side.Granules.Table;
            var objects = $"{Wording.Number(table.Count)} {table.Name}";

            // A draw gives a granule its own objects back once in C(n, k) times, so its p-value stays above that.
            if (SpecialFunctions.Binomial(table.Count, table.Count / 2) * found.Options.Alpha < 1)
                return $"{TooSmall}: {objects} can be dealt out in too few ways to reach alpha.";
            if (side.Count == 0)
                return $"{TooSmall} at this setting: "
                    + $"no granule holds enough of the {objects} and meets the constraints.";
        }

        double[] needed = [.. found.Test.Pairs.Select(found.Test.RatioNeeded).OfType<double>().Order()];
        if (needed.Length == 0)
            return $"{TooSmall}: no candidate has enough links that it could have passed.";
        var typical = needed[needed.Length / 2].ToString("0.00", CultureInfo.InvariantCulture);
        return $"The data is large enough to give one: {Wording.Number(needed.Length)} could have passed, "
            + $"typically with about {typical} times the expected links. A weaker association may still be real.";
    }
}
