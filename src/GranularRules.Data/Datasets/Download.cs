using System.Net;

namespace GranularRules.Data;

/// <summary>Copies an address to a file, with progress, and gives up when nothing arrives for a while.</summary>
internal static class Download
{
    public static async Task ToFileAsync(
        Uri address,
        string path,
        string task,
        DatasetOptions options,
        CancellationToken cancellationToken
    )
    {
        cancellationToken = LongCalls.Token(cancellationToken);
        using var client = new HttpClient(HandlerFor(address)) { Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("GranularRules");
        using var stall = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        try
        {
            stall.CancelAfter(options.StallTimeout);
            using var response = await client
                .GetAsync(address, HttpCompletionOption.ResponseHeadersRead, stall.Token)
                .ConfigureAwait(false);
            if (response.StatusCode != HttpStatusCode.OK)
                throw new HttpRequestException(
                    $"The server answered {(int)response.StatusCode} {response.ReasonPhrase}."
                );

            var length = response.Content.Headers.ContentLength;
            using var meter = new ProgressMeter(task, length ?? long.MaxValue, options.Progress);
            using var body = await response.Content.ReadAsStreamAsync(stall.Token).ConfigureAwait(false);
            using var file = File.Create(path);
            var buffer = new byte[1 << 16];
            while (await body.ReadAsync(buffer, stall.Token).ConfigureAwait(false) is > 0 and var count)
            {
                await file.WriteAsync(buffer.AsMemory(0, count), cancellationToken).ConfigureAwait(false);
                meter.Advance(count);
                stall.CancelAfter(options.StallTimeout);
            }
        }
        catch (OperationCanceledException error) when (!cancellationToken.IsCancellationRequested)
        {
            throw new TimeoutException(
                FormattableString.Invariant($"It stalled: nothing arrived for {options.StallTimeout.TotalSeconds} s."),
                error
            );
        }
        catch (HttpRequestException error)
            when (error.GetBaseException() is var cause
                && !error.Message.Contains(cause.Message, StringComparison.Ordinal)
            )
        {
            // .NET only says "see inner exception", which is where an expired certificate is named.
            var step =
                error.HttpRequestError == HttpRequestError.SecureConnectionError
                    ? "The secure connection failed"
                    : "The request failed";
            throw new HttpRequestException($"{step}: {cause.Message}", error);
        }
        catch (HttpIOException error)
        {
            throw new IOException("It was cut off before the end.", error);
        }
    }

    // A campus proxy often asks for the login of whoever is at the machine. The server itself never gets it.
    public static SocketsHttpHandler HandlerFor(Uri address) =>
        new() { UseProxy = !address.IsLoopback, DefaultProxyCredentials = CredentialCache.DefaultCredentials };
}
