using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>A message of the Jupyter protocol.</summary>
/// <param name="Route">The frames that lead a reply back to the client that asked.</param>
/// <param name="Header">Its id, type and session.</param>
/// <param name="Parent">The header of the message that it answers.</param>
/// <param name="Content">The fields that belong to its type.</param>
internal sealed record Message(IReadOnlyList<byte[]> Route, JsonObject Header, JsonObject Parent, JsonObject Content)
{
    public const string ProtocolVersion = "5.3";

    private static readonly string Session = Guid.NewGuid().ToString();

    public string Type => Header["msg_type"]?.ToString() ?? "";

    public string? Id => Header["msg_id"]?.ToString();

    /// <summary>A field of the content, or the fallback where it is absent or of another kind.</summary>
    public T Field<T>(string name, T fallback) =>
        Content[name] is JsonValue field && field.TryGetValue(out T? value) ? value : fallback;

    /// <summary>A new message that this one has caused.</summary>
    public Message Child(string type, JsonObject content)
    {
        var header = new JsonObject
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["session"] = Session,
            ["username"] = "kernel",
            ["date"] = DateTime.UtcNow.ToString(
                "yyyy-MM-ddTHH:mm:ss.ffffffZ",
                System.Globalization.CultureInfo.InvariantCulture
            ),
            ["msg_type"] = type,
            ["version"] = ProtocolVersion,
        };
        return new(Route, header, Header, content);
    }

    /// <summary>The answer to this request. Its status is "ok" unless the content has another.</summary>
    public Message Reply(JsonObject content)
    {
        content.TryAdd("status", "ok");
        return Child(Type.Replace("_request", "_reply", StringComparison.Ordinal), content);
    }
}
