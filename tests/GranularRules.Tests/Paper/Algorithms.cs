using GranularRules.Paper;

namespace GranularRules.Tests;

/// <summary>The paper's algorithms by name, so that one test can run them all.</summary>
internal static class Algorithms
{
    public static PaperRun Run(
        string name,
        Mmer mmer,
        Thresholds thresholds,
        PaperOptions? options = null,
        CancellationToken? token = null
    )
    {
        Func<Mmer, Thresholds, PaperOptions?, CancellationToken, PaperRun> mine = name switch
        {
            nameof(Forward) => Forward.Mine,
            nameof(Backward) => Backward.Mine,
            _ => Sandwich.Mine,
        };
        return mine(mmer, thresholds, options, token ?? TestContext.Current.CancellationToken);
    }

    public static PaperRun Run(Mmer mmer, Thresholds thresholds, PaperOptions? options = null) =>
        Run(nameof(Sandwich), mmer, thresholds, options);
}
