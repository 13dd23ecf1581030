using static System.FormattableString;

namespace GranularRules;

/// <summary>A discovery in sentences.</summary>
internal static class DiscoveryWords
{
    public static string Outcome(Discovery found)
    {
        var candidates = Wording.Count(found.Test.Count, "candidate");
        if (found.Count == 0)
            return $"No finding among {candidates} of {found.Mmer.Title}. {NoFinding.Why(found)}";
        var echoes = Wording.Count(found.PassCount - found.Count, "echo", "echoes");
        return $"{Wording.Count(found.Count, "finding")} and {echoes} among {candidates} of {found.Mmer.Title}.";
    }

    public static string Miss(Association pair) =>
        Invariant($"Nearest miss, at p = {pair.PSource:G3} and {pair.PTarget:G3}: {pair.Sentence()}");

    public static string Method(Discovery found)
    {
        var options = found.Options;
        var sources = Granules(found.Test.Source, options.Ms!.Value, options.Mining.Source);
        var targets = Granules(found.Test.Target, options.Mt!.Value, options.Mining.Target);
        var test = Invariant(
            $"{Wording.Number(options.Permutations)} draws a side, alpha {options.Alpha}, seed {options.Seed}"
        );
        var method = $"Tested {sources} against {targets}, for {Question(found)} than expected, with {test}.";
        method += Blocks(found.Test.Source, options.SourceWithin) + Blocks(found.Test.Target, options.TargetWithin);
        return options.EachSide
            ? $"{method} Each side was judged by its own spread, which {NoFinding.Caveat}."
            : method;
    }

    /// <summary>", given age and site", or nothing where there are no blocks.</summary>
    public static string Within(DiscoveryOptions options) =>
        options.SourceWithin.AddRange(options.TargetWithin) is [_, ..] names
            ? $", given {string.Join(" and ", names)}"
            : "";

    /// <summary>Says how many objects are alone in their block, if any are.</summary>
    public static string? Warning(TestedSide side, IReadOnlyList<string> within)
    {
        var alone = side.Blocks.Sizes.Count(size => size == 1);
        var table = side.Table;
        return within.Count == 0 || alone == 0
            ? null
            : $"{Wording.Number(alone)} of the {Wording.Number(table.Count)} {table.Name} "
                + $"{(alone == 1 ? "is alone in its" : "are alone in their")} block of {string.Join(" and ", within)}. "
                + "A block of one cannot be dealt out, and adds nothing to the test. Fewer or coarser "
                + "columns give larger blocks.";
    }

    public static string TooFewDraws(DiscoveryOptions options) =>
        $"With only {Wording.Count(options.Permutations, "draw")}, even a very strong association may not pass, since "
        + "the data itself counts towards the spread. Raise Permutations (--permutations). The default is 999.";

    private static string Question(Discovery found)
    {
        var relation = found.Mmer.Relation;
        var ways = found.Options.Signs.Select(sign => PairWords.Leaning(relation.ValueKind, sign > 0));
        var noun = relation.ValueKind switch
        {
            LinkValueKind.Rating => "ratings",
            LinkValueKind.Weight => relation.ValueName,
            _ => "links",
        };
        return $"{string.Join(" or ", ways)} {noun}";
    }

    private static string Blocks(TestedSide side, IReadOnlyList<string> within)
    {
        if (within.Count == 0 || side.Blocks.Count == 0)
            return "";
        var sizes = new[] { side.Blocks.Sizes.Min(), side.Blocks.Sizes.Max() }
            .Distinct()
            .Select(size => Wording.Number(size));
        return $" The {side.Table.Name} were dealt out within {Wording.Count(side.Blocks.Count, "block")} "
            + $"of {string.Join(" and ", within)}, which hold {string.Join(" to ", sizes)} each.";
    }

    private static string Granules(TestedSide side, double coverage, GranuleFilter filter)
    {
        var table = side.Table;
        if (side.IsCarried)
            return $"{Wording.Count(side.Count, "granule")} of {table.Name} (carried over from other data)";
        List<string> limits = [$"at least {Wording.Count(Thresholds.LeastCount(coverage, table.Count), "object")}"];
        limits.Add(filter.MaxLength is { } length ? $"at most {Wording.Count(length, "condition")}" : "any length");
        if (!filter.Require.IsEmpty)
            limits.Add($"using {Wording.Some(filter.Require)}");
        if (!filter.Exclude.IsEmpty)
            limits.Add($"not using {Wording.Some(filter.Exclude)}");
        return $"{Wording.Count(side.Count, "granule")} of {table.Name} ({string.Join("; ", limits)})";
    }
}
