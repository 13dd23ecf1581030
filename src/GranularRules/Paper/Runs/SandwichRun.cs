using System.Runtime.CompilerServices;

namespace GranularRules.Paper;

/// <summary>A candidate rule, i(g) ⇒ i(g′).</summary>
internal readonly record struct Candidate(Frequent Source, Frequent Target);

/// <summary>Lines 6 and 7 of the sandwich algorithm, with the choice of check, the pruning and the trace.</summary>
internal sealed class SandwichRun : Recorder
{
    private readonly RuleCheck check;
    private readonly bool prunes;
    private Pruning? pruning;
    private int matched;

    public SandwichRun(Mmer mmer, Thresholds thresholds, PaperOptions? options, CancellationToken cancellation)
        : base("Sandwich", mmer, thresholds, options, cancellation)
    {
        check = RuleChecks.Choose(thresholds, options?.Check);
        prunes = options?.Prune == true && Pruning.Fits(check);
    }

    /// <summary>Whether sconf(GR, tc) ≥ sc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MeetsSc(Candidate GR)
    {
        CountCandidate();
        if (pruning is not null && IsPruned(GR))
            return false;
        matched = Checks.Matched(check, R, GR.Source, GR.Target);
        if (Trace is not null)
            TraceCheck(GR);
        return matched > 0;
    }

    /// <summary>Outputs the rule that was checked last.</summary>
    public void Output(Candidate GR)
    {
        Output(line: 7, GR.Source, GR.Target, matched);
        pruning?.Holds(GR.Source, GR.Target);
    }

    public PaperRun Finish() => Finish(check, pruning?.Skipped ?? 0, comparisons: 0);

    protected override void BeforeTheLoops(Frequent[] SG, Frequent[] TG)
    {
        if (!prunes)
            return;
        pruning = new(check, SG, TG);

        // Granules are listed shortest first, and pruning needs the finer rules to be decided first.
        Array.Reverse(SG);
        Array.Reverse(TG);
    }

    private bool IsPruned(Candidate GR)
    {
        if (pruning!.FailedFiner(GR.Source, GR.Target) is not { } finer)
            return false;
        Trace?.Add(
            6,
            GR.Source,
            GR.Target,
            $"skipped: the finer rule {finer.Source.Granule} ⇒ {finer.Target.Granule} fails"
        );
        return true;
    }

    private void TraceCheck(Candidate GR)
    {
        var outcome = matched > 0 ? $"sconf ≥ sc: {matched} of {GR.Source.Extension.Length} meet tc" : "sconf < sc";
        Trace!.Add(6, GR.Source, GR.Target, outcome);
    }
}
