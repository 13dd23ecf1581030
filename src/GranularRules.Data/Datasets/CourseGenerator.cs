using MathNet.Numerics.Distributions;

namespace GranularRules.Data;

/// <summary>
/// Who selects what in the synthetic course data: choices by popularity alone, then the planted ones.
/// </summary>
internal static class CourseGenerator
{
    public static Mmer Generate(CourseOptions options)
    {
        var random = new Random(options.Seed);
        var students = CourseTables.Students(random);
        var courses = CourseTables.Courses();
        var popularity = new Categorical([.. courses.Keys.Select(_ => LogNormal.Sample(random, 0, 0.3))], random);
        var extraChoices = new Categorical([50, 40, 10], random);
        var pairs = Enumerable
            .Range(0, students.Count)
            .SelectMany(x => popularity.Samples().Distinct().Take(1 + extraChoices.Sample()).Select(y => (x, y)))
            .ToList();

        foreach (var preference in options.Preferences)
        {
            // Each preference has its own generator, so that changing one share moves no other choice.
            var own = new Random(random.Next());
            var fans = students.Granule(preference.Source).Extension.ToArray();
            var liked = courses.Granule(preference.Target).Extension;
            if (fans.Length == 0 || liked.IsEmpty)
            {
                var nobody = liked.IsEmpty ? "course" : "student";
                throw new ArgumentException(
                    $"The preference {preference.Source} ⇒ {preference.Target} fits no {nobody}.",
                    nameof(options)
                );
            }
            own.Shuffle(fans);
            pairs.AddRange(
                fans.Take((int)Math.Round(preference.Share * fans.Length))
                    .Select(x => (x, liked[own.Next(liked.Length)]))
            );
        }
        return new(students, courses, new Relation(students.Count, courses.Count, pairs))
        {
            Name = "Synthetic course selection",
            Verb = "select",
            IsSynthetic = true,
            Credit =
                FormattableString.Invariant(
                    $"Generated with seed {options.Seed}, at the size of the paper's private course data. "
                ) + "Its preferences are planted, so its rules reproduce nothing in the paper.",
        };
    }
}
