using System.Runtime.CompilerServices;
using static GranularRules.Paper.Extension;

namespace GranularRules.Paper;

/// <summary>
/// The paper's Algorithm 2, for complete match: from each source granule, find the targets that all of it is linked to.
/// </summary>
public static class Forward
{
    /// <summary>Every complete match rule that meets ms and mt, with the cost of finding them.</summary>
    /// <exception cref="ArgumentException">sc or tc is not 1.</exception>
    /// <exception cref="LimitExceededException">There are more granules or rules than the options allow.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PaperRun Mine(
        Mmer mmer,
        Thresholds thresholds,
        PaperOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        using var run = new CompleteMatchRun(forward: true, mmer, thresholds, options, cancellationToken);

        var SG = run.SourceGranules();                  // 1: SG(ms)
        var TG = run.TargetGranules();                  // 2: TG(mt)
        foreach (var g in SG)                           // 3: for each g ∈ SG(ms)
        {
            var X = e(g);                               // 4: X = e(g)
            var Y = run.LowerApproximation(X);          // 5: Y = R̲(X) = { y | R⁻¹(y) ⊇ X }
            foreach (var gPrime in TG)                  // 6: for each g′ ∈ TG(mt)
            {
                if (run.IsSubset(e(gPrime), Y))         // 7: if e(g′) ⊆ Y
                    run.Output(g, gPrime);              // 8: output rule i(g) ⇒ i(g′)
            }
        }
        return run.Finish();
    }
}
