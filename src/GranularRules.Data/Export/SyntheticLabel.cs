using Microsoft.Data.Analysis;

namespace GranularRules.Data;

/// <summary>Says that rows are of synthetic data, where their released columns have no room to.</summary>
internal static class SyntheticLabel
{
    public const string Words =
        "This data is synthetic: it is generated or made up, and is no evidence about the world.";

    /// <summary>
    /// The file beside a CSV file that holds the label. A line in the file itself would become a row.
    /// </summary>
    public static string PathBeside(string csv) => csv + ".synthetic.txt";

    /// <summary>Writes the label beside a file, or removes one of ours that an earlier save left there.</summary>
    public static void Update(string csv, IEnumerable<Mmer> data)
    {
        var path = PathBeside(csv);
        string[] synthetic = [.. data.Where(mmer => mmer.IsSynthetic).Select(mmer => mmer.ToString()).Distinct()];
        if (synthetic.Length > 0)
            SafeFile.WriteText(path, string.Join('\n', [Words, .. synthetic, ""]));
        else if (File.Exists(path) && File.ReadLines(path).FirstOrDefault() == Words)
            File.Delete(path);
    }
}

/// <summary>A DataFrame that says so when it is printed or displayed.</summary>
[Shared]
internal sealed class SyntheticFrame(IEnumerable<DataFrameColumn> columns) : DataFrame(columns)
{
    public override string ToString() => $"{base.ToString()}{SyntheticLabel.Words}";
}
