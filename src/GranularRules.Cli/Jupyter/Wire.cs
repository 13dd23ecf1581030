using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>Messages as signed frames: the route, a delimiter, the signature, and four JSON objects.</summary>
/// <param name="key">The connection file's key. By the protocol, an empty one turns signing off.</param>
internal sealed class Wire(string key)
{
    private static readonly byte[] Delimiter = "<IDS|MSG>"u8.ToArray();

    // The default of 64 is less than some displays of JSON have.
    private static readonly JsonSerializerOptions Deep = new() { MaxDepth = 256 };

    public List<byte[]> Write(Message message)
    {
        JsonObject[] parts = [message.Header, message.Parent, [], message.Content];
        var frames = Array.ConvertAll(parts, part => JsonSerializer.SerializeToUtf8Bytes(part, Deep));
        return [.. message.Route, Delimiter, Sign(frames), .. frames];
    }

    /// <summary>The message, or null if it is malformed or its signature is wrong.</summary>
    public Message? Read(List<byte[]> frames)
    {
        var at = frames.FindIndex(frame => frame.SequenceEqual(Delimiter));
        if (at < 0 || frames.Count < at + 6)
            return null;
        var parts = frames.GetRange(at + 2, 4);
        if (key != "" && !CryptographicOperations.FixedTimeEquals(Sign(parts), frames[at + 1]))
            return null;
        return parts.ConvertAll(Parse) is [{ } header, { } parent, _, { } content]
            ? new(frames[..at], header, parent, content)
            : null;
    }

    private static JsonObject? Parse(byte[] frame)
    {
        try
        {
            return JsonNode.Parse(frame, documentOptions: new() { AllowDuplicateProperties = false }) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private byte[] Sign(IEnumerable<byte[]> parts)
    {
        if (key == "")
            return [];
        using var hash = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(key));
        foreach (var part in parts)
            hash.AppendData(part);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hash.GetHashAndReset()));
    }
}
