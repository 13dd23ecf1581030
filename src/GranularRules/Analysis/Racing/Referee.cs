namespace GranularRules;

/// <summary>Holds every run at one setting to the rules of the first.</summary>
internal sealed class Referee(Mmer mmer, Thresholds at)
{
    private (Racer Racer, HashSet<(Granule Source, Granule Target)> Pairs)? first;

    /// <summary>The number of rules that the runs agree on.</summary>
    public int Rules => first?.Pairs.Count ?? 0;

    public void Check(Racer racer, IEnumerable<(Granule Source, Granule Target)> found)
    {
        var pairs = found.ToHashSet();
        try
        {
            foreach (var (source, target) in pairs)
                mmer.CheckTables(source, target);
        }
        catch (ArgumentException stray)
        {
            throw new ArgumentException($"'{racer}' gave a pair that does not fit. {stray.Message}");
        }
        first ??= (racer, pairs);
        if (!pairs.SetEquals(first.Value.Pairs))
            throw new ArgumentException(Disagreement(first.Value.Racer, first.Value.Pairs, racer, pairs));
    }

    private string Disagreement(
        Racer one,
        HashSet<(Granule Source, Granule Target)> ofOne,
        Racer other,
        HashSet<(Granule Source, Granule Target)> ofOther
    )
    {
        var (source, target) = ofOther.Except(ofOne).Concat(ofOne.Except(ofOther)).First();
        var finder = ofOne.Contains((source, target)) ? one : other;
        var meets = source.Size > 0 && target.Size > 0 && mmer.Rule(source, target).Meets(at);
        var counts = $"{Wording.Number(ofOne.Count)} and {Wording.Count(ofOther.Count, "rule")}";
        return (one == other ? $"Two runs of '{one}'" : $"'{one}' and '{other}'")
            + $" disagree at {at}, with {counts}. Only {(one == other ? "one" : $"'{finder}'")} finds "
            + $"{source.Shown()} ⇒ {target.Shown()}, which {(meets ? "meets" : "misses")} the thresholds.";
    }
}
