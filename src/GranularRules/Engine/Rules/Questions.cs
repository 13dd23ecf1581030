namespace GranularRules.Engine;

/// <summary>Up to 512 target granules whose links are counted together, and then compared with each layer.</summary>
/// <param name="Slots">The granules. One may fill several slots.</param>
/// <param name="Layers">
/// For each layer, the least count of each slot, or 0 where nothing is asked. A layer makes one chunk.
/// </param>
internal sealed record Panel(Node[] Slots, int[][] Layers)
{
    /// <summary>
    /// Where the slots are one chunk of the list of granules, its number. Only such counts are kept for later.
    /// </summary>
    public int Chunk { get; init; } = int.MaxValue;
}

/// <summary>Questions of the form "who has at least k links into this target granule?", packed into panels.</summary>
/// <remarks>
/// A search asks one of each granule. A sweep of tc and the search for tconf ask several, and counting links is the
/// dear part. So a granule's questions are stacked in layers over one count, and spread over slots that would be idle.
/// <code>
///              slots     t0  t0  t1        t0 is asked for 1, 2, 3 and 5 links, and t1 for 1 and 2.
///              layer 0    1   2   1
///              layer 1    3   5   2
/// </code>
/// </remarks>
internal sealed class Questions
{
    // Counting the links of a panel costs about as much as this many layers.
    private const int LayersPerCount = 2;

    /// <param name="targets">The target granules.</param>
    /// <param name="leasts">For each, the least counts to ask for, ascending. It may have none.</param>
    /// <param name="mostLayers">The most layers that fit in memory.</param>
    public Questions(Node[] targets, int[][] leasts, int mostLayers)
    {
        var layers = Enumerable
            .Range(1, mostLayers)
            .MinBy(depth => PanelsFor(leasts, depth) * (depth + LayersPerCount));
        Node[] slots = [.. targets.SelectMany((target, t) => Enumerable.Repeat(target, SlotsFor(leasts[t], layers)))];
        Panels =
        [
            .. slots
                .Chunk(Bits.Width)
                .Select(some => new Panel(some, [.. Enumerable.Range(0, layers).Select(_ => new int[some.Length])])),
        ];
        ChunkCount = Panels.Length * layers;

        Columns = Array.ConvertAll(leasts, asked => new int[asked.Length]);
        var firstSlot = 0;
        for (var t = 0; t < targets.Length; t++)
        {
            var copies = SlotsFor(leasts[t], layers);
            for (var question = 0; question < leasts[t].Length; question++)
            {
                var (layer, copy) = Math.DivRem(question, copies);
                var (panel, slot) = Math.DivRem(firstSlot + copy, Bits.Width);
                Panels[panel].Layers[layer][slot] = leasts[t][question];
                Columns[t][question] = (((panel * layers) + layer) * Bits.Width) + slot;
            }
            firstSlot += copies;
        }
    }

    public Panel[] Panels { get; }

    public int ChunkCount { get; }

    /// <summary>Where each granule's answers lie, counting through the chunks of all panels.</summary>
    public int[][] Columns { get; }

    private static int SlotsFor(int[] leasts, int layers) => (leasts.Length + layers - 1) / layers;

    private static long PanelsFor(int[][] leasts, int layers) =>
        (leasts.Sum(asked => (long)SlotsFor(asked, layers)) + Bits.Width - 1) / Bits.Width;
}
