using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace GranularRules;

/// <summary>SHA-256 digests that are the same on every platform and in every culture.</summary>
/// <remarks>Saved files hold them, so what goes into a digest can change only with the format's version.</remarks>
[Shared]
internal sealed class Fingerprint : IDisposable
{
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly byte[] buffer = new byte[1 << 14];
    private int filled;

    /// <summary>
    /// Covers keys, attributes and links. Objects go in key order, so sorting a table's rows changes nothing. Names and
    /// labels are left out.
    /// </summary>
    public static string Of(Mmer mmer)
    {
        using var digest = new Fingerprint();
        var sources = digest.Add(mmer.Source);
        var targets = digest.Add(mmer.Target);
        var rank = new int[targets.Length];
        foreach (var (position, y) in targets.Index())
            rank[y] = position;
        var ranks = new int[targets.Length];
        foreach (var x in sources)
        {
            var links = mmer.Relation.Links[x];
            for (var i = 0; i < links.Length; i++)
                ranks[i] = rank[links[i]];
            ranks.AsSpan(0, links.Length).Sort();
            digest.Add(ranks.AsSpan(0, links.Length));
        }
        return digest.Finish();
    }

    /// <summary>
    /// Covers all that is read back from a saved rule set: thresholds, candidate granules and matched counts.
    /// </summary>
    public static string Of(RuleSet rules)
    {
        using var digest = new Fingerprint();
        foreach (
            var threshold in (double[])
                [rules.Thresholds.Ms, rules.Thresholds.Mt, rules.Thresholds.Sc, rules.Thresholds.Tc]
        )
        {
            var bits = BitConverter.DoubleToInt64Bits(threshold);
            digest.Add([(int)bits, (int)(bits >> 32)]);
        }
        foreach (var granules in new[] { rules.SourceGranules, rules.TargetGranules })
        {
            digest.Add(granules.Count);
            foreach (var granule in granules)
                digest.Add(granule.Items);
        }
        foreach (var (source, target, matched) in rules.Entries)
            digest.Add([source, target, matched]);
        return digest.Finish();
    }

    public void Dispose() => hash.Dispose();

    /// <summary>Adds a table, and returns its objects in key order.</summary>
    private int[] Add(InformationSystem table)
    {
        int[] order = [.. Enumerable.Range(0, table.Count).OrderBy(x => table.Keys[x], StringComparer.Ordinal)];
        Add([.. order.Select(x => table.Keys[x])]);
        Add(table.Attributes.Length);
        foreach (var column in table.Attributes)
        {
            Add([column.Name, .. column.ValuesInFull]);
            foreach (var x in order)
                Add(column.Codes[x]);
        }
        return order;
    }

    private void Add(string[] texts)
    {
        Add(texts.Length);
        foreach (var bytes in texts.Select(Encoding.UTF8.GetBytes))
        {
            Add(bytes.Length);
            Flush();
            hash.AppendData(bytes);
        }
    }

    private void Add(ReadOnlySpan<int> numbers)
    {
        Add(numbers.Length);
        foreach (var number in numbers)
            Add(number);
    }

    private void Add(int number)
    {
        if (filled == buffer.Length)
            Flush();
        BinaryPrimitives.WriteInt32LittleEndian(buffer.AsSpan(filled), number);
        filled += sizeof(int);
    }

    private void Flush()
    {
        hash.AppendData(buffer, 0, filled);
        filled = 0;
    }

    private string Finish()
    {
        Flush();
        return "sha256:" + Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
