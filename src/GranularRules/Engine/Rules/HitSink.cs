namespace GranularRules.Engine;

/// <summary>A sink that shows one thread's candidates as plain numbers.</summary>
internal abstract class HitSink : ISink
{
    private Hit[] hits = [];

    public void Accept(in Node source, MatchedCounts counts)
    {
        if (Least(source.Index, source.Size) is var least && least > source.Size)
            return;
        if (hits.Length < counts.Width)
            hits = new Hit[counts.Width];
        Take(source.Index, source.Size, hits.AsSpan(0, counts.Collect(least, hits)));
    }

    /// <summary>
    /// The fewest matched objects, at least 1, that make a candidate of this source granule worth a look.
    /// </summary>
    protected virtual int Least(int source, int size) => 1;

    protected abstract void Take(int source, int size, ReadOnlySpan<Hit> hits);
}
