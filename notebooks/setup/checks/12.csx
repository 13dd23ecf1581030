// The checks of notebook 12.
#nullable enable
#load "check.csx"
using GranularRules;
using GranularRules.Data;

void CheckMiner(Func<Mmer, Thresholds, IEnumerable<(Granule, Granule)>>? miner)
{
    // The last setting has ties at both confidences.
    Thresholds[] settings = [new(0.4, 0.3, 0.6, 0.4), new(0.2, 0.1, 0.3, 0.9), new(0.4, 0.3, 0.5, 0.5)];
    string? FaultAt(Thresholds at)
    {
        var toy = Datasets.Toy();
        try
        {
            var lacking = toy.Rules(miner!(toy, at), at).CompareWith(toy.Mine(at)).OnlySecond;
            return lacking.Count == 0
                ? null
                : $"At {at} it leaves out {lacking[0]}. A tie passes: compare counts with >= Thresholds.LeastCount.";
        }
        catch (ArgumentException refusal)
        {
            return $"At {at}: {refusal.Message}";
        }
    }
    string? Fault() => settings.Select(FaultAt).FirstOrDefault(fault => fault is not null);
    Judge([miner], Fault, () => "It finds the engine's rules at every setting. Now enter it in the race.");
}

void CheckLost(double? lost)
{
    string? Fault()
    {
        if (Near(lost, 2 * 0.7 * 0.3))
            return null;
        return Near(lost, 1 - (2 * 0.7 * 0.3))
            ? "That is the share that is kept."
            : "Draw the relation as four blocks. The two blocks that join one part to the other are lost.";
    }
    Judge([lost], Fault, () => "And the test part has only 9% of the links, so its measures are noisy.");
}

void CheckMissed(RuleSet? missed)
{
    string? Fault()
    {
        if (missed!.Mmer != test)
            return "Those are rules of other data. The answer is some of the rules of test.";
        var wanted = test.Mine(setting).CompareWith(train.Mine(setting)).OnlyFirst;
        return missed.SequenceEqual(wanted) ? null : "Keep just those that train does not give at setting.";
    }
    Judge([missed], Fault, () => $"There are {missed!.Count}. A rule near a threshold falls on either side by chance.");
}
