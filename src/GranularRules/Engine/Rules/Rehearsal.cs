namespace GranularRules.Engine;

/// <summary>Runs a tiny search in the background, so that the first real one does not wait for the compiler.</summary>
/// <remarks>
/// A first search on small data is nearly all compilation. Loading takes longer and leaves a core idle, so a loader
/// starts this. Compiling ahead of time would need a build for each platform, and could not use the CPU's widest
/// vectors.
/// </remarks>
[Shared]
internal static class Rehearsal
{
    private static int hasStarted;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref hasStarted, 1) == 0)
            new Thread(Run) { IsBackground = true, Name = nameof(Rehearsal) }.Start();
    }

    private static void Run()
    {
        string[] keys = ["a", "b", "c"];
        var kind = AttributeColumn.Ordinary("kind", ["x", "x", "y"]);
        var tags = AttributeColumn.MultiValued(
            "tag",
            [
                ["p", "q"],
                ["p"],
                [],
            ]
        );
        var table = new InformationSystem("objects", keys, [kind, tags]);
        var mmer = new Mmer(
            table,
            table,
            new Relation(
                3,
                IndexLists.From([
                    [0, 1, 2],
                    [0],
                    [1],
                ])
            )
        );
        try
        {
            // It keeps no work, so that no real search loses its place in the cache.
            var options = new MiningOptions { Progress = ProgressMeter.Silent, ReuseWork = false };
            mmer.Mine(0.1, 0.1, 0.1, 0.1, options);
        }
        catch (OperationCanceledException)
        {
            // An interrupt reached it, and the first real search will compile the rest.
        }
    }
}
