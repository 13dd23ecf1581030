namespace GranularRules.Data;

/// <summary>Reads the toy MMER from the first data folder that has it, or else from the built-in copy.</summary>
internal static class ToyFiles
{
    public static Mmer Read(IEnumerable<string> dataFolders)
    {
        var folder = dataFolders
            .Select(data => Path.Combine(data, "toy"))
            .FirstOrDefault(toy => File.Exists(Path.Combine(toy, "customers.csv")));
        TableSource Table(string file) =>
            folder is null ? BuiltIn(file) : TableSource.FromFile(Path.Combine(folder, file));
        return MmerLoader
            .Load(
                Table("customers.csv"),
                Table("products.csv"),
                Table("buys.csv"),
                new()
                {
                    Name = "Toy",
                    Verb = "buy",
                    SourceName = "customers",
                    TargetName = "products",
                    Labels = ["Name"],
                }
            )
            .Mmer;
    }

    private static TableSource BuiltIn(string file) => TableSource.FromText(Resources.Text($"toy/{file}"), file);
}
