namespace GranularRules;

/// <summary>An MMER with some of its objects held out, as in a split or a fold of cold start.</summary>
internal sealed class Holdout(Mmer mmer, Func<int, bool> holdsSource, Func<int, bool> holdsTarget)
{
    /// <summary>The MMER without any held-out object, or any link of one.</summary>
    public Mmer Training => Block(newSources: false, newTargets: false);

    /// <summary>One of the relation's four blocks. Each side has its held-out objects, or else the rest.</summary>
    public Mmer Block(bool newSources, bool newTargets) =>
        mmer.Subset(
            Enumerable.Range(0, mmer.Source.Count).Where(x => holdsSource(x) == newSources),
            Enumerable.Range(0, mmer.Target.Count).Where(y => holdsTarget(y) == newTargets)
        );
}
