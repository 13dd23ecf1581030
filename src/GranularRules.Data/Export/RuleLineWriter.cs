using System.Buffers.Text;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GranularRules.Data;

/// <summary>How a text format writes a rule on one line.</summary>
/// <param name="Leads">The text that comes before each of the columns of <see cref="RuleRow"/>.</param>
/// <param name="End">The text after the last column.</param>
/// <param name="Between">The text between two rules.</param>
/// <param name="Quote">Turns a granule into a field.</param>
internal sealed record LineFormat(string[] Leads, string End, string Between, Func<Granule, string> Quote);

/// <summary>Writes rules as lines of UTF-8.</summary>
/// <remarks>
/// Millions of rules share a few thousand granules and ratios. Each is formatted once, so a line is only a few copies.
/// </remarks>
internal sealed class RuleLineWriter(LineFormat format, TextWriter writer)
{
    // A sequence of rules may bring new granules without end, so what is remembered of them is bounded.
    private const int MaxRemembered = 1 << 17;

    private readonly Dictionary<Granule, Fields> targets = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<int, byte[]?[]> sconfsBySize = [];
    private readonly Dictionary<int, byte[]?[]> tconfsBySize = [];
    private readonly byte[] between = Encoding.UTF8.GetBytes(format.Between);
    private readonly byte[] beforeMatched = Encoding.UTF8.GetBytes(format.Leads[4]);
    private byte[] buffer = new byte[1 << 18];
    private int filled;
    private bool hasWritten;

    public void Write(IEnumerable<MinedRule> rules, CancellationToken cancellation)
    {
        if (rules is RuleSet set)
            WriteSet(set, cancellation);
        else
            WriteEach(rules, cancellation);
        Flush();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(ref Span<byte> room, ReadOnlySpan<byte> text)
    {
        text.CopyTo(room);
        room = room[text.Length..];
    }

    // A rule set is read without making rule objects, and its tconf is found for all rules at once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteSet(RuleSet set, CancellationToken cancellation)
    {
        var counts = set.TargetCounts(cancellation);
        var targetFields = new Fields?[set.TargetGranules.Count];
        var rule = 0;
        foreach (var run in set.Runs)
        {
            cancellation.ThrowIfStopped();
            var source = FieldsOf(set.SourceGranules[run.Source], side: 0);
            foreach (var hit in run.Hits.Span)
            {
                var target = targetFields[hit.Target] ??= FieldsOf(set.TargetGranules[hit.Target], side: 1);
                WriteLine(source, target, hit.Matched, counts[rule++]);
            }
        }
    }

    private void WriteEach(IEnumerable<MinedRule> rules, CancellationToken cancellation)
    {
        Fields? source = null;
        foreach (var rule in RuleRow.Of(rules, cancellation))
        {
            if (!ReferenceEquals(source?.Granule, rule.Source))
                source = FieldsOf(rule.Source, side: 0);
            if (targets.Count == MaxRemembered)
                targets.Clear();
            if (!targets.TryGetValue(rule.Target, out var target))
                targets[rule.Target] = target = FieldsOf(rule.Target, side: 1);
            WriteLine(source, target, rule.Matched, rule.K);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteLine(Fields source, Fields target, int matched, int k)
    {
        const int MostDigits = 10;

        var sconf = Ratio(source, matched, column: 7);
        var tconf = Ratio(target, k, column: 8);
        var most =
            between.Length
            + source.Length
            + target.Length
            + beforeMatched.Length
            + MostDigits
            + sconf.Length
            + tconf.Length;
        if (buffer.Length - filled < most)
        {
            Flush();
            if (buffer.Length < most)
                buffer = new byte[most];
        }

        var room = buffer.AsSpan(filled);
        Append(ref room, hasWritten ? between : []);
        Append(ref room, source.Text);
        Append(ref room, target.Text);
        Append(ref room, source.Size);
        Append(ref room, target.Size);
        Append(ref room, beforeMatched);
        Utf8Formatter.TryFormat(matched, room, out var digits);
        room = room[digits..];
        Append(ref room, source.Coverage);
        Append(ref room, target.Coverage);
        Append(ref room, sconf);
        Append(ref room, tconf);
        filled = buffer.Length - room.Length;
        hasWritten = true;
    }

    /// <summary>A count over a granule's size, with the text around it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte[] Ratio(Fields side, int count, int column) =>
        count < side.Ratios.Length
            ? side.Ratios[count] ??= NewRatio(side, count, column)
            : NewRatio(side, count, column);

    private byte[] NewRatio(Fields side, int count, int column) =>
        Field(column, (double)count / side.Granule.Size, end: column == 8 ? format.End : "");

    private Fields FieldsOf(Granule granule, int side)
    {
        // Granules of one size have the same ratios. Large ones seldom share a size, or a count, so theirs are not
        // kept.
        const int MostKept = 4_096;

        var bySize = side == 0 ? sconfsBySize : tconfsBySize;
        if (!bySize.TryGetValue(granule.Size, out var ratios))
        {
            ratios = new byte[]?[side == 0 && granule.Size >= MostKept ? 0 : Math.Min(granule.Size + 1, MostKept)];
            bySize[granule.Size] = ratios;
        }
        var text = Encoding.UTF8.GetBytes(format.Leads[side] + format.Quote(granule));
        return new(granule, text, Field(2 + side, granule.Size), Field(5 + side, granule.Support), ratios);
    }

    private byte[] Field(int column, double value, string end = "") =>
        Encoding.UTF8.GetBytes(format.Leads[column] + value.ToString(CultureInfo.InvariantCulture) + end);

    private void Flush()
    {
        // A plain UTF-8 writer would only encode the text again, so the bytes go straight to its stream.
        if (writer is StreamWriter { Encoding: UTF8Encoding } direct && direct.GetType() == typeof(StreamWriter))
        {
            direct.Flush();
            direct.BaseStream.Write(buffer, 0, filled);
        }
        else
        {
            writer.Write(Encoding.UTF8.GetString(buffer, 0, filled));
        }
        filled = 0;
    }

    private sealed record Fields(Granule Granule, byte[] Text, byte[] Size, byte[] Coverage, byte[]?[] Ratios)
    {
        public int Length { get; } = Text.Length + Size.Length + Coverage.Length;
    }
}
