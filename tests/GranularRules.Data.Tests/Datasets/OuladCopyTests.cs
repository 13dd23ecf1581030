using System.Text;

namespace GranularRules.Data.Tests;

/// <summary>Some hosts serve OULAD with a question mark for each missing value.</summary>
[Trait("Category", "Slow")]
public sealed class OuladCopyTests
{
    [Fact]
    public void AsOfficial_QuestionMarksAndOtherQuoting_AreUndone() =>
        Assert.Equal(
            "\"a\",\"\",\"\"\r\n\"b?\",\"1\",\"\"\r\n",
            Encoding.UTF8.GetString(Oulad.AsOfficial([.. "a,?,\"?\"\n\"b?\",1,\n"u8]))
        );

    [Fact]
    public async Task Fetch_CopyWithQuestionMarks_IsAcceptedUnlessAValueDiffers()
    {
        var real = Checkout.RealData("oulad");
        var official = File.ReadAllText(Path.Combine(real, "studentInfo.csv"));
        var marked = official.Replace("\"\"", "?", StringComparison.Ordinal).ReplaceLineEndings("\n");
        using var folder = new TempFolder();
        File.Copy(Path.Combine(real, "courses.csv"), folder.PathOf("courses.csv"));
        Task<Dictionary<string, byte[]>> Fetch(string students)
        {
            folder.Write("studentInfo.csv", students);
            var options = new DatasetOptions
            {
                Folders = [folder.Root],
                CacheFolder = folder.PathOf("cache"),
                Offline = true,
            };
            return Oulad.Source.FetchAsync(options, TestContext.Current.CancellationToken);
        }

        Assert.Equal(official, Encoding.UTF8.GetString((await Fetch(marked))["studentInfo.csv"]));
        await Assert.ThrowsAsync<DatasetUnavailableException>(() =>
            Fetch(marked.Replace("Wales", "Whales", StringComparison.Ordinal))
        );
    }
}
