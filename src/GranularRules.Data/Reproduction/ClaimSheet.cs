using System.Globalization;

namespace GranularRules.Data;

/// <summary>What a check computed, and whether that bears the claim out.</summary>
/// <param name="Computed">The value to show.</param>
/// <param name="Holds">Whether it agrees with the paper.</param>
/// <param name="Remark">A computed addition to the claim's note.</param>
/// <param name="IsCorrected">Whether it took the correction of a misprint.</param>
internal sealed record Finding(string Computed, bool Holds, string Remark = "", bool IsCorrected = false);

/// <summary>Collects the claims of one topic, and is the one place where a finding becomes a verdict.</summary>
internal sealed class ClaimSheet(ClaimTopic topic, Mmer? movieLens, Lazy<Mmer> toy, List<PaperClaim> claims)
{
    /// <summary>The paper's threshold for "at least one object".</summary>
    public const double Some = 1e-6;

    public static MiningOptions Quiet { get; } = new() { Progress = ProgressMeter.Silent };

    public static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    public static string Percent(double share) => Text($"{100 * share:0.#}%");

    public static string Setting(Thresholds at) =>
        Text($"ms {at.Ms}, mt {at.Mt}, sc {at.Sc}, tc {at.Tc}").Replace("1E-06", "1e-6");

    public void OnMovieLens(string statement, string published, Func<Mmer, Finding> check, string note = "")
    {
        if (movieLens is null)
            claims.Add(new(topic, statement, published, "", Verdict.NotChecked, note));
        else
            Add(statement, published, () => check(movieLens), note);
    }

    public void OnMovieLens(string statement, string published, Func<Mmer, string> compute, string note = "") =>
        OnMovieLens(statement, published, mmer => Equal(published, compute(mmer)), note);

    public void OnToy(string statement, string published, Func<Mmer, Finding> check, string note = "") =>
        Add(statement, published, () => check(toy.Value), note);

    public void OnToy(string statement, string published, Func<Mmer, string> compute, string note = "") =>
        OnToy(statement, published, mmer => Equal(published, compute(mmer)), note);

    public void Private(string statement, string published) =>
        claims.Add(new(topic, statement, published, "", Verdict.CannotBeChecked, ""));

    public void Add(string statement, string published, Func<Finding> check, string note = "")
    {
        Finding found;
        try
        {
            found = check();
        }
        catch (Exception error) when (error is ArgumentException or LoadException)
        {
            // Edited data may be unreadable, or lack a granule that the claim names.
            found = new(error.Message, false);
        }
        var verdict =
            !found.Holds ? Verdict.Differs
            : found.IsCorrected ? Verdict.ReproducedAfterMisprint
            : Verdict.Reproduced;
        claims.Add(new(topic, statement, published, found.Computed, verdict, $"{note} {found.Remark}".Trim()));
    }

    private static Finding Equal(string published, string computed) => new(computed, computed == published);
}
