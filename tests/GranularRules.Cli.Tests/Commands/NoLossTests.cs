using System.CommandLine;
using System.Runtime.InteropServices;

namespace GranularRules.Cli.Tests;

/// <summary>What a command must never overwrite, and what it says when it cannot go on.</summary>
public sealed class NoLossTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("link.csv")]
    [InlineData("alias/buys.csv")]
    [InlineData("deep/up.csv")]
    public async Task Out_ThatLeadsToAnInput_IsRefused(string path)
    {
        Directory.CreateDirectory(folder.PathOf("real", "inner"));
        var buys = folder.PathOf("real", "buys.csv");
        File.Copy(Checkout.PathOf("data", "toy", "buys.csv"), buys);
        Link(() => File.CreateSymbolicLink(folder.PathOf("link.csv"), buys));
        Link(() => Directory.CreateSymbolicLink(folder.PathOf("alias"), "real"));
        Link(() => Directory.CreateSymbolicLink(folder.PathOf("deep"), Path.Combine("real", "inner")));
        Link(() => File.CreateSymbolicLink(folder.PathOf("real", "inner", "up.csv"), Path.Combine("..", "buys.csv")));

        var run = await MineAsync(buys, "--out", folder.PathOf(path));

        Assert.Equal(2, run.Code);
        Assert.Contains("would overwrite the input", run.Error);
        Assert.Equal(File.ReadAllText(Checkout.PathOf("data", "toy", "buys.csv")), File.ReadAllText(buys));
    }

    [Theory]
    [InlineData("real/a.ipynb", "alias")]
    [InlineData("linked/a.ipynb", "real")]
    [InlineData("real/a.ipynb", "linked")]
    public async Task Report_ThatLeadsToItsNotebook_IsRefused(string notebook, string output)
    {
        var real = Invocation.Notebook(folder.PathOf("real", "a.ipynb"), "1");
        Directory.CreateDirectory(folder.PathOf("linked"));
        Link(() => Directory.CreateSymbolicLink(folder.PathOf("alias"), "real"));
        Link(() => File.CreateSymbolicLink(folder.PathOf("linked", "a.ipynb"), real));

        var run = await Invocation.OfAsync(
            RunCommand.Create(),
            folder.PathOf(notebook),
            "--out",
            folder.PathOf(output)
        );

        Assert.Equal(2, run.Code);
        Assert.Contains("would overwrite the notebooks", run.Error);
    }

    [Fact]
    public async Task Count_IsNotBoundByTheLimitOnRules()
    {
        var run = await MineAsync(Checkout.PathOf("data", "toy", "buys.csv"), "--count", "--max-rules", "5");

        Assert.Equal((0, "420\n"), (run.Code, run.Output));
    }

    [Fact]
    public async Task OutOfMemory_IsALimit_WithWhatToChange()
    {
        var command = new Command("greedy");
        command.SetAction(_ => Parallel.For(0, 2, _ => GC.KeepAlive(new long[int.MaxValue])).IsCompleted ? 0 : 1);

        var run = await Invocation.OfAsync(command);

        Assert.Equal(2, run.Code);
        Assert.Matches("not enough memory.*--ms.*--max-rules", run.Error);
    }

    [Fact]
    public async Task OneSideWithoutATable_IsToldThatBothNeedAttributes() =>
        Assert.Contains(
            "both sides need",
            (await Invocation.OfAsync(DiscoverCommand.Create(), "--source", "a.csv", "--relation", "b.csv")).Error
        );

    [Fact]
    public async Task MultiSeparator_Space_IsASpace()
    {
        var tags = folder.Write("tags.csv", "id,tags\n1,red blue\n2,green\n");
        var links = folder.Write("links.csv", "source,target\n1,2\n");

        var run = await Invocation.OfAsync(
            DiscoverCommand.Create(),
            "--source",
            tags,
            "--target",
            tags,
            "--relation",
            links,
            "--multi",
            "tags",
            "--multi-separator",
            "space",
            "--report"
        );

        Assert.Contains("any of blue (1), green (1), red (1)", run.Error);
    }

    [Theory]
    [InlineData("OSX", "1", "Library/Application Support/Jupyter")]
    [InlineData("OSX", "off", "Library/Jupyter")]
    [InlineData("WINDOWS", "1", "LOCALAPPDATA/jupyter")]
    [InlineData("WINDOWS", null, "/APPDATA/jupyter")]
    public void KernelFolder_FollowsJupyterPlatformDirs(string system, string? setting, string ending)
    {
        string? Variable(string name) =>
            name == "JUPYTER_PLATFORM_DIRS" ? setting
            : name.EndsWith("APPDATA", StringComparison.Ordinal) ? $"/{name}"
            : null;

        Assert.EndsWith(ending, Installation.UserFolder(OSPlatform.Create(system), Variable).Replace('\\', '/'));
    }

    [Theory]
    [InlineData("\"curve_publickey\": \"abc\"", "CurveZMQ")]
    [InlineData("\"transport\": \"ipc\"", "transport ipc")]
    public void ConnectionThatTheKernelLacks_IsRefusedByName(string field, string name)
    {
        var ports = "shell control stdin iopub hb".Split(' ').Select((line, i) => $"\"{line}_port\": {i + 1}");
        var path = folder.Write(
            "kernel.json",
            $"{{\"ip\": \"127.0.0.1\", \"key\": \"k\", {string.Join(", ", ports)}, {field}}}"
        );

        Assert.Contains(name, Assert.Throws<InvalidDataException>(() => ConnectionFile.Read(path)).Message);
    }

    private static void Link(Action make)
    {
        if (Record.Exception(make) is IOException or UnauthorizedAccessException)
            Assert.Skip("This account cannot make symbolic links.");
    }

    private static Task<Invocation> MineAsync(string buys, params string[] options) =>
        Invocation.OfAsync(
            MineCommand.Create(),
            [
                "--source",
                Checkout.PathOf("data", "toy", "customers.csv"),
                "--target",
                Checkout.PathOf("data", "toy", "products.csv"),
                "--relation",
                buys,
                .. "--labels Name --ms .4 --mt .3 --sc .6 --tc .5".Split(' '),
                .. options,
            ]
        );
}
