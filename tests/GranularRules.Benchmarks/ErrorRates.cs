using GranularRules.Testing;

namespace GranularRules.Benchmarks;

/// <summary>How often Discover reports what is not there, and finds what is, in synthetic worlds.</summary>
internal static class ErrorRates
{
    private const double Strong = 0.5;

    public static void Print(int worlds)
    {
        var neither = new TasteWorld();
        var one = neither with { Tastes = Strong };
        var both = one with { Appeals = Strong };
        var plain = new DiscoveryOptions { Mining = new() { MaxThreads = 1 } };
        double Percent(TasteWorld world, DiscoveryOptions options, Func<Discovery, bool> test) =>
            100.0
            * Enumerable
                .Range(1, worlds)
                .AsParallel()
                .Count(seed => test(world.Make(seed).Discover(options with { Seed = seed })))
            / worlds;
        void Row(string name, TasteWorld world, DiscoveryOptions options, Func<Discovery, bool> test) =>
            Console.WriteLine(
                FormattableString.Invariant(
                    $"| {name} | {Percent(world, options, test):0.0}% | {Percent(world, options with { EachSide = true }, test):0.0}% |"
                )
            );

        static bool Alarms(Discovery found) => found.Count > 0;
        Console.WriteLine($"| Worlds with any finding, of {worlds} | Crossed | Each side |\n| --- | ---: | ---: |");
        Row("Tastes on neither side", neither, plain, Alarms);
        Row("On one side", one, plain, Alarms);
        Row("On both sides", both, plain, Alarms);
        Row("Both, in both directions", both, plain with { Direction = Direction.Both }, Alarms);
        Row("Both, with 60 × 40 objects", both with { Sources = 60, Targets = 40 }, plain, Alarms);
        Row("Both, in the weights", both with { Carries = LinkValueKind.Weight }, plain, Alarms);
        Row("Both, in the ratings", both with { Carries = LinkValueKind.Rating }, plain, Alarms);
        Row(
            "Neither, with very uneven weights",
            neither with
            {
                Carries = LinkValueKind.Weight,
                WeightSpread = 2.5,
            },
            plain,
            Alarms
        );
        var confounded = both with { Planted = [3], Copying = 0.7 };
        Row("Both, within the blocks of a true cause", confounded, plain with { SourceWithin = ["s0"] }, Alarms);
        Row(
            "The same, with blocks on both sides",
            confounded,
            plain with
            {
                SourceWithin = ["s0"],
                TargetWithin = ["t0"],
            },
            Alarms
        );

        static bool Finds(Discovery found) => found.Of(found.Mmer.Rule("s0=v0", "t0=v0")).Passes;
        Console.WriteLine("\n| Worlds in which the planted pair passes | Crossed | Each side |\n| --- | ---: | ---: |");
        Row("Tastes on neither side, 1.3 times as likely", neither with { Planted = [1.3] }, plain, Finds);
        Row("On one side, 1.5 times", one with { Planted = [1.5] }, plain, Finds);
        Row("On both sides, 1.5 times", both with { Planted = [1.5] }, plain, Finds);
        Row("On both sides, 2 times", both with { Planted = [2] }, plain, Finds);
    }
}
