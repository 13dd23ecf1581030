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
/// <example>
/// <c>Gender=Male,Category=Alcohol,3,2,3,0.6,0.33,1,0.5</c> (shortened) has nine fields. The text, the size and the
/// coverage of each side are its granule's <see cref="Fields"/>. The two ratios at the end, 3/3 and 1/2, come from
/// <see cref="RatioTexts"/>. Only the fifth field, the matched count, is formatted for this line.
/// </example>
internal sealed class RuleLineWriter(LineFormat format, TextWriter writer)
{
    // A sequence of rules may bring new granules without end, so what is remembered of them is bounded.
    private const int MaxRemembered = 1 << 17;

    private readonly Dictionary<Granule, Fields> targets = new(ReferenceEqualityComparer.Instance);
    private readonly RatioTexts ratios = new();
    private readonly Snippet between = new(format.Between);
    private readonly Snippet beforeTconf = new(format.Leads[8]);
    private readonly Snippet end = new(format.End);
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
        // Three numbers, and what the last copy writes beyond its text.
        const int Spare = 4 * Snippet.Step;

        var most = between.Length + source.Length + target.Length + beforeTconf.Length + end.Length + Spare;
        if (buffer.Length - filled < most)
        {
            Flush();
            if (buffer.Length < most)
                buffer = new byte[most];
        }

        var room = buffer.AsSpan(filled);
        if (hasWritten)
            between.AppendTo(ref room);
        source.Text.AppendTo(ref room);
        target.Text.AppendTo(ref room);
        source.Size.AppendTo(ref room);
        target.Size.AppendTo(ref room);
        Utf8Formatter.TryFormat(matched, room, out var digits);
        room = room[digits..];
        source.Coverage.AppendTo(ref room);
        target.Coverage.AppendTo(ref room);
        ratios.Append(ref room, matched, source.Over);
        beforeTconf.AppendTo(ref room);
        ratios.Append(ref room, k, target.Over);
        end.AppendTo(ref room);
        filled = buffer.Length - room.Length;
        hasWritten = true;
    }

    /// <example>
    /// In CSV every lead but the first is a comma. A source of 3 objects has the size <c>,3</c>, and a target of 2 has
    /// <c>,2,</c>, so that the matched count can follow with no copy between.
    /// </example>
    private Fields FieldsOf(Granule granule, int side)
    {
        // A target's size and coverage each come before a number of the rule's own, and bring that number's lead.
        Snippet Number(int column, double value)
        {
            var next = side == 1 ? format.Leads[column + 1] : "";
            return new(format.Leads[column] + value.ToString(CultureInfo.InvariantCulture) + next);
        }

        return new(
            granule,
            new(format.Leads[side] + format.Quote(granule)),
            Number(2 + side, granule.Size),
            Number(5 + side, granule.Support),
            ratios.Over(granule.Size, isTarget: side == 1)
        );
    }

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

    private sealed record Fields(Granule Granule, Snippet Text, Snippet Size, Snippet Coverage, Denominator Over)
    {
        public int Length { get; } = Text.Length + Size.Length + Coverage.Length;
    }
}
