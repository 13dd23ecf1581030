using System.Text.Json;

namespace GranularRules.Cli;

/// <summary>Where Jupyter tells a kernel to listen, and the key that signs their messages.</summary>
internal sealed record ConnectionFile(
    string Ip,
    int ShellPort,
    int ControlPort,
    int StdinPort,
    int IopubPort,
    int HbPort,
    string Key,
    string Transport = "tcp",
    string SignatureScheme = "hmac-sha256",
    string? CurvePublickey = null,
    string? CurveSecretkey = null
)
{
    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectRequiredConstructorParameters = true,
        RespectNullableAnnotations = true,
    };

    public static ConnectionFile Read(string path)
    {
        var file = Parse(path);
        int[] ports = [file.ShellPort, file.ControlPort, file.StdinPort, file.IopubPort, file.HbPort];
        if (file.Transport != "tcp")
            throw new InvalidDataException(
                $"{path} asks for the transport {file.Transport}. This kernel has only tcp."
            );
        if (file.SignatureScheme != "hmac-sha256")
            throw new InvalidDataException(
                $"{path} asks for {file.SignatureScheme}. This kernel signs with hmac-sha256."
            );
        if (!string.IsNullOrEmpty(file.CurvePublickey + file.CurveSecretkey))
            throw new InvalidDataException(
                $"{path} asks for CurveZMQ encryption, which this kernel lacks. Turn off Jupyter's "
                    + "transport_encryption."
            );
        if (ports.Any(port => port is < 1 or > 65535))
            throw new InvalidDataException($"{path} names a port that is not between 1 and 65535.");
        return file;
    }

    private static ConnectionFile Parse(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<ConnectionFile>(File.ReadAllText(path), Format)
                ?? throw new JsonException("It is empty.");
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"{path} is not a Jupyter connection file. {error.Message}", error);
        }
    }
}
