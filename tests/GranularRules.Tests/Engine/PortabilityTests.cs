using System.Diagnostics;
using System.Numerics;
using System.Runtime.Intrinsics.X86;

namespace GranularRules.Tests;

/// <summary>
/// Instruction sets are fixed when a process starts, so each is tried in a child process that runs
/// <see cref="Digest_ThisProcess_IsTheSameOnOneThread"/>.
/// </summary>
[Trait("Category", "Slow")]
public class PortabilityTests
{
    private const string ReportVariable = "GRANULAR_TEST_DIGEST_FILE";
    private static readonly Lazy<string> Digest = new(() => EngineCases.Digest(new()));

    [Fact]
    public void Digest_ThisProcess_IsTheSameOnOneThread()
    {
        Assert.Equal(Digest.Value, EngineCases.Digest(new() { MaxThreads = 1 }));
        if (Environment.GetEnvironmentVariable(ReportVariable) is { } path)
            File.WriteAllLines(
                path,
                [
                    Digest.Value,
                    $"avx512={Avx512F.IsSupported} avx2={Avx2.IsSupported} "
                        + $"vectors={Vector.IsHardwareAccelerated} cores={Environment.ProcessorCount}",
                ]
            );
    }

    [Theory]
    [InlineData("DOTNET_EnableAVX512", "0", "avx512=False")]
    [InlineData("DOTNET_EnableAVX2", "0", "avx2=False")]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", "vectors=False")]
    [InlineData("DOTNET_PROCESSOR_COUNT", "7", "cores=7")]
    public async Task Mine_OtherCpu_GivesIdenticalRules(string variable, string value, string effect)
    {
        using var folder = new TempFolder();
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [
                typeof(PortabilityTests).Assembly.Location,
                "-method",
                $"*.{nameof(Digest_ThisProcess_IsTheSameOnOneThread)}",
            ]
        )
        {
            RedirectStandardOutput = true,
            Environment = { [variable] = value, [ReportVariable] = folder.PathOf("digest.txt") },
        };
        using var child = Process.Start(start)!;
        var output = await child.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await child.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.True(child.ExitCode == 0, output);
        var report = await File.ReadAllLinesAsync(folder.PathOf("digest.txt"), TestContext.Current.CancellationToken);
        Assert.Contains(effect, report[1], StringComparison.Ordinal);
        Assert.Equal(Digest.Value, report[0]);
    }
}
