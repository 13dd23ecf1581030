using System.Globalization;

namespace GranularRules;

/// <summary>An MMER whose objects each belong to a fold.</summary>
internal sealed class Folding(Mmer mmer, int[] sourceFolds, int[] targetFolds)
{
    public Mmer Mmer => mmer;

    public int[] Folds { get; } = [.. sourceFolds.Distinct().Order()];

    public static Folding Of(Mmer mmer, int folds) => new(mmer, Assign(mmer.Source, folds), Assign(mmer.Target, folds));

    /// <summary>A new MMER with no object or link of one fold. It is all that fitting and tuning are given.</summary>
    public Folding Without(int fold) =>
        new(
            Holding(fold).Training,
            Array.FindAll(sourceFolds, other => other != fold),
            Array.FindAll(targetFolds, other => other != fold)
        );

    /// <summary>The block to test on when one fold is held out.</summary>
    public Mmer Block(int fold, ColdStartCase which) =>
        which == ColdStartCase.Seen
            ? Block(Folds.FirstOrDefault(other => other > fold, Folds[0]), ColdStartCase.BothNew)
            : Holding(fold)
                .Block(newSources: which != ColdStartCase.NewTarget, newTargets: which != ColdStartCase.NewSource);

    private Holdout Holding(int fold) => new(mmer, x => sourceFolds[x] == fold, y => targetFolds[y] == fold);

    private static int[] Assign(InformationSystem table, int folds)
    {
        if (table.Count < folds)
            throw new ArgumentException($"There are {table.Count} {table.Name}, which is too few for {folds} folds.");
        int[] byKey =
        [
            .. table.Keys.Select(key =>
                long.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? (int)(id % folds) : -1
            ),
        ];
        return byKey.Contains(-1) || byKey.Distinct().Count() < folds
            ? [.. Enumerable.Range(0, table.Count).Select(x => x % folds)]
            : byKey;
    }
}
