using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using GranularRules.Data;
using Microsoft.Data.Analysis;

namespace GranularRules.Interactive;

/// <summary>Chooses the view of a value.</summary>
internal static class Displays
{
    /// <summary>The most rows of a value that is displayed without being asked for as a table.</summary>
    public const int Rows = 20;

    private static readonly Type[] Ours =
    [
        .. new[] { typeof(Mmer), typeof(Datasets), typeof(View) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type =>
                type is { IsClass: true, IsAbstract: false, IsGenericType: false }
                && !type.IsAssignableTo(typeof(Exception))
            ),
    ];

    /// <summary>
    /// Every type that has a view: those of ours that describe themselves, sequences of any of ours, and DataFrames.
    /// </summary>
    public static IEnumerable<Type> Types =>
        [
            .. Ours.Select(type => typeof(IEnumerable<>).MakeGenericType(type)),
            .. Ours.Where(type => OwnHtml(type) is not null || HasOwnText(type)),
            typeof(DataFrame),
            typeof(View),
        ];

    public static View Of(object value) =>
        value switch
        {
            null => throw new ArgumentNullException(nameof(value)),
            View view => view,
            _ when OwnHtml(value.GetType()) is { } method => new View().Raw(
                View.Scrolling(method.CreateDelegate<Func<string>>(value)()),
                value.ToString() ?? ""
            ),
            _ when AnalysisViews.Of(value) is { } view => view,
            RuleComparison comparison => BenchViews.Of(comparison),
            Association pair => FindingViews.Of(pair),
            Mmer mmer => DataViews.Of(mmer),
            InformationSystem table => DataViews.Of(table),
            AttributeColumn attribute => DataViews.Of(attribute),
            Relation relation => DataViews.Of(relation),
            DataFrame frame => DataViews.Of(frame).Origin(frame is SyntheticFrame),
            Granule granule => GranuleViews.Of(granule),
            MinedRule rule => RuleViews.Of(rule),
            GranularRule rule => RuleViews.Of(rule),
            Thresholds thresholds => SettingViews.Of(thresholds),
            IEnumerable rows and not string => Of(new View(), rows, Rows),
            _ => new View().Note(Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture) ?? ""),
        };

    /// <summary>Adds a table of rows to a view.</summary>
    public static View Of(View view, IEnumerable rows, int maxRows) =>
        rows switch
        {
            _ when AnalysisViews.Add(view, rows, maxRows) is { } table => table,
            _ when BenchViews.Add(view, rows, maxRows) is { } table => table,
            Discovery found => FindingViews.Add(view, found, maxRows),
            IEnumerable<Association> pairs => FindingViews.Add(view, pairs, maxRows),
            IEnumerable<GranularRule> rules => RuleTables.Add(view, rules, maxRows),
            IEnumerable<Granule> granules => GranuleViews.Add(view, granules, maxRows),
            IEnumerable<SweepPoint> points => SettingViews.Add(view, points, maxRows),
            _ => RowViews.Add(view, rows.Cast<object?>(), maxRows),
        };

    private static MethodInfo? OwnHtml(Type type) =>
        type.GetMethod("ToHtml", BindingFlags.Public | BindingFlags.Instance, []) is { } method
        && method.ReturnType == typeof(string)
            ? method
            : null;

    private static bool HasOwnText(Type type) =>
        type.GetMethod(nameof(ToString), []) is { } method
        && method.DeclaringType != typeof(object)
        && !method.IsDefined(typeof(CompilerGeneratedAttribute));
}
