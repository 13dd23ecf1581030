using static GranularRules.Data.ClaimSheet;

namespace GranularRules.Data;

/// <summary>The claims about the two data sets, their rule counts and the numbered rules.</summary>
internal static class RuleClaims
{
    public static void FillMovieLens(ClaimSheet sheet)
    {
        sheet.OnMovieLens("Users, movies and genres", Sizes("users", "movies", "genres"), movies =>
            Text(
                $"{movies.Source.Count:N0}; {movies.Target.Count:N0}; {movies.Target.Attribute("genre").Values.Length}"
            )
        );
        AddCount(sheet, Published.Rule(1), "Rules");
        PublishedRule[] four = [.. Published.Rules.Take(4)];
        foreach (var rule in four)
            AddRule(sheet, rule);

        string Greatest(Mmer movies, Func<GranularRule, double> measure) =>
            $"Rule {four.MaxBy(rule => measure(rule.On(movies)))!.Number}";
        sheet.OnMovieLens("Of these four, the greatest scov and the greatest tcov", "Rule 1, Rule 1", movies =>
            $"{Greatest(movies, rule => rule.SourceCoverage)}, {Greatest(movies, rule => rule.TargetCoverage)}"
        );
        sheet.OnMovieLens("Of these four, the greatest sconf", "Rule 2", movies =>
            Greatest(movies, rule => rule.SourceConfidence(four[0].Thresholds!.Tc))
        );
    }

    public static void FillCourses(ClaimSheet sheet)
    {
        sheet.Private("Students and courses in the private data", Sizes("students", "courses"));
        AddCount(sheet, Published.Rule(5), "Rules");
        PublishedRule[] four = [.. Published.Rules.Skip(4).Take(4)];
        foreach (var rule in four)
            AddRule(sheet, rule);

        static HashSet<string> Pairs(PublishedRule rule) =>
            [.. rule.Source.Split(" & "), .. rule.Target.Split(" & ").Select(pair => $"⇒ {pair}")];
        var order = string.Join(
            ", ",
            from finer in four
            from coarser in four
            where Pairs(finer).IsProperSupersetOf(Pairs(coarser))
            select $"{finer.Number} than {coarser.Number}"
        );
        const string Chain = "6 than 5, 7 than 5, 7 than 6";
        sheet.Add(
            "Which of Rules 5 to 8 is finer than which",
            Chain,
            () => new(order, order == Chain),
            "This follows from their descriptions alone."
        );
    }

    /// <summary>The number of rules at the setting of a numbered rule.</summary>
    public static void AddCount(ClaimSheet sheet, PublishedRule example, string kind)
    {
        var (isOnMovieLens, thresholds, count) = Published.Counts.Single(row => row.Thresholds == example.Thresholds);
        var statement = $"{kind} at {Setting(thresholds)}";
        Finding Check(Mmer movies)
        {
            var rules = movies.Mine(thresholds, Quiet);
            var remark =
                rules.Count == count
                    ? ""
                    : "Counting granules with equal extensions once gives "
                        + $"{Wording.Number(rules.MergeEqualExtensions().Count)}.";
            return new(Wording.Number(rules.Count), rules.Count == count, remark);
        }
        if (isOnMovieLens)
            sheet.OnMovieLens(statement, Wording.Number(count), Check);
        else
            sheet.Private(statement, Wording.Number(count));
    }

    public static void AddRule(ClaimSheet sheet, PublishedRule rule)
    {
        // A printed tconf that equals a tc below 1 repeats the threshold, which the rule must then meet.
        var tconf = rule.Tconf < 1 && rule.Tconf == rule.Thresholds?.Tc ? null : rule.Tconf;
        var statement = $"Rule {rule.Number}: {rule.PrintedSource} ⇒ {rule.Target}";
        var published = Measures(rule.Scov, rule.Tcov, rule.Sconf, tconf);
        Finding Measure(GranularRule on)
        {
            var computed = Measures(
                on.SourceCoverage,
                on.TargetCoverage,
                rule.Sconf is null ? null : on.SourceConfidence(rule.Thresholds!.Tc),
                tconf is null ? null : on.TargetConfidence(rule.Thresholds!.Sc)
            );
            return rule.Thresholds is { } thresholds && !on.Meets(thresholds)
                ? new($"{computed}; not mined", false)
                : new(computed, computed == published);
        }
        Finding Check(Mmer movies)
        {
            var printed = Find(movies, rule.PrintedSource) is { } source
                ? Measure(movies.Rule(source, movies.Target.Granule(rule.Target)))
                : null;
            if (printed is not null && (printed.Holds || rule.Source == rule.PrintedSource))
                return printed;
            var asPrinted = printed is null ? "it names a value that the data lacks" : $"it has {printed.Computed}";
            return Measure(rule.On(movies)) with
            {
                IsCorrected = true,
                Remark = $"Computed with {rule.Source}. As printed, {asPrinted}.",
            };
        }
        if (rule.IsOnMovieLens)
            sheet.OnMovieLens(statement, published, Check);
        else
            sheet.Private(statement, published);
    }

    /// <summary>The granule that a published rule names, or null where the data lacks one of its values.</summary>
    private static Granule? Find(Mmer mmer, string source)
    {
        try
        {
            return mmer.Source.Granule(source);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static string Sizes(params string[] names) =>
        string.Join("; ", names.Select(name => Wording.Number((long)Published.Values[name])));

    /// <summary>The measures cut off at three decimals, as the paper prints them.</summary>
    private static string Measures(double scov, double tcov, double? sconf, double? tconf)
    {
        (string Name, double? Value)[] measures = [("scov", scov), ("tcov", tcov), ("sconf", sconf), ("tconf", tconf)];
        return string.Join(
            ", ",
            measures
                .Where(measure => measure.Value is not null)
                .Select(measure => $"{measure.Name} {Shares.Text(measure.Value!.Value)}")
        );
    }
}
