using static System.FormattableString;

namespace GranularRules;

/// <summary>Says what data without a finding can show, and what it cannot.</summary>
internal static class NoFinding
{
    public const string Caveat = "gives many false alarms where the objects of both sides have tastes of their own";

    public static string Why(Discovery found)
    {
        if (Obstacle(found) is { } obstacle)
            return obstacle;
        const string NoEvidence = "That is no evidence that nothing is there.";
        if (found.Test.HasTooFewDraws)
            return NoEvidence;
        var why = $"{NoEvidence} {Reach(found)}";
        return found.Options.EachSide
            ? why
            : $"{why} Testing each side alone (EachSide, --each-side) has more power, but {Caveat}.";
    }

    /// <summary>
    /// What rules out any finding, whatever is true of the world behind the data. Null if nothing does.
    /// </summary>
    public static string? Obstacle(Discovery found)
    {
        const string TooSmall = "The data is too small to give one";
        var relation = found.Mmer.Relation;
        TestedSide[] sides = [found.Test.Source, found.Test.Target];
        if (relation.Count == 0)
            return $"{TooSmall}: it has no links.";
        var isComplete = relation.Count == (long)relation.SourceCount * relation.TargetCount;
        if (isComplete && relation.Values?.All(value => value == relation.Values[0]) != false)
            return "The data cannot show one: every pair of objects is linked, and all links count alike. "
                + "If they carry different counts or ratings, give those as Weight (--weight) or Rating (--rating).";
        foreach (var side in sides.Where(side => IsConstant(side.Table)))
            return $"The data cannot show one: no attribute tells the {side.Table.Name} apart.";
        foreach (var side in sides)
        {
            var objects = $"{Wording.Number(side.Degrees.Length)} {side.Table.Name}";
            if (!side.Blocks.CanReach(found.Options.Alpha))
                return $"{TooSmall}: {objects} can be dealt out in too few ways to reach alpha.";
            if (side.Count == 0)
                return $"{TooSmall} at this setting: no granule holds enough of the {objects} and meets the "
                    + "constraints.";
            if (!side.Squares.Any(square => square > 0))
                return $"The data cannot show one at this setting: each granule of the {objects} has all the links "
                    + $"or none{(side.Blocks.Count > 1 ? " within each block" : "")}, so there is nothing to "
                    + "compare it with.";
        }
        return found.Test.Statistic is RatingContrast { LeavesNothing: true }
            ? "The data cannot show one: each source's and each target's own level gives every rating exactly, "
                + "as when all ratings are the same or each source rates once."
            : null;
    }

    private static bool IsConstant(InformationSystem table) =>
        table.Count > 1
        && Enumerable.Range(0, table.ItemCount).All(item => table.Holders(item).Length % table.Count == 0);

    /// <summary>How strong the middle candidate would have had to be.</summary>
    private static string Reach(Discovery found)
    {
        var sign = found.Options.Signs[0];
        var relation = found.Mmer.Relation;
        double[] needed = [.. found.Test.Pairs.Select(pair => Needed(found.Test, pair, sign)).OfType<double>().Order()];
        if (needed.Length == 0)
            return "No candidate could have passed, however strong its association.";

        var typical = needed[needed.Length / 2];
        var way = PairWords.Leaning(relation.ValueKind, sign > 0);
        var strength =
            relation.ValueKind == LinkValueKind.Rating
                ? Invariant($"a mean rating about {Math.Abs(typical):G2} {way} than expected")
                : Invariant($"about {typical:0.00} times the expected {relation.ValueName ?? "links"}");
        var hopeless = found.Test.Count - needed.Length;
        return $"A typical candidate needed {strength} to pass, so a weaker association would probably be missed."
            + (hopeless > 0 ? $" {Wording.Count(hopeless, "candidate")} could not have passed at any strength." : "");
    }

    /// <summary>The ratio, or the gap in ratings, at which a pair passes. Null where no links could give it.</summary>
    private static double? Needed(PairTest test, GranulePair pair, int sign)
    {
        var bar = sign * Math.Max(sign * test.Bar(pair, Side.Source, sign), sign * test.Bar(pair, Side.Target, sign));
        var gap = test.Statistic.GapAt(bar, pair.Source, pair.Target, test[pair].Links);
        if (!double.IsFinite(gap))
            return null;
        if (test.Statistic is RatingContrast)
            return gap;
        var expected = test[pair].Expected;
        var most = Math.Min(test.Source.Margins[pair.Source], test.Target.Margins[pair.Target]);
        return expected > 0 && expected + gap > 0 && expected + gap < most ? (expected + gap) / expected : null;
    }
}
