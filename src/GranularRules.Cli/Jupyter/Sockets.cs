using System.Net.Sockets;
using System.Text.Json.Nodes;
using NetMQ;
using NetMQ.Sockets;

namespace GranularRules.Cli;

/// <summary>The three sockets on which a kernel and one client talk. Outputs go to all clients, on a fourth.</summary>
internal enum Line
{
    Shell,
    Control,
    Stdin,
}

/// <summary>
/// The kernel's five sockets. They belong to the thread that calls <see cref="Run"/>, and any thread may send.
/// </summary>
internal sealed class Sockets : IDisposable
{
    private readonly Dictionary<Line, RouterSocket> lines = Enum.GetValues<Line>()
        .ToDictionary(line => line, _ => new RouterSocket());
    private readonly PublisherSocket outputs = new();
    private readonly RouterSocket heartbeat = new();
    private readonly NetMQQueue<Action> outbox = new();
    private readonly NetMQPoller poller = [];
    private readonly Lock gate = new();
    private readonly Wire wire;
    private bool isClosed;

    public Sockets(ConnectionFile connection)
    {
        wire = new(connection.Key);
        Bind(lines[Line.Shell], connection.Ip, connection.ShellPort);
        Bind(lines[Line.Control], connection.Ip, connection.ControlPort);
        Bind(lines[Line.Stdin], connection.Ip, connection.StdinPort);
        Bind(outputs, connection.Ip, connection.IopubPort);
        Bind(heartbeat, connection.Ip, connection.HbPort);
    }

    /// <summary>Hands each well-signed message to <paramref name="receive"/>, until <see cref="Stop"/>.</summary>
    public void Run(Action<Line, Message> receive)
    {
        foreach (var (line, socket) in lines)
        {
            socket.ReceiveReady += (_, _) =>
            {
                if (wire.Read(socket.ReceiveMultipartBytes()) is { } message)
                    receive(line, message);
            };
            poller.Add(socket);
        }
        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartMessage(heartbeat.ReceiveMultipartMessage());
        outbox.ReceiveReady += (_, _) => outbox.Dequeue()!.Invoke();
        poller.Add(heartbeat);
        poller.Add(outbox);
        poller.Run();
    }

    public void Send(Line line, Message message) => Post(lines[line], message);

    /// <summary>Tells every client of something that a request has caused.</summary>
    public void Publish(Message request, string type, JsonObject content) =>
        Post(outputs, request.Child(type, content) with { Route = [System.Text.Encoding.UTF8.GetBytes(type)] });

    /// <summary>Ends <see cref="Run"/>, after the messages that are waiting have gone.</summary>
    public void Stop() => Enqueue(poller.StopAsync);

    /// <summary>Closes the sockets, and waits half a second at most for their last messages to leave.</summary>
    public void Dispose()
    {
        lock (gate)
            isClosed = true;
        poller.Dispose();
        outbox.Dispose();
        foreach (var socket in lines.Values)
            socket.Dispose();
        outputs.Dispose();
        heartbeat.Dispose();
        NetMQConfig.Cleanup(block: true);
    }

    private static void Bind(NetMQSocket socket, string ip, int port)
    {
        // Past its usual limit of 1,000 waiting messages, a socket would drop a cell's outputs.
        socket.Options.SendHighWatermark = 0;
        socket.Options.Linger = TimeSpan.FromSeconds(0.5);

        // Jupyter comes back under the same name after a page is reloaded.
        if (socket is RouterSocket)
            socket.Options.RouterHandover = true;
        try
        {
            socket.Bind($"tcp://{ip}:{port}");
        }
        catch (Exception error) when (error is NetMQException or SocketException)
        {
            throw new IOException($"The kernel cannot listen on {ip}:{port}. {error.Message}", error);
        }
    }

    private void Post(NetMQSocket socket, Message message)
    {
        var frames = wire.Write(message);
        Enqueue(() => socket.SendMultipartBytes(frames));
    }

    /// <remarks>A cell that cannot be stopped may go on writing after a shutdown.</remarks>
    private void Enqueue(Action action)
    {
        lock (gate)
        {
            if (!isClosed)
                outbox.Enqueue(action);
        }
    }
}
