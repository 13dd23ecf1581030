using System.Globalization;
using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>Writes rules as lines of text, formatting each granule and each ratio only once.</summary>
/// <param name="writer">Where the lines go.</param>
/// <param name="leads">The text that comes before each of the columns of <see cref="RuleRow"/>.</param>
/// <param name="quote">Turns a granule into a field.</param>
internal sealed class RuleLineWriter(TextWriter writer, string[] leads, Func<Granule, string> quote)
{
    private const int MaxCached = 1 << 17;

    private readonly Dictionary<Granule, Fields> targets = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<double, string> ratios = [];
    private Fields? source;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(RuleRow rule)
    {
        if (!ReferenceEquals(source?.Granule, rule.Source))
            source = Format(rule.Source, side: 0);
        if (!targets.TryGetValue(rule.Target, out var target))
            target = Remember(targets, rule.Target, Format(rule.Target, side: 1));

        Span<char> digits = stackalloc char[10];
        rule.Matched.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
        writer.Write(source.Text);
        writer.Write(target.Text);
        writer.Write(source.Size);
        writer.Write(target.Size);
        writer.Write(leads[4]);
        writer.Write(digits[..length]);
        writer.Write(source.Coverage);
        writer.Write(target.Coverage);
        writer.Write(leads[7]);
        writer.Write(Ratio(rule.Sconf));
        writer.Write(leads[8]);
        writer.Write(Ratio(rule.Tconf));
    }

    private static TValue Remember<TKey, TValue>(Dictionary<TKey, TValue> cache, TKey key, TValue value)
        where TKey : notnull
    {
        if (cache.Count == MaxCached)
            cache.Clear();
        return cache[key] = value;
    }

    private Fields Format(Granule granule, int side) =>
        new(
            granule,
            leads[side] + quote(granule),
            leads[2 + side] + granule.Size.ToString(CultureInfo.InvariantCulture),
            leads[5 + side] + Ratio(granule.Support)
        );

    private string Ratio(double value) =>
        ratios.TryGetValue(value, out var text)
            ? text
            : Remember(ratios, value, value.ToString(CultureInfo.InvariantCulture));

    private sealed record Fields(Granule Granule, string Text, string Size, string Coverage);
}
