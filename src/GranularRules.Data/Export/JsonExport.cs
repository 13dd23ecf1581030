using System.Text.Json;

namespace GranularRules.Data;

/// <summary>
/// A rule set as JSON that loads back equal. It holds a format version, the thresholds and a fingerprint of the data.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class JsonExport
{
    /// <summary>Saves a rule set. A failed write leaves the earlier file whole.</summary>
    /// <remarks>To save some of the rules, narrow the set with <see cref="RuleSet.Filter"/>.</remarks>
    public static void SaveJson(this RuleSet rules, string path) => rules.SaveJson(path, CancellationToken.None);

    /// <inheritdoc cref="SaveJson(RuleSet, string)"/>
    public static void SaveJson(this RuleSet rules, string path, CancellationToken cancellationToken) =>
        SafeFile.Write(path, stream => rules.WriteJson(stream, cancellationToken));

    /// <summary>Writes a rule set as UTF-8, and leaves the stream open.</summary>
    public static void WriteJson(this RuleSet rules, Stream stream) => rules.WriteJson(stream, CancellationToken.None);

    /// <inheritdoc cref="WriteJson(RuleSet, Stream)"/>
    public static void WriteJson(this RuleSet rules, Stream stream, CancellationToken cancellationToken)
    {
        using var writer = CsvExport.NewWriter(stream);
        rules.WriteJson(writer, cancellationToken);
    }

    /// <summary>Writes a rule set, one rule to a line.</summary>
    public static void WriteJson(this RuleSet rules, TextWriter writer) =>
        rules.WriteJson(writer, CancellationToken.None);

    /// <inheritdoc cref="WriteJson(RuleSet, TextWriter)"/>
    public static void WriteJson(this RuleSet rules, TextWriter writer, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(rules);
        ArgumentNullException.ThrowIfNull(writer);
        void Member<T>(string name, T value) => writer.Write($"  \"{name}\": {Json(value)},\n");
        void List(string name, IEnumerable<Granule> granules)
        {
            writer.Write($"  \"{name}\": [");
            foreach (var (index, granule) in granules.Index())
                writer.Write($"{(index == 0 ? "" : ",")}\n    {Quote(granule)}");
            writer.Write("\n  ],\n");
        }

        writer.Write("{\n");
        Member("format", SavedRules.FormatName);
        Member("version", SavedRules.Version);
        Member("data", SavedRules.Origin.Of(rules.Mmer));
        Member("thresholds", rules.Thresholds);
        Member("constraints", new SavedRules.Filters(rules.Options.Source, rules.Options.Target));
        Member("checksum", Fingerprint.Of(rules));
        List("source_granules", rules.SourceGranules);
        List("target_granules", rules.TargetGranules);

        writer.Write("  \"rules\": [");
        string[] leads = [.. RuleRow.Columns.Select((column, i) => $"{(i == 0 ? "\n    {" : ",")}\"{column.Name}\":")];
        new RuleLineWriter(new(leads, End: "}", Between: ",", Quote), writer).Write(rules, cancellationToken);
        writer.Write("\n  ]\n}\n");
    }

    /// <summary>
    /// Loads a rule set that was mined from this data and saved by <see cref="SaveJson(RuleSet, string)"/>. Nothing is
    /// mined again.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The file is of other data, of a newer version, damaged or not a saved rule set.
    /// </exception>
    public static RuleSet LoadRules(this Mmer mmer, string path)
    {
        ArgumentNullException.ThrowIfNull(mmer);
        using var file = File.OpenRead(path);
        try
        {
            var header = Read<SavedRules.Header>(file);
            if (header.Format != SavedRules.FormatName || header.Version < 1)
                throw new InvalidDataException(
                    $"'{path}' is not a saved rule set: it lacks \"format\": \"{SavedRules.FormatName}\" or a version."
                );
            if (header.Version > SavedRules.Version)
            {
                throw new InvalidDataException(
                    $"'{path}' is in format version {header.Version}, "
                        + $"and this release reads up to {SavedRules.Version}. Update GranularRules."
                );
            }

            var saved = Read<SavedRules>(file);
            var given = SavedRules.Origin.Of(mmer);
            return saved.Data.Fingerprint == given.Fingerprint
                ? Restore(saved, mmer)
                : throw new InvalidDataException(
                    $"'{path}' was mined from other data: {saved.Data}. This is {given}. The keys, "
                        + "attributes or links differ. "
                        + "Load the same tables with the same options, or mine again."
                );
        }
        catch (JsonException error)
        {
            throw new InvalidDataException(
                $"'{path}' is damaged, or is not a saved rule set: "
                    + $"line {error.LineNumber + 1 ?? 1} is cut short or is not what the format holds at "
                    + $"{error.Path ?? "$"}.",
                error
            );
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            throw new InvalidDataException($"'{path}' is damaged. {error.Message}", error);
        }
    }

    private static RuleSet Restore(SavedRules saved, Mmer mmer)
    {
        static Func<string?, int> Finder(string[] texts)
        {
            var indices = texts.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
            return text =>
                indices.TryGetValue(text ?? "", out var index)
                    ? index
                    : throw new FormatException($"A rule names '{text}', which is not a listed granule.");
        }

        var source = Finder(saved.SourceGranules);
        var target = Finder(saved.TargetGranules);
        var rules = RuleSet.Restore(
            mmer,
            new(saved.Thresholds.Ms, saved.Thresholds.Mt, saved.Thresholds.Sc, saved.Thresholds.Tc),
            [.. saved.SourceGranules.Select(mmer.Source.Granule)],
            [.. saved.TargetGranules.Select(mmer.Target.Granule)],
            saved.Constraints is { } stated ? new() { Source = stated.Source, Target = stated.Target } : null,
            saved.Rules.Select(rule => (source(rule?.Source), target(rule!.Target), rule.Matched))
        );

        // The checksum is older than the constraints and does not cover them, so they are checked against the granules.
        if (
            !rules.SourceGranules.All(rules.Options.Source.Allows)
            || !rules.TargetGranules.All(rules.Options.Target.Allows)
        )
            throw new FormatException("It lists a granule that its constraints do not allow.");
        return Fingerprint.Of(rules) == saved.Checksum
            ? rules
            : throw new FormatException(
                "Its thresholds, granules or rules have changed since it was saved, so its checksum does not match."
            );
    }

    private static T Read<T>(FileStream file)
    {
        file.Position = 0;
        return JsonSerializer.Deserialize<T>(file, SavedRules.Options) ?? throw new JsonException();
    }

    private static string Quote(Granule granule) => Json(granule.ToString());

    private static string Json<T>(T value) => JsonSerializer.Serialize(value, SavedRules.Options);
}
