using System.Buffers;
using System.Runtime.CompilerServices;
using nietras.SeparatedValues;

namespace GranularRules.Data;

/// <summary>The rows of one block of delimited text, split by Sep. No string is made for a cell.</summary>
internal sealed class DelimitedRows : Rows
{
    private readonly TextBlock block;
    private readonly char mark;
    private readonly string separator;
    private readonly TableLog log;
    private readonly int firstLine;
    private readonly bool isPlain;

    // It opens at the first row, so that a block which is taken whole is never split.
    private SepReader reader = null!;
    private bool disposed;

    public DelimitedRows(TextBlock block, Dialect dialect, TableLog log)
    {
        this.block = block;
        this.log = log;
        firstLine = block.FirstLine;
        var text = block.Chars.AsSpan(0, block.Length);
        separator = dialect.Separator;
        mark = Disguise.Separators(text, dialect);
        isPlain = Disguise.IsPlain(text);
    }

    // Sep reads the first row ahead, and gives it the line of the second.
    public override int Line =>
        reader.Current.RowIndex == 0 ? firstLine : firstLine + reader.Current.LineNumberFrom - 1;

    public bool IsEmptyLine => reader.Current.Span.IsWhiteSpace();

    public override ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get => Cell(column);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Get(int one, int other, out ReadOnlySpan<char> first, out ReadOnlySpan<char> second)
    {
        first = Cell(one);
        second = Cell(other);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Next()
    {
        reader ??= Open();
        if (!reader.MoveNext())
            return false;
        Width = reader.Current.ColCount;
        return true;
    }

    /// <summary>
    /// The whole text and its separator, where no row has been read and no cell is quoted. Otherwise it is empty.
    /// </summary>
    public ReadOnlySpan<char> PlainText(out char separator)
    {
        separator = mark;
        return reader is null && isPlain ? block.Chars.AsSpan(0, block.Length) : [];
    }

    public override void Dispose()
    {
        if (disposed)
            return;
        disposed = true;
        if (reader is null)
            ArrayPool<char>.Shared.Return(block.Chars);
        else
            reader.Dispose();
    }

    private SepReader Open() =>
        new SepReaderOptions(new Sep(mark))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableFastFloat = true,
        }.From(new BlockReader(block));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> Cell(int column)
    {
        var cell = Cells.Trim(reader.Current[column].Span);
        return isPlain ? cell : Restore(cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private ReadOnlySpan<char> Restore(ReadOnlySpan<char> cell) =>
        Disguise.TryRestore(ref cell, separator)
            ? cell
            : throw log.Error(
                Line,
                $"Text follows the closing quote in {Cells.Quote(cell)}. "
                    + "Close each quoted cell, and write a quote inside one as \"\"."
            );

    private sealed class BlockReader(TextBlock block) : TextReader
    {
        private int position;
        private bool returned;

        public override int Read(Span<char> buffer)
        {
            var count = Math.Min(buffer.Length, block.Length - position);
            block.Chars.AsSpan(position, count).CopyTo(buffer);
            position += count;
            if (position == block.Length && !returned)
            {
                returned = true;
                ArrayPool<char>.Shared.Return(block.Chars);
            }
            return count;
        }

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        public override int Peek() => position < block.Length ? block.Chars[position] : -1;

        public override int Read()
        {
            Span<char> one = stackalloc char[1];
            return Read(one) == 1 ? one[0] : -1;
        }
    }
}
