namespace GranularRules;

/// <summary>Finds the granule with the same description on one side of another MMER.</summary>
internal sealed class Counterparts(Mmer other, InformationSystem table)
{
    private readonly Dictionary<Granule, Granule?> known = [];

    /// <summary>The granule there, or null where no object fits the description.</summary>
    /// <exception cref="ArgumentException">The table lacks an attribute, or holds it in another form.</exception>
    public Granule? Of(Granule granule)
    {
        if (!known.TryGetValue(granule, out var found))
            known[granule] = found = Find(granule);
        return found;
    }

    /// <summary>Refuses a granule that uses an attribute which the table lacks.</summary>
    public void CheckAttributes(Granule granule)
    {
        foreach (var pair in granule.Intension)
            ColumnFor(pair.Attribute, granule);
    }

    private Granule? Find(Granule granule)
    {
        int[] items = [.. granule.Items.Select(item => ItemFor(item, granule)).Order()];
        return items.Contains(-1) ? null
            : new Granule(table, items) is { Size: > 0 } found ? found
            : null;
    }

    private int ColumnFor(string attribute, Granule granule)
    {
        string[] names = [.. table.Attributes.Select(column => column.Name)];
        if (Array.IndexOf(names, attribute) is >= 0 and var column)
            return column;
        var opposite = table == other.Source ? other.Target : other.Source;
        var remedy = opposite.Attributes.Any(column => column.Name == attribute)
            ? $"Its {opposite.Name} have it, so the sides may be the other way round: try Reverse()."
            : "Give it the same name in both, or mine with it excluded.";
        throw new ArgumentException(
            $"The {table.Name} of {other.Title} have no attribute '{attribute}', which {granule.Shown()} uses. "
                + $"They have: {Wording.Some(names, 30)}. {remedy}"
        );
    }

    /// <summary>The same attribute and value there, or -1 where no object has the value.</summary>
    private int ItemFor(int item, Granule granule)
    {
        var (attribute, value) = granule.Table.PairOf(item);
        var own = granule.Table.Attribute(attribute);
        var column = ColumnFor(attribute, granule);
        var theirs = table.Attributes[column];

        // Breaks that were found from data are printed short, and may be printed in full on the other side.
        var inFull = own.ValuesInFull[own.Values.IndexOf(value)];
        var code = theirs.ValuesInFull.IndexOf(inFull) is >= 0 and var exact ? exact : theirs.Values.IndexOf(value);
        if (code < 0)
            code = UnderAnotherName(inFull, own, theirs, granule);
        return code < 0 ? -1 : table.FirstItem[column] + code;
    }

    /// <summary>"Matches nothing" would be false where the objects are there under another name.</summary>
    private int UnderAnotherName(string value, AttributeColumn own, AttributeColumn theirs, Granule granule)
    {
        ArgumentException Refusal(string remedy) =>
            new(
                $"{granule.Shown()} cannot be measured on {other.Title}, where '{theirs.Name}' has the values "
                    + $"{Wording.Some(theirs.Shown.Values)}. {remedy}"
            );
        if (own.Kind == AttributeKind.Flag != (theirs.Kind == AttributeKind.Flag) && theirs.Values.Length > 0)
            throw Refusal("Load it as a flag in both, or in neither.");
        if (NamedBand.Of(value) is not { } wanted)
            return -1;
        var bands = theirs.ValuesInFull.Select(NamedBand.Of).ToList();
        int[] touched =
        [
            .. (theirs.Ranges?.Bands ?? Enumerable.Range(0, bands.Count)).Where(code => wanted.Overlaps(bands[code])),
        ];
        if (touched.Length == 0)
            return -1;

        // No range starts or ends on a band without objects. Where [25, 35) is empty, 25+ goes by the name 35+.
        var covered = new NamedBand(
            touched.Min(code => bands[code]!.Value.Low),
            touched.Max(code => bands[code]!.Value.High)
        );
        return theirs.Ranges is not null && wanted.Holds(covered) && bands.IndexOf(covered) is >= 0 and var same
            ? same
            : throw Refusal(
                "Cut both at the same breaks: a load's Cuts and Ranges can be given to the next. If they are, an outer "
                    + "band has no object in one of them. Then load the two as one, and part them with Subset."
            );
    }
}
