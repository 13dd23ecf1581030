namespace GranularRules.Cli.Tests;

public sealed class JupyterKernelCommandTests : IDisposable
{
    private const string Ports = """ "ip": "127.0.0.1", "shell_port": 0, "control_port": 0, "stdin_port": 0, """;
    private const string Whole = Ports + """ "iopub_port": 0, "hb_port": 0, "key": "k" """;

    private readonly TempFolder folder = new();

    private string Spec => folder.PathOf("share", "jupyter", "kernels", ".net-csharp", "kernel.json");

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Install_TwiceAndUninstall_LeavesNoKernel()
    {
        Assert.Equal(0, await InPrefixAsync("install"));
        Assert.Equal(0, await InPrefixAsync("install"));
        Assert.Contains("{connection_file}", File.ReadAllText(Spec));

        Assert.Equal(0, await InPrefixAsync("uninstall"));
        Assert.Empty(Directory.GetFileSystemEntries(folder.PathOf("share", "jupyter", "kernels")));
    }

    [Fact]
    public async Task TheExtensionForCharts_StaysUntilOurLastKernelGoes()
    {
        var extensions = folder.PathOf("share", "jupyter", "labextensions");
        await InPrefixAsync("install");
        await InPrefixAsync("install", "--name", "second");

        await InPrefixAsync("uninstall");
        Assert.Single(Directory.GetFiles(extensions, "package.json", SearchOption.AllDirectories));
        await InPrefixAsync("uninstall", "--name", "second");
        Assert.Empty(Directory.GetFileSystemEntries(extensions));
    }

    [Theory]
    [InlineData("""{ "argv": ["another"] }""")]
    [InlineData("not JSON")]
    public async Task AnotherKernel_IsOnlySetAsideWhenAsked_AndComesBack(string other)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Spec)!);
        File.WriteAllText(Spec, other);

        Assert.Equal(2, await InPrefixAsync("install"));
        Assert.Equal(2, await InPrefixAsync("uninstall"));
        Assert.Equal(0, await InPrefixAsync("install", "--name", "granular"));
        Assert.Equal(other, File.ReadAllText(Spec));

        Assert.Equal(0, await InPrefixAsync("install", "--force"));
        Assert.Equal(0, await InPrefixAsync("install", "--force"));
        Assert.NotEqual(other, File.ReadAllText(Spec));
        Assert.Equal(0, await InPrefixAsync("uninstall"));
        Assert.Equal(other, File.ReadAllText(Spec));
    }

    [Theory]
    [InlineData("..")]
    [InlineData("a/b")]
    [InlineData("")]
    public async Task Install_ANameThatJupyterRefuses_WritesNothing(string name)
    {
        Assert.Equal(2, await InPrefixAsync("install", "--name", name));
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("[1]", "is not a Jupyter connection file")]
    [InlineData("{" + Ports + "\"key\": \"k\" }", "is not a Jupyter connection file")]
    [InlineData("{" + Whole + "}", "between 1 and 65535")]
    [InlineData("{" + Whole + ", \"transport\": \"ipc\" }", "has only tcp")]
    [InlineData("{" + Whole + ", \"signature_scheme\": \"hmac-md5\" }", "signs with hmac-sha256")]
    public async Task Kernel_BadConnectionFile_IsRefused(string text, string reason)
    {
        var result = await Invocation.OfAsync(JupyterKernelCommand.Create(), folder.Write("connection.json", text));
        Assert.Equal(2, result.Code);
        Assert.Contains(reason, result.Error);
    }

    private async Task<int> InPrefixAsync(params string[] arguments) =>
        (await Invocation.OfAsync(JupyterKernelCommand.Create(), [.. arguments, "--prefix", folder.Root])).Code;
}
