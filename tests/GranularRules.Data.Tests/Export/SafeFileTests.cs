namespace GranularRules.Data.Tests;

public sealed class SafeFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Write_ThatFailsMidway_NamesTheFile_AndKeepsTheEarlierOne()
    {
        using var place = new TempFolder();
        var path = place.Write("rules.csv", "earlier");

        var error = Assert.Throws<IOException>(() =>
            SafeFile.Write(path, _ => throw new IOException("No space left on device"))
        );

        Assert.Equal($"Cannot save '{path}'. No space left on device. Any earlier file is unchanged.", error.Message);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(place.Root))));
    }

    [Fact]
    public void Save_RulesThatFailHalfway_LeaveTheEarlierFileAndNoDraft()
    {
        var failing = AwkwardRules.ToyRules.Select(
            (rule, i) => i < 400 ? rule : throw new OperationCanceledException()
        );
        var path = folder.Write("rules", "earlier");
        foreach (
            var save in new Action[]
            {
                () => failing.SaveCsv(path),
                () => failing.SaveXlsx(path),
                () => failing.SaveLatex(path),
            }
        )
        {
            Assert.Throws<OperationCanceledException>(save);
            Assert.Equal("earlier", File.ReadAllText(path));
            Assert.Equal([path], Directory.GetFileSystemEntries(folder.Root));
        }
    }

    [Fact]
    public async Task WriteAsync_SlowWriter_LeavesOneWholeFile()
    {
        var path = folder.Write("slow.txt", "earlier");
        await SafeFile.WriteAsync(path, async stream =>
        {
            await stream.WriteAsync("first, "u8.ToArray());
            await Task.Delay(200);
            await stream.WriteAsync("second"u8.ToArray());
            await stream.DisposeAsync();
            await Task.Delay(100);
        });
        Assert.Equal("first, second", await File.ReadAllTextAsync(path, TestContext.Current.CancellationToken));
        Assert.Equal([path], Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void WriteText_MissingFolder_IsCreated()
    {
        SafeFile.WriteText(folder.PathOf("a b", "c", "d.txt"), "é");
        Assert.Equal("é"u8.ToArray(), File.ReadAllBytes(folder.PathOf("a b", "c", "d.txt")));
    }

    [Fact]
    public void WriteText_UnwritablePath_NamesIt()
    {
        var locked = new FileInfo(folder.Write("locked.txt", "earlier")) { IsReadOnly = true };
        foreach (var path in new[] { folder.Root, locked.FullName, Path.Combine(locked.FullName, "inside.txt") })
            Assert.StartsWith(
                $"Cannot save '{path}'",
                Assert.Throws<IOException>(() => SafeFile.WriteText(path, "later")).Message,
                StringComparison.Ordinal
            );
        locked.IsReadOnly = false;
        Assert.Equal("earlier", File.ReadAllText(locked.FullName));
    }

    [Fact]
    public void WriteText_EarlierFile_IsReplacedThroughALinkAndKeepsItsPermissions()
    {
        var path = folder.Write("private.txt", "earlier, and longer");
        if (OperatingSystem.IsWindows())
        {
            SafeFile.WriteText(path, "later");
        }
        else
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            SafeFile.WriteText(File.CreateSymbolicLink(folder.PathOf("link.txt"), path).FullName, "later");
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(path));
        }
        Assert.Equal("later", File.ReadAllText(path));
    }
}
