using System.IO.Compression;

namespace GranularRules.Data;

/// <summary>Unpacks gzip, and notices where the file was cut short.</summary>
/// <remarks>
/// <see cref="GZipStream"/> takes the end of a cut file for the end of its content. So a small member of our own is
/// put after the file, and it comes out right only if all before it was whole.
/// </remarks>
internal sealed class Gzip : ForwardStream
{
    private const byte Seal = 0xA5;

    private readonly Sealed packed;
    private readonly GZipStream unpacked;
    private bool isDone;

    public Gzip(Stream stream, byte[] alreadyRead)
    {
        packed = new(stream, alreadyRead);
        unpacked = new(packed, CompressionMode.Decompress);
    }

    public override int Read(Span<byte> buffer)
    {
        if (isDone)
            return 0;
        var count = unpacked.Read(buffer);
        if (!packed.HasEnded)
            return count;
        isDone = true;
        var isWhole = count == 1 && buffer[0] == Seal && unpacked.ReadByte() < 0;
        return isWhole ? 0 : throw new InvalidDataException("It ends too soon.");
    }

    protected override void Dispose(bool disposing)
    {
        unpacked.Dispose();
        packed.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>The file's bytes, and then the seal in a read of its own.</summary>
    private sealed class Sealed(Stream stream, byte[] alreadyRead) : ForwardStream
    {
        private ReadOnlyMemory<byte> pending = alreadyRead;

        public bool HasEnded { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            if (pending.IsEmpty && !HasEnded)
            {
                if (stream.Read(buffer) is > 0 and var read)
                    return read;
                HasEnded = true;
                pending = PackedSeal();
            }
            var count = Math.Min(buffer.Length, pending.Length);
            pending.Span[..count].CopyTo(buffer);
            pending = pending[count..];
            return count;
        }

        private static byte[] PackedSeal()
        {
            var bytes = new MemoryStream();
            using (var member = new GZipStream(bytes, CompressionLevel.Fastest))
                member.WriteByte(Seal);
            return bytes.ToArray();
        }
    }
}
