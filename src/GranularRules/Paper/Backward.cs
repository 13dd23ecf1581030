using System.Runtime.CompilerServices;
using static GranularRules.Paper.Extension;

namespace GranularRules.Paper;

/// <summary>
/// The paper's Algorithm 3, for complete match: from each target granule, find the sources linked to all of it.
/// </summary>
/// <remarks>The printed Lines 3 and 6 read TG(ms) and SG(mt). That is a slip for TG(mt) and SG(ms).</remarks>
public static class Backward
{
    /// <inheritdoc cref="Forward.Mine"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PaperRun Mine(
        Mmer mmer,
        Thresholds thresholds,
        PaperOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        using var run = new CompleteMatchRun(forward: false, mmer, thresholds, options, cancellationToken);

        var SG = run.SourceGranules();                  // 1: SG(ms)
        var TG = run.TargetGranules();                  // 2: TG(mt)
        foreach (var gPrime in TG)                      // 3: for each g′ ∈ TG(mt)
        {
            var Y = e(gPrime);                          // 4: Y = e(g′)
            var X = run.LowerApproximation(Y);          // 5: X = R̲⁻¹(Y) = { x | R(x) ⊇ Y }
            foreach (var g in SG)                       // 6: for each g ∈ SG(ms)
            {
                if (run.IsSubset(e(g), X))              // 7: if e(g) ⊆ X
                    run.Output(g, gPrime);              // 8: output rule i(g) ⇒ i(g′)
            }
        }
        return run.Finish();
    }
}
