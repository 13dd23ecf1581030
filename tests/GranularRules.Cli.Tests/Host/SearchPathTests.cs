using GranularRules.Interactive;

namespace GranularRules.Cli.Tests;

public sealed class SearchPathTests
{
    [Theory]
    [InlineData("jupyter-lab.exe")]
    [InlineData("jupyter-lab.cmd")]
    [InlineData("jupyter-lab.bat")]
    public void Find_OnWindows_TakesAProgramOrAScript(string file)
    {
        using var folder = new TempFolder();
        var program = folder.Write(file, "");
        var shellScript = folder.Write("jupyter-lab", "");

        Assert.Equal(program, SearchPath.Find("jupyter-lab", _ => folder.Root, isWindows: true));
        Assert.Equal(shellScript, SearchPath.Find("jupyter-lab", _ => folder.Root, isWindows: false));
    }
}
