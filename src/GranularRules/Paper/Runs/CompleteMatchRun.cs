using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GranularRules.Paper;

/// <summary>Lines 5, 7 and 8 of the forward and backward algorithms, which mirror each other.</summary>
internal sealed class CompleteMatchRun : Recorder
{
    private readonly bool forward;

    // The latest lower approximation, and the granule that it is of. One list serves the whole run.
    private readonly List<int> approximation = [];
    private Frequent? approximated;
    private long comparisons;

    public CompleteMatchRun(
        bool forward,
        Mmer mmer,
        Thresholds thresholds,
        PaperOptions? options,
        CancellationToken cancellation
    )
        : base(forward ? "Forward" : "Backward", mmer, thresholds, options, cancellation)
    {
        this.forward = forward;
        if (thresholds is not { Sc: 1, Tc: 1 })
        {
            throw new ArgumentException(
                $"The {(forward ? "forward" : "backward")} algorithm finds only complete match rules, "
                    + "so it needs sc = 1 and tc = 1, "
                    + FormattableString.Invariant($"but sc is {thresholds.Sc} and tc is {thresholds.Tc}. ")
                    + "Change them, or use the sandwich algorithm."
            );
        }
    }

    protected override Relation Stored => forward ? Mmer.Relation.Inverse : Mmer.Relation;

    /// <summary>The objects of the other side that are linked to all of an extension, ascending.</summary>
    public List<int> LowerApproximation(Extension set)
    {
        approximated = set.Of;
        R.FindLinkedToAll(set.Objects, approximation);
        if (forward)
            Trace?.Add(5, set.Of, null, $"X = {Sources(set.Objects)}, so Y = {Targets(approximation)}");
        else
            Trace?.Add(5, null, set.Of, $"Y = {Targets(set.Objects)}, so X = {Sources(approximation)}");
        return approximation;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSubset(Extension part, List<int> whole)
    {
        CountCandidate();
        var holds = Walk(part.Objects, CollectionsMarshal.AsSpan(whole));
        if (Trace is not null)
            TraceSubset(part, holds ? '⊆' : '⊈');
        return holds;
    }

    public void Output(Frequent g, Frequent gPrime) => Output(line: 8, g, gPrime, matched: g.Extension.Length);

    public PaperRun Finish() => Finish(check: null, pruned: 0, comparisons);

    /// <summary>Whether one sorted list is within another, by walking both. Each step is one comparison.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Walk(int[] part, ReadOnlySpan<int> whole)
    {
        var at = 0;
        foreach (var wanted in part)
        {
            while (at < whole.Length && whole[at] < wanted)
                at++;
            if (at == whole.Length || whole[at] != wanted)
            {
                comparisons += at + 1;
                return false;
            }
            at++;
        }
        comparisons += at;
        return true;
    }

    private void TraceSubset(Extension part, char sign)
    {
        if (forward)
            Trace!.Add(7, approximated, part.Of, $"{Targets(part.Objects)} {sign} Y");
        else
            Trace!.Add(7, part.Of, approximated, $"{Sources(part.Objects)} {sign} X");
    }

    private string Sources(IReadOnlyCollection<int> objects) => Tracer.Set(Mmer.Source, objects);

    private string Targets(IReadOnlyCollection<int> objects) => Tracer.Set(Mmer.Target, objects);
}
