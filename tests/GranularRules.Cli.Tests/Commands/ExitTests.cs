using System.CommandLine;
using System.Diagnostics;

namespace GranularRules.Cli.Tests;

public sealed class ExitTests
{
    [Fact]
    public async Task CodeOf_UnknownOption_IsTwoWithAPointerToHelp()
    {
        var result = await Invocation.OfAsync(LabCommand.Create(), "--prot", "80");

        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Contains("'--prot'", result.Error, StringComparison.Ordinal);
        Assert.Contains("granular lab --help", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Program_ArgumentThatStartsWithAnAtSign_IsNotReadAsAFile()
    {
        var start = new ProcessStartInfo(Programs.Dotnet, [typeof(Exit).Assembly.Location, "@type"])
        {
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;

        Assert.Contains(
            "'@type'",
            await process.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task CodeOf_BadArgument_IsOnePlainLine()
    {
        var result = await Throwing(
            new AggregateException(new ArgumentOutOfRangeException("ms", 8, "ms must be at most 1."))
        );

        Assert.Equal((2, "granular: ms must be at most 1."), (result.Code, result.Error.Trim()));
    }

    [Fact]
    public async Task CodeOf_Limit_IsTwo() =>
        Assert.Equal(
            2,
            (
                await Throwing(
                    Assert.Throws<LimitExceededException>(() =>
                        Examples.Toy.Mine(
                            new Thresholds(0.01, 0.01, 0.5, 0.5),
                            new MiningOptions { MaxGranules = 1 },
                            TestContext.Current.CancellationToken
                        )
                    )
                )
            ).Code
        );

    [Fact]
    public async Task CodeOf_Cancellation_Is130() =>
        Assert.Equal(130, (await Throwing(new OperationCanceledException())).Code);

    [Fact]
    public Task CodeOf_Bug_IsNotPassedOffAsBadInput() =>
        Assert.ThrowsAsync<InvalidOperationException>(() => Throwing(new InvalidOperationException()));

    private static Task<Invocation> Throwing(Exception exception)
    {
        var command = new Command("fail");
        command.SetAction(int (_) => throw exception);
        return Invocation.OfAsync(command);
    }
}
