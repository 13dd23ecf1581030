namespace GranularRules.Data;

/// <summary>A seekable stream that stops a library which reads it and takes no cancellation token.</summary>
internal sealed class CancellableStream(Stream inner, CancellationToken cancellation) : ForwardStream
{
    public override bool CanSeek => true;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    public override int Read(Span<byte> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        return inner.Read(buffer);
    }

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);
}
