using System.Collections.Immutable;

namespace GranularRules.Data;

/// <summary>The settings of <see cref="Datasets.SyntheticCourses"/>.</summary>
public sealed record CourseOptions
{
    /// <summary>The same seed gives the same data. The default is 1.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>
    /// The only links between a student's attributes and their choices. With none, every rule is due to popularity or
    /// chance.
    /// </summary>
    /// <remarks>Changing these leaves the students, the courses and all other choices as they were.</remarks>
    public ImmutableArray<PlantedPreference> Preferences { get; init; } =
    [
        new("department=economics", "department=human-resource", 0.15),
        new("birth-year=1993 & grade=2011", "department=music", 0.15),
    ];
}

/// <summary>
/// A taste built into synthetic data: a share of some students each take one more course of some kind.
/// </summary>
public sealed record PlantedPreference
{
    /// <summary>Declares a preference.</summary>
    /// <param name="source">A granule of students, such as <c>department=economics</c>.</param>
    /// <param name="target">A granule of courses.</param>
    /// <param name="share">The share of those students, from 0 to 1.</param>
    public PlantedPreference(string source, string target, double share)
    {
        Source = source;
        Target = target;
        Share = share;
    }

    /// <summary>The granule of students who have the preference.</summary>
    public string Source { get; init; }

    /// <summary>The granule of courses that they prefer.</summary>
    public string Target { get; init; }

    /// <summary>The share of the students who take one of the courses, beside their other choices.</summary>
    public double Share
    {
        get;
        init =>
            field = value is >= 0 and <= 1
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(Share),
                    FormattableString.Invariant($"The share is {value}, but must lie from 0 to 1.")
                );
    }
}
