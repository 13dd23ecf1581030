using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace GranularRules.Data;

/// <summary>The members of a saved rule set that are read back. <c>docs/export.md</c> describes the format.</summary>
internal sealed record SavedRules(
    SavedRules.Origin Data,
    SavedRules.Setting Thresholds,
    string Checksum,
    string[] SourceGranules,
    string[] TargetGranules,
    SavedRules.Row[] Rules,
    SavedRules.Filters? Constraints = null
)
{
    public const string FormatName = "granular-rules";
    public const int Version = 1;

    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            // The file is never part of a page, and people read it: '&' and Chinese stay as they are.
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

    /// <summary>The members that every version has.</summary>
    public sealed record Header(string? Format = null, int Version = 0);

    public sealed record Origin(
        string Name,
        bool Synthetic,
        string Credit,
        int Sources,
        int Targets,
        int Links,
        string Fingerprint
    )
    {
        public static Origin Of(Mmer mmer) =>
            new(
                mmer.Name,
                mmer.IsSynthetic,
                mmer.Credit,
                mmer.Source.Count,
                mmer.Target.Count,
                mmer.Relation.Count,
                GranularRules.Fingerprint.Of(mmer)
            );

        public override string ToString() =>
            $"{Name} ({Wording.Number(Sources)} sources, {Wording.Number(Targets)} targets, "
            + $"{Wording.Number(Links)} links)";
    }

    public sealed record Filters(GranuleFilter Source, GranuleFilter Target);

    public sealed record Setting(double Ms, double Mt, double Sc, double Tc);

    public sealed record Row(
        [property: JsonConverter(typeof(Pooled))] string Source,
        [property: JsonConverter(typeof(Pooled))] string Target,
        int Matched
    );

    /// <summary>Millions of rules name a few thousand granules, so equal texts share one string.</summary>
    private sealed class Pooled : JsonConverter<string>
    {
        private readonly string?[] recent = new string?[1 << 14];

        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var text = reader.GetString()!;
            ref var slot = ref recent[text.GetHashCode(StringComparison.Ordinal) & (recent.Length - 1)];
            return slot is { } known && known == text ? known : slot = text;
        }

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value);
    }
}
