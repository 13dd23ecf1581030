using System.Numerics;
using System.Text;

namespace GranularRules.Interactive;

/// <summary>
/// Packs, for every candidate rule, how many source objects have each number of links. <c>Page/counts.js</c> unpacks
/// it.
/// </summary>
/// <remarks>
/// Histograms are stored for groups of source objects, and a source granule adds up its groups. The groups are either
/// the granules themselves, which suits many objects, or the classes of objects that no granule tells apart, which
/// suits many granules. The shorter text wins. No general compressor is used, because its output can differ between
/// machines and a notebook's outputs must not.
/// </remarks>
internal static class CountPacker
{
    // The browser adds up this many histograms in about a second.
    private const long MaxSums = 20_000_000;

    /// <summary>The packed text, or null where it would be longer than <paramref name="room"/>.</summary>
    public static string? Pack(Mmer mmer, IReadOnlyList<Granule> sources, IReadOnlyList<Granule> targets, int room)
    {
        int[][] extensions = [.. sources.Select(granule => granule.Extension.ToArray())];
        var (classes, classesOfGranule) = Classes(extensions, mmer.Source.Count);
        var byClass =
            classesOfGranule.Sum(list => (long)list.Length) * targets.Count <= MaxSums
                ? Pack(mmer, classes, classesOfGranule, targets, room)
                : null;
        return Pack(mmer, extensions, [.. extensions.Select((_, i) => new[] { i })], targets, byClass?.Length ?? room)
            ?? byClass;
    }

    private static (int[][] Classes, int[][] OfGranule) Classes(int[][] extensions, int objectCount)
    {
        var labels = new int[objectCount];
        var next = 0;
        foreach (var extension in extensions)
        {
            var split = new Dictionary<int, int>();
            foreach (var x in extension)
                labels[x] = split.TryGetValue(labels[x], out var label) ? label : split[labels[x]] = ++next;
        }
        int[][] classes =
        [
            .. Enumerable
                .Range(0, objectCount)
                .Where(x => labels[x] > 0)
                .GroupBy(x => labels[x])
                .Select(same => same.ToArray()),
        ];
        var numbers = classes.Index().ToDictionary(pair => labels[pair.Item[0]], pair => pair.Index);
        return (
            classes,
            [.. extensions.Select(extension => extension.Select(x => numbers[labels[x]]).Distinct().Order().ToArray())]
        );
    }

    private static string? Pack(
        Mmer mmer,
        int[][] groups,
        int[][] groupsOfGranule,
        IReadOnlyList<Granule> targets,
        int room
    )
    {
        var code = new GammaCode();
        code.Write(groups.Length + 1);
        foreach (var group in groups)
            code.Write(group.Length);
        foreach (var list in groupsOfGranule)
        {
            code.Write(list.Length);
            for (var i = 0; i < list.Length; i++)
                code.Write(list[i] - (i == 0 ? -1 : list[i - 1]));
        }

        using var meter = new ProgressMeter("Counting for the explorer", targets.Count, null);
        foreach (var target in targets.TakeWhile(_ => code.Length <= room))
        {
            CancellationToken.None.ThrowIfStopped();
            var links = LinksInto(target, mmer.Relation);
            var histogram = new int[target.Size + 1];
            foreach (var group in groups)
                WriteHistogram(code, group, links, histogram);
            meter.Advance();
        }
        return code.Length <= room ? code.ToString() : null;
    }

    /// <summary>For each source object, its links into a target granule.</summary>
    private static int[] LinksInto(Granule target, Relation relation)
    {
        var links = new int[relation.SourceCount];
        foreach (var y in target.Extension)
        {
            foreach (var x in relation.Inverse.Neighborhood(y))
                links[x]++;
        }
        return links;
    }

    /// <summary>
    /// Each number of links as a step up from the last, then how many objects have it. The count is left out for a last
    /// lone object.
    /// </summary>
    private static void WriteHistogram(GammaCode code, int[] group, int[] links, int[] histogram)
    {
        foreach (var x in group)
            histogram[links[x]]++;
        var left = group.Length;
        var count = -1;
        while (left > 0)
        {
            var step = histogram.AsSpan(count + 1).IndexOfAnyExcept(0) + 1;
            count += step;
            code.Write(step);
            if (left > 1)
                code.Write(histogram[count]);
            left -= histogram[count];
            histogram[count] = 0;
        }
    }

    /// <summary>Positive numbers in Elias's gamma code, six bits to a character.</summary>
    private sealed class GammaCode
    {
        private const string Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

        private readonly StringBuilder text = new();
        private int bits,
            bitCount;

        public int Length => text.Length + 1;

        public void Write(int number)
        {
            for (var place = 2 * BitOperations.Log2((uint)number); place >= 0; place--)
            {
                bits = (bits << 1) | (int)(((long)number >> place) & 1);
                if (++bitCount == 6)
                {
                    text.Append(Digits[bits]);
                    bits = 0;
                    bitCount = 0;
                }
            }
        }

        public override string ToString() => text.ToString() + Digits[bits << (6 - bitCount)];
    }
}
