namespace GranularRules.Cli.Tests;

/// <summary>What a user reads after a mistake in a cell.</summary>
[Trait("Category", "Slow")]
public sealed partial class CellErrorTests(CellRunner kernel) : IClassFixture<CellRunner>
{
    [Theory]
    [InlineData("List<int> list = [];\n\nlist[5]", "at line 3: list[5]")]
    [InlineData("#!time\nint[] none = [];\nvar first = none[0];", "at line 3: var first = none[0];")]
    [InlineData("throw new ArgumentException(\"mine\");", "at line 1")]
    [InlineData("List<int> all = [1];\nforeach (var x in all)\n  all.Add(x);", "at line 2")]
    [InlineData("List<int> all = [1];\nforeach (var x in all) {\n  all.Add(x);\n  continue;\n}", "at line 2")]
    [InlineData("try {\n  int.Parse(\"x\");\n} finally {\n  toy.ToString();\n}", "at line 2")]
    [InlineData("Parallel.For(0, 1, i => {\n  i++;\n  int.Parse(\"x\");\n});", "in a lambda, line 3", "at line 1")]
    [InlineData(
        "async Task Outer() {\nawait Task.Yield();\nint Inner() => int.Parse(\"x\");\n  Inner();\n}\nawait Outer();",
        "in Inner, line 3",
        "in Outer, line 4",
        "at line 6"
    )]
    public void OwnMistake_ShowsTheLinesAndFunctions(string code, params string[] frames) =>
        AssertFrames(kernel.Run(code), frames);

    [Fact]
    public void OwnMistake_InCodeThatTheJitHasOptimised_IsStillPlaced()
    {
        kernel.Run(
            """
            var a = new int[10];
            int At(int i) => a[i];
            int Sum(int i, int j)
            {
                var sum = a[i];
                sum += At(j);
                return sum + a[1];
            }
            """
        );
        var cell = $"of cell [{kernel.Count}]";

        // A second is far longer than the JIT waits before it optimises a busy function.
        static string Hot(string last) =>
            $"""
                var clock = System.Diagnostics.Stopwatch.StartNew();
                for (var i = 0; ; i = clock.ElapsedMilliseconds < 1000 ? 0 : 10)
                    {last};
                """;

        AssertFrames(kernel.Run(Hot("Sum(0, i)")), $"in At, line 2 {cell}", $"in Sum, line 6 {cell}", "at line 3");
        AssertFrames(kernel.Run(Hot("Sum(i, 0)")), $"in Sum, line 5 {cell}", "at line 3");
        AssertFrames(kernel.Run(Hot("{ a[0]++;\n a[i]++;\n a[i / 2]++; }")), "at line 4");
    }

    [Theory]
    [InlineData("toy.Mine(0.4, 0.3, 20/100, 1)", "ArgumentOutOfRangeException: sc is 0")]
    [InlineData("toy.Rule(null, \"x\")", "ArgumentNullException")]
    [InlineData("MmerLoader.LoadJoined(\"none.csv\", \"a\", \"b\")", "LoadException: none.csv")]
    public void Refusal_OfTheLibrary_HasNoTrace(string code, string start)
    {
        var error = kernel.Run(code);

        Assert.StartsWith(start, error);
        AssertFrames(error);
    }

    [Fact]
    public void ArgumentException_ThatOnlyPassesThroughTheLibrary_ShowsItsFrames()
    {
        var error = kernel.Run("AttributeColumn.Ordinary(\"a\", new[] { \"x\" }.Select(text => text.Substring(5)))");

        Assert.Matches(@"(?s)^ArgumentOutOfRange.*in a lambda.*in GranularRules\..*at line 1", error);
    }

    [Fact]
    public void FailedCell_KeepsEarlierValues_OfWhatItDidNotReach()
    {
        kernel.Run("var reached = 3; var rules = toy.Mine(0.4, 0.3, 0.6, 0.5); var (n, m) = (7, 8);");
        const string Refused = "var reached = 0; var rules = toy.Mine(8, 0.3, 0.6, 0.5); var (n, m) = (1, 2);";

        Assert.Contains("`rules` keeps its earlier value.", kernel.Run(Refused));
        kernel.Run(Refused);
        Assert.Equal("0 420 7 8", kernel.Run("$\"{reached} {rules.Count} {n} {m}\""));
    }

    [Fact]
    public void VariableThatWasNeverSet_NamesTheCellThatFailed()
    {
        Assert.DoesNotContain("keeps", kernel.Run("var fresh = toy.Mine(8, 0.3, 0.6, 0.5);"));
        var blame = $"`fresh` was never set, as cell [{kernel.Count}] failed.";

        Assert.Contains(blame, kernel.Run("fresh.Count"));
        kernel.Run("fresh = toy.Mine(0.4, 0.3, 0.6, 0.5);");
        Assert.DoesNotContain("never set", kernel.Run("fresh[1000]"));
    }

    private static void AssertFrames(string error, params string[] starts)
    {
        var frames = error.Split('\n').Where(line => line.StartsWith("   ", StringComparison.Ordinal)).ToList();
        Assert.True(frames.Count == starts.Length, error);
        Assert.All(starts.Zip(frames), pair => Assert.StartsWith(pair.First, pair.Second.Trim()));
    }
}
