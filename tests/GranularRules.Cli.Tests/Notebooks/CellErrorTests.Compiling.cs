namespace GranularRules.Cli.Tests;

public sealed partial class CellErrorTests
{
    [Fact]
    public void Cell_IsCompiledOptimised()
    {
        const string Ask = """
            "unoptimised " + System.Reflection.Assembly.GetExecutingAssembly().GetCustomAttributes(false)
                .OfType<System.Diagnostics.DebuggableAttribute>().Single().IsJITOptimizerDisabled
            """;

        Assert.Equal("unoptimised False", kernel.Run(Ask));
    }

    [Theory]
    [InlineData("var q = 1;\nif (q > 0) { q++; var w = nonesuch; }", "(2,27): error CS0103")]
    [InlineData("int F() {\n  if (toy is null) return 1;\n}", "(1,5): error CS0161")]
    [InlineData("var q = 1\nq++;", "(1,10): error CS1002")]
    public void CompileError_HasTheUsersLineAndColumn(string code, string start) =>
        Assert.StartsWith(start, kernel.Run(code));

    [Fact]
    public void Marks_InEveryKindOfStatementAndMember_ChangeNoResult()
    {
        const string Code = """"
            struct Pair(int x) { public readonly int X => x; public int this[int i] => i * x; }
            record Box(int N) { public int Twice { get => 2 * N; } public static Box operator -(Box b) => new(-b.N); }
            IEnumerable<int> Two() { yield return 1; foreach (var i in new[] { 2 }) yield return i; }
            ref int First(int[] all) { return ref all[0]; }
            bool Try(out int n) { Span<int> s = stackalloc int[1];
                again: if (++s[0] < 3) goto again; n = s[0]; return true; }
            string Name(int n) { switch (n) { case 1: return "one";
                default: { do n--; while (n > 5); break; } } return $"{n}"; }
            if (!Try(out var three)) throw null; else if (three < 0) three = 0; // A comment ends the line.
            const string Raw = """
                a
                  b
                """;
            System.Linq.Expressions.Expression<Func<int>> tree = () => 4;
            Func<int> block = static () => { int F() { try { return 5; } finally { } } return F(); };
            $"{new Pair(2)[3]} {(-new Box(1)).Twice} {Two().Sum()} {First([9])} {three} {Name(9)} {Raw.Length} "
                + $"{tree.Compile()()} {block()} {Two().Sum(i => { return i; })}"
            """";

        Assert.Equal("6 -2 3 9 3 5 5 4 5 3", kernel.Run(Code));
    }

    [Theory]
    [InlineData("3/5", "integer division")]
    [InlineData("60", "for 60%, write 0.6")]
    [InlineData("2.0/5", "Not yet. You left out")]
    [InlineData("3.0/5", "Right.")]
    public void ExerciseCheck_NamesASlipInWritingAShare(string answer, string words)
    {
        kernel.Run($"#load \"{Checkout.PathOf("notebooks", "setup", "checks", "05.csx")}\"");
        kernel.Run("GranularRules.Interactive.KernelSetup.Register();");

        Assert.Contains(words, kernel.Run($"CheckCounts({answer}, 0.5);"));
    }
}
