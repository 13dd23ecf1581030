namespace GranularRules.Paper;

/// <summary>Writes down the steps of a run, each with the look-ups made since the step before.</summary>
internal sealed class Tracer(Func<long> lookUps)
{
    public const int MaxCandidates = 100_000;

    private long counted;

    public List<TraceStep> Steps { get; } = [];

    public static string Set(InformationSystem table, IReadOnlyCollection<int> objects) =>
        objects.Count == 0 ? "∅" : $"{{{Wording.Some([.. objects.Select(x => table.Labels[x])])}}}";

    public void Add(int line, Frequent? g, Frequent? gPrime, string outcome)
    {
        Steps.Add(new(line, g?.Granule, gPrime?.Granule, outcome, lookUps() - counted));
        counted = lookUps();
    }
}
