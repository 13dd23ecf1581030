using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace GranularRules.Data.Tests;

/// <summary>
/// An HTTP server on a free loopback port that gives every request the same answer, well formed or not.
/// </summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stop = new();
    private int requests;

    /// <summary>
    /// Sends <paramref name="answer"/>, then hangs up or, with <paramref name="stall"/>, falls silent.
    /// </summary>
    public LoopbackServer(byte[] answer, bool stall = false, X509Certificate2? certificate = null)
    {
        listener.Start();
        Address = new($"http{(certificate is null ? "" : "s")}://{listener.LocalEndpoint}/sample.zip");
        _ = Task.Run(async () =>
        {
            while (true)
            {
                using var client = await listener.AcceptTcpClientAsync(stop.Token);
                if (certificate is not null)
                {
                    // No client accepts a test's certificate, so the talk ends there.
                    await using var secure = new SslStream(client.GetStream());
                    await secure.AuthenticateAsServerAsync(certificate);
                    continue;
                }
                using var reader = new StreamReader(client.GetStream());
                while (await reader.ReadLineAsync(stop.Token) is { Length: > 0 } line)
                    Interlocked.Add(ref requests, line.StartsWith("GET ", StringComparison.Ordinal) ? 1 : 0);
                await client.GetStream().WriteAsync(answer, stop.Token);
                await Task.Delay(stall ? Timeout.Infinite : 0, stop.Token);
            }
        });
    }

    public Uri Address { get; }

    public int Requests => requests;

    public static byte[] Answer(byte[] body, string status = "200 OK") =>
        [
            .. Encoding.ASCII.GetBytes(
                $"HTTP/1.1 {status}\r\nContent-Length: {body.Length}\r\nConnection: close\r\n\r\n"
            ),
            .. body,
        ];

    public void Dispose()
    {
        stop.Cancel();
        listener.Dispose();
        stop.Dispose();
    }
}
