namespace GranularRules;

/// <summary>Explains empty results.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EmptyResults
{
    // Lowering a coverage can explode the granules, and an explanation should come at once.
    private const int MaxProbeGranules = 20_000;

    private static readonly Axis Ms = new(
        "ms",
        t => t.Ms,
        (t, value) => t with { Ms = value },
        mmer => mmer.Source.Count
    );
    private static readonly Axis Mt = new(
        "mt",
        t => t.Mt,
        (t, value) => t with { Mt = value },
        mmer => mmer.Target.Count
    );
    private static readonly Axis Sc = new(
        "sc",
        t => t.Sc,
        (t, value) => t with { Sc = value },
        mmer => mmer.Source.Count
    );
    private static readonly Axis Tc = new(
        "tc",
        t => t.Tc,
        (t, value) => t with { Tc = value },
        mmer => mmer.Target.Count
    );

    /// <summary>
    /// Which threshold emptied a rule set, and the nearest value that gives rules. Null where the set has rules.
    /// </summary>
    /// <remarks>
    /// Each threshold is lowered alone by bisection. ms and mt are lowered only as far as 20,000 granules, or twice as
    /// many as the set has.
    /// </remarks>
    public static EmptyResult? WhyEmpty(this RuleSet rules, CancellationToken cancellationToken = default)
    {
        if (rules.Count > 0)
            return null;
        var mmer = rules.Mmer;
        var setting = rules.Thresholds;
        if (mmer.Relation.Count == 0)
            return new("No rules: the relation has no links, so no setting gives any.", [], null);

        var options = rules.Options with
        {
            ReuseWork = true,
            MaxGranules = Math.Max(
                MaxProbeGranules,
                2 * Math.Max(rules.SourceGranules.Count, rules.TargetGranules.Count)
            ),
            Progress = ProgressMeter.Silent,
        };

        // A search with required attributes visits more granules than it lists. It has already ended at this ms and mt,
        // so they need no limit.
        long Count(Thresholds thresholds) =>
            mmer.CountRules(
                thresholds,
                thresholds.Ms == setting.Ms && thresholds.Mt == setting.Mt
                    ? options with
                    {
                        MaxGranules = int.MaxValue,
                    }
                    : options,
                cancellationToken
            );
        if (Count(setting) is > 0 and var mined)
            return new(
                $"No rules: the thresholds give {Wording.Number(mined)}, and a filter removed them all.",
                [],
                null
            );

        ThresholdChange[] changes =
        [
            .. from axis in new[] { Sc, Tc, Ms, Mt }
            let lowered = Lower(axis, mmer, setting, Count)
            where lowered is not null
            orderby axis.Get(lowered) / axis.Get(setting) descending
            select new ThresholdChange(axis.Name, axis.Get(setting), axis.Get(lowered), lowered, Count(lowered)),
        ];
        return new(
            Cause(rules),
            [.. changes],
            changes.FirstOrDefault()?.Thresholds ?? LowerSeveral(mmer, setting, Count)
        );
    }

    private static string Cause(RuleSet rules)
    {
        var mmer = rules.Mmer;
        var setting = rules.Thresholds;
        var noSource = FormattableString.Invariant($"ms = {setting.Ms} leaves no granule of {mmer.Source.Name}");
        var mt = FormattableString.Invariant($"mt = {setting.Mt}");
        var confidences = FormattableString.Invariant($"sc = {setting.Sc} at tc = {setting.Tc}");
        var cause = (rules.SourceGranules.Count, rules.TargetGranules.Count) switch
        {
            (0, 0) => $"{noSource}, and {mt} none of {mmer.Target.Name}",
            (0, _) => noSource,
            (_, 0) => $"{mt} leaves no granule of {mmer.Target.Name}",
            _ => $"none of the {Wording.Number(rules.CandidateCount)} candidates meets {confidences}",
        };
        var constrained = rules.Options.Source != GranuleFilter.None || rules.Options.Target != GranuleFilter.None;
        return $"No rules: {(constrained ? "under these constraints, " : "")}{cause}.";
    }

    // Lowers each threshold in turn as little as it must be, with the later ones still at their loosest.
    private static Thresholds? LowerSeveral(Mmer mmer, Thresholds setting, Func<Thresholds, long> count)
    {
        Thresholds? found = setting with { Sc = Sc.Floor(mmer), Tc = Tc.Floor(mmer) };
        static double Largest(InformationSystem table) =>
            RoundDown(
                (double)Enumerable.Range(0, table.ItemCount).Select(item => table.Holders(item).Length).Append(1).Max()
                    / table.Count
            );
        found = found with
        {
            Ms = Math.Min(setting.Ms, Largest(mmer.Source)),
            Mt = Math.Min(setting.Mt, Largest(mmer.Target)),
        };
        foreach (var axis in new[] { Sc, Tc })
            found = found is null ? null : Lower(axis, mmer, axis.Set(found, axis.Get(setting)), count);
        return found;
    }

    /// <summary>The setting with one threshold at its highest value of three digits that gives rules.</summary>
    private static Thresholds? Lower(Axis axis, Mmer mmer, Thresholds setting, Func<Thresholds, long> count)
    {
        bool Gives(double value) => count(axis.Set(setting, value)) > 0;
        try
        {
            var low = axis.Get(setting);
            var high = axis.Get(setting);
            var floor = axis.Floor(mmer);
            if (Gives(high))
                return setting;
            if (high <= floor)
                return null;

            // Lowering a confidence costs nothing, so its search starts at the floor. A coverage goes down in steps.
            if (axis == Sc || axis == Tc)
                low = floor;
            while (!Gives(low))
            {
                if (low <= floor)
                    return null;
                high = low;
                low = Math.Max(floor, RoundDown(low / 1.5));
            }

            // Now low gives rules and high does not. Bisect on a log scale until no value of three digits lies between.
            double Middle() => Math.Max(RoundDown(Math.Sqrt(low * high)), NextUp(low));
            for (var middle = Middle(); middle < high; middle = Middle())
            {
                if (Gives(middle))
                    low = middle;
                else
                    high = middle;
            }
            return axis.Set(setting, low);
        }
        catch (LimitExceededException)
        {
            return null;
        }
    }

    private static double RoundDown(double value) =>
        (double)Math.Round((decimal)value, Decimals(value), MidpointRounding.ToZero);

    private static double NextUp(double value) =>
        (double)((decimal)RoundDown(value) + (decimal)Math.Pow(10, -Decimals(value)));

    private static int Decimals(double value) => Math.Min(20, 2 - (int)Math.Floor(Math.Log10(value) + 1e-12));

    private sealed record Axis(
        string Name,
        Func<Thresholds, double> Get,
        Func<Thresholds, double, Thresholds> Set,
        Func<Mmer, int> Total
    )
    {
        /// <summary>A value that asks for one object.</summary>
        public double Floor(Mmer mmer) => RoundDown(1.0 / Total(mmer));
    }
}
