namespace GranularRules.Notebook.Tests;

[Trait("Category", "Slow")]
public class HandoutTests
{
    [Fact]
    public async Task TheLecturersCommand_RemovesEverySolution_AndNothingElse()
    {
        var nbconvert = Jupyter.RequireNbconvert();
        using var home = new TempFolder();
        string Copy(string name) => home.PathOf(name + ".ipynb");
        foreach (var name in Executed.Names)
            File.Copy(Checkout.PathOf("notebooks", name + ".ipynb"), Copy(name));
        var command = File.ReadLines(Checkout.PathOf("docs", "teaching.md"))
            .Single(line => line.Contains("--inplace", StringComparison.Ordinal));
        var options = command.Replace("\"", "", StringComparison.Ordinal).Split(' ')[2..^1];

        await new Child(home.Root, Jupyter.SettingsIn(home)).RunAsync(
            nbconvert,
            [.. options, .. Executed.Names.Select(Copy)]
        );

        Assert.All(Executed.Names, name =>
        {
            var cells = Executed.Committed(name).Cells;
            var kept = cells.Where((_, i) => i == 0 || !cells[i - 1].HasTag("exercise"));
            Assert.Equal(
                kept.Select(cell => cell.Source),
                Cli.Notebook.Read(Copy(name)).Cells.Select(cell => cell.Source)
            );
        });
    }
}
