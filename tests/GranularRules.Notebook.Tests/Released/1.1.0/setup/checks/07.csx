// The checks of notebook 07.
#nullable enable
#load "check.csx"
using GranularRules;
using GranularRules.Data;

void CheckDislikes(LoadOptions? options)
{
    Mmer With(LoadOptions chosen) => MmerLoader.LoadJoined(path, "Card", "Book", chosen).Mmer;
    string? Fault()
    {
        var (yours, wanted) = (With(options!), With(meant with { Where = ["Stars <= 2"] }));
        if (yours.Relation.Pairs.Except(wanted.Relation.Pairs).Any())
            return "Some of your links are ratings of three stars or more. Where says which rows are links.";
        if (yours.Relation.Count < wanted.Relation.Count)
            return "Some ratings of one or two stars are not links. A link must meet every condition in Where.";
        return options!.Missing.SequenceEqual(meant.Missing) && options.Multi.SequenceEqual(meant.Multi)
            ? null
            : "The links are as they should be, but the columns have lost their meaning. Start from meant.";
    }
    Judge([options], Fault, () => $"There are {With(options!).Relation.Count} such links among the same members and books.");
}

void CheckRates(Cut? cut)
{
    // One made-up member of each age, so that every break is tried.
    var ages = Enumerable.Range(10, 80).ToArray();
    string? Fault()
    {
        var rows = TableSource.FromText("Card,Age,Book\n" + string.Concat(ages.Select(age => $"c{age},{age},B01\n")));
        var options = new LoadOptions { SourceColumns = ["Age"], Cuts = new Dictionary<string, Cut> { ["Age"] = cut! } };
        var members = MmerLoader.LoadJoined(rows, "Card", "Book", options).Mmer.Source;
        int[] starts = [.. ages.Where((_, x) => x > 0 && !members.Describe(x).SequenceEqual(members.Describe(x - 1)))];
        if (starts.Length != 2)
            return "Three groups need two breaks. Give them to Cut.At.";
        return starts is [18, 65]
            ? null
            : $"Your groups start at ages {starts[0]} and {starts[1]}. An age on a break goes to the interval above.";
    }
    Judge([cut], Fault, () => "A member of 18 is no longer a junior, and one of 64 is not yet a senior.");
}
