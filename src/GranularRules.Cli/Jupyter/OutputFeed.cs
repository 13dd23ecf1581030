using System.Text;
using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>Publishes a cell's outputs in order.</summary>
/// <remarks>
/// Console text is held for a moment and sent in one piece, since Jupyter drops messages past 1,000 a second.
/// </remarks>
internal sealed class OutputFeed : IDisposable
{
    // A cell that prints more than this between two sends waits, so that unsent text cannot pile up.
    private const int MostHeld = 1 << 18;

    private static readonly TimeSpan Hold = TimeSpan.FromMilliseconds(50);

    private readonly Sockets sockets;
    private readonly Message request;
    private readonly Timer timer;
    private readonly StringBuilder held = new();
    private readonly Lock gate = new();
    private string heldStream = "";
    private int heldLength;

    public OutputFeed(Sockets sockets, Message request)
    {
        this.sockets = sockets;
        this.request = request;
        timer = new(_ => Flush(), null, Hold, Hold);
    }

    public void Publish(KernelOutput output)
    {
        if (Volatile.Read(ref heldLength) > MostHeld)
            Thread.Sleep(Hold);
        lock (gate)
        {
            var stream = output.Type == "stream" ? output.Content["name"]!.ToString() : "";
            if (stream != heldStream)
                Flush();
            heldStream = stream;
            if (stream == "")
                Send(output);
            else
                heldLength = held.Append(output.Content["text"]!.ToString()).Length;
        }
    }

    public void Flush()
    {
        lock (gate)
        {
            if (held.Length > 0)
                Send(KernelOutput.Stream(heldStream, held.ToString()));
            heldLength = held.Clear().Length;
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        Flush();
    }

    private void Send(KernelOutput output)
    {
        if (output.DisplayId is { } id)
            output.Content["transient"] = new JsonObject { ["display_id"] = id };
        if (!request.Field("silent", false))
            sockets.Publish(request, output.Type, output.Content);
    }
}
