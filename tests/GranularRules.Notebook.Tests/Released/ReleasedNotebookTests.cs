using System.Globalization;
using System.Text.RegularExpressions;

namespace GranularRules.Notebook.Tests;

public class ReleasedNotebookTests
{
    public static TheoryData<string, string> Notebooks => [.. Release.Notebooks];

    [Theory, MemberData(nameof(Notebooks))]
    public async Task Notebook_RunsOnTodaysLibrary(string version, string name) =>
        Assert.NotEqual(0, (await Release.RunAsync(version, name)).Charts);

    [Theory, MemberData(nameof(Notebooks))]
    public async Task Notebook_OnTheRealData_GivesItsHeadlineResults(string version, string name)
    {
        Checkout.RealData("ml-100k");
        Checkout.RealData("oulad");
        var cells = (await Release.RunAsync(version, name)).Notebook.Cells;

        var headlines = File.ReadLines(Path.Combine(Release.Folder, version, "headlines.txt"))
            .Select(line => line.Split(' ', 3))
            .Where(fields => name.StartsWith(fields[0], StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(headlines);
        foreach (var headline in headlines)
        {
            var cell = cells[int.Parse(headline[1], CultureInfo.InvariantCulture) - 1];

            // 641 is not found in 1,641 or in 641.5.
            var whole = $@"(?<![\d.,]){Regex.Escape(headline[2])}(?![.,]?\d)";
            Assert.Matches(whole, Executed.Visible(Executed.RawOutputOf(cell)));
        }
    }
}
