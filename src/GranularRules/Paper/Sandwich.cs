using System.Runtime.CompilerServices;

namespace GranularRules.Paper;

/// <summary>The paper's Algorithm 1: find the granules at both ends, then check every pair of them.</summary>
public static class Sandwich
{
    /// <summary>Every rule that meets the thresholds, with the cost of finding them.</summary>
    /// <example><c>Sandwich.Mine(toy, new(ms: 0.4, mt: 0.3, sc: 1, tc: 1)).BasicOperations</c></example>
    /// <exception cref="ArgumentException">The forced check does not fit the thresholds.</exception>
    /// <exception cref="LimitExceededException">There are more granules or rules than the options allow.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PaperRun Mine(
        Mmer mmer,
        Thresholds thresholds,
        PaperOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        using var run = new SandwichRun(mmer, thresholds, options, cancellationToken);

        var SG = run.SourceGranules();                  // 1: SG(ms)
        var TG = run.TargetGranules();                  // 2: TG(mt)
        foreach (var g in SG)                           // 3: for each g ∈ SG(ms)
        {
            foreach (var gPrime in TG)                  // 4: for each g′ ∈ TG(mt)
            {
                var GR = new Candidate(g, gPrime);      // 5: GR = (i(g) ⇒ i(g′))
                if (run.MeetsSc(GR))                    // 6: if sconf(GR, tc) ≥ sc, by Steps/Checks.cs
                    run.Output(GR);                     // 7: output rule GR
            }
        }
        return run.Finish();
    }
}
