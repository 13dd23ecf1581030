using System.IO.Compression;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace GranularRules.Data.Tests;

/// <summary>Finding and downloading, on a made-up data set whose address is a loopback server.</summary>
public sealed class DatasetSourceTests : IDisposable
{
    private static readonly string Content = string.Join('\n', Enumerable.Range(0, 30_000));

    private readonly TempFolder folder = new();

    private DatasetOptions Options =>
        new()
        {
            Folders = [folder.PathOf("first"), folder.PathOf("second")],
            CacheFolder = folder.PathOf("cache"),
            Offline = false,
        };

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Fetch_Download_IsVerifiedReportedAndCached()
    {
        using var server = new LoopbackServer(LoopbackServer.Answer(Zip(Content)));
        var progress = new Shares();

        Assert.Equal(Content, await FetchAsync(server, Options with { Progress = progress }));
        Assert.Equal(Content, await FetchAsync(server, Options with { Offline = true }));

        Assert.Equal(1, server.Requests);
        Assert.Equal(["sample.zip"], Directory.GetFiles(Options.CacheFolder).Select(Path.GetFileName));
        Assert.Equal(progress.Order(), progress);
        Assert.InRange(progress[0], 0.01, 0.99);
        Assert.Equal(1, progress[^1]);
    }

    [Theory]
    [InlineData("202 Accepted")]
    [InlineData("206 Partial Content")]
    public async Task Fetch_AnyStatusBut200_IsAFailure(string status)
    {
        using var server = new LoopbackServer(LoopbackServer.Answer(Zip(Content), status));

        var error = await Assert.ThrowsAsync<DatasetUnavailableException>(() => FetchAsync(server, Options));

        Assert.All([status, "save it as data/sample.zip", "GRANULAR_MIRROR"], part =>
            Assert.Contains(part, error.Message)
        );
    }

    [Fact]
    public async Task Fetch_ExpiredCertificate_IsNamed_AndAMirrorServesInstead()
    {
        using var key = ECDsa.Create();
        var request = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256);
        using var expired = request.CreateSelfSigned(DateTimeOffset.Now.AddDays(-9), DateTimeOffset.Now.AddDays(-2));
        using var usable = X509CertificateLoader.LoadPkcs12(expired.Export(X509ContentType.Pkcs12), null);
        using var official = new LoopbackServer([], certificate: usable);
        using var mirror = new LoopbackServer(LoopbackServer.Answer(Zip(Content)));

        var error = await Assert.ThrowsAsync<DatasetUnavailableException>(() => FetchAsync(official, Options));

        Assert.Matches("secure connection failed.*certificate.*save it as data/sample.zip", error.Message);
        Assert.Equal(
            Content,
            await FetchAsync(official, Options with { MirrorFolder = $"{new Uri(mirror.Address, "/")}" })
        );
        Assert.Equal(1, mirror.Requests);
    }

    [Theory]
    [InlineData("cut off")]
    [InlineData("checksum")]
    [InlineData("404")]
    [InlineData("not a whole zip")]
    [InlineData("a.txt is missing")]
    public async Task Fetch_BadDownload_SaysWhyAndCachesNothing(string cause)
    {
        using var server = new LoopbackServer(
            cause switch
            {
                "cut off" => LoopbackServer.Answer(Zip(Content))[..^1000],
                "checksum" => LoopbackServer.Answer(Zip("edited")),
                "404" => LoopbackServer.Answer([], "404 Not Found"),
                "not a whole zip" => LoopbackServer.Answer("<html>Please sign in</html>"u8.ToArray()),
                _ => LoopbackServer.Answer(Zip(Content, "other.txt")),
            }
        );
        var error = await Assert.ThrowsAsync<DatasetUnavailableException>(() => FetchAsync(server, Options));
        Assert.Contains(cause, error.Message);
        Assert.Contains("GRANULAR_DATA", error.Message);
        Assert.Empty(Directory.GetFiles(Options.CacheFolder));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    public async Task Fetch_Stall_GivesUp(int bytesSent)
    {
        using var server = new LoopbackServer(LoopbackServer.Answer(Zip(Content))[..bytesSent], stall: true);
        var error = await Assert.ThrowsAsync<DatasetUnavailableException>(() =>
            FetchAsync(server, Options with { StallTimeout = TimeSpan.FromSeconds(0.5) })
        );
        Assert.Contains("stalled", error.Message);
        Assert.Empty(Directory.GetFiles(Options.CacheFolder));
    }

    [Fact]
    public async Task Fetch_Cancelled_IsNotAnAbsence()
    {
        using var server = new LoopbackServer([], stall: true);
        using var cancel = new CancellationTokenSource(TimeSpan.FromSeconds(0.2));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Datasets.MovieLensOrStandInAsync(Options with { Mirror = server.Address }, cancel.Token)
        );
    }

    [Fact]
    public async Task Fetch_TwoAtOnce_BothSucceed()
    {
        using var server = new LoopbackServer(LoopbackServer.Answer(Zip(Content)));
        Assert.Equal([Content, Content], await Task.WhenAll(FetchAsync(server, Options), FetchAsync(server, Options)));
        Assert.Single(Directory.GetFiles(Options.CacheFolder));
    }

    [Fact]
    public async Task Fetch_Offline_AsksNoServer()
    {
        using var server = new LoopbackServer(LoopbackServer.Answer(Zip(Content)));
        var error = await Assert.ThrowsAsync<DatasetUnavailableException>(() =>
            FetchAsync(server, Options with { Offline = true })
        );
        Assert.Contains("GRANULAR_OFFLINE", error.Message);
        Assert.DoesNotContain(folder.Root, error.Message);
        Assert.Equal(0, server.Requests);
    }

    [Theory]
    [InlineData("first/sample/a.txt")]
    [InlineData("first/sample/sample/a.txt")]
    [InlineData("second/a.txt")]
    [InlineData("second/sample.zip")]
    [InlineData("second/official.zip")]
    public async Task Fetch_LocalCopy_NeedsNoDownload(string path)
    {
        using var server = new LoopbackServer([]);
        Put(path, Content);
        Assert.Equal(Content, await FetchAsync(server, Options));
        Assert.Equal(0, server.Requests);
    }

    [Fact]
    public async Task Fetch_EditedCopy_IsRefusedByNameAndKept()
    {
        using var server = new LoopbackServer([]);
        Put("first/sample/a.txt", "edited");
        Put("second/sample/a.txt", Content);
        var error = await Assert.ThrowsAsync<DatasetUnavailableException>(() => FetchAsync(server, Options));
        Assert.Contains($"a.txt in '{folder.PathOf("first", "sample")}' is not the official one", error.Message);
        Assert.Equal("edited", File.ReadAllText(folder.PathOf("first", "sample", "a.txt")));
    }

    [Theory]
    [InlineData("cache/sample.zip/a folder is in the way.txt")]
    [InlineData("cache")]
    public async Task Fetch_CacheCannotTakeTheDownload_StillGivesTheFiles(string obstacle)
    {
        using var server = new LoopbackServer(LoopbackServer.Answer(Zip(Content)));
        Put(obstacle, "kept");

        Assert.Equal(Content, await FetchAsync(server, Options));
        Assert.Equal(
            [Path.GetFullPath(folder.PathOf(obstacle))],
            Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories)
        );
    }

    [Fact]
    public void Download_OffersTheUsersLoginToAProxyOnly()
    {
        using var handler = Download.HandlerFor(MovieLens.Source.Address);

        Assert.True(handler.UseProxy);
        Assert.Same(System.Net.CredentialCache.DefaultCredentials, handler.DefaultProxyCredentials);
        Assert.Null(handler.Credentials);
    }

    [Fact]
    public async Task Fetch_DamagedCache_IsReplaced()
    {
        using var server = new LoopbackServer(LoopbackServer.Answer(Zip(Content)));
        Put("cache/sample.zip", "edited");
        Assert.Contains(
            "damaged",
            (
                await Assert.ThrowsAsync<DatasetUnavailableException>(() =>
                    FetchAsync(server, Options with { Offline = true })
                )
            ).Message
        );
        Assert.Equal(Content, await FetchAsync(server, Options));
        Assert.Equal(Content, await FetchAsync(server, Options with { Offline = true }));
    }

    [Fact]
    public async Task MovieLens_Unavailable_ThrowsUnlessTheStandInIsAskedFor()
    {
        using var server = new LoopbackServer(LoopbackServer.Answer([], "404 Not Found"));
        var options = Options with { Mirror = server.Address };
        var token = TestContext.Current.CancellationToken;
        await Assert.ThrowsAsync<DatasetUnavailableException>(() =>
            Datasets.MovieLensAsync(MovieLensYear.Title, options, token)
        );
        await Assert.ThrowsAsync<DatasetUnavailableException>(() => Datasets.OuladAsync(options, token));

        var standIn = await Datasets.MovieLensOrStandInAsync(options, token);
        Assert.True(standIn.IsSynthetic);
        Assert.All(["synthetic", "404", "data/ml-100k.zip"], words => Assert.Contains(words, standIn.Credit));
    }

    [Theory]
    [InlineData("1", true)]
    [InlineData("true", true)]
    [InlineData("0", false)]
    [InlineData("", false)]
    [InlineData(null, false)]
    public void IsOn_Setting_IsReadAsPeopleWriteIt(string? setting, bool expected) =>
        Assert.Equal(expected, DatasetOptions.IsOn(setting));

    [Fact]
    public void DataFolders_DeepInACheckout_AreItsOwnItsParentsAndTheCheckouts()
    {
        folder.Write("GranularNotebooks.sln", "");
        Assert.Equal(
            [folder.PathOf("a", "b", "c", "data"), folder.PathOf("a", "b", "data"), folder.PathOf("data")],
            DatasetOptions.DataFolders(folder.PathOf("a", "b", "c"))
        );
    }

    private static async Task<string> FetchAsync(LoopbackServer server, DatasetOptions options)
    {
        var checksums = new Dictionary<string, string>
        {
            ["a.txt"] = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Content))),
        };
        var source = new DatasetSource("Sample", "sample", server.Address, checksums) { OfficialZip = "official.zip" };
        return Encoding.UTF8.GetString(
            (await source.FetchAsync(options, TestContext.Current.CancellationToken))["a.txt"]
        );
    }

    private static byte[] Zip(string text, string name = "sample/a.txt")
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var writer = new StreamWriter(zip.CreateEntry(name, CompressionLevel.NoCompression).Open()))
            writer.Write(text);
        return bytes.ToArray();
    }

    private void Put(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(path))!);
        File.WriteAllBytes(
            folder.PathOf(path),
            Path.GetExtension(path) == ".zip" ? Zip(text) : Encoding.UTF8.GetBytes(text)
        );
    }

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
