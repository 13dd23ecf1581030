using System.Globalization;

namespace GranularRules.Data;

/// <summary>
/// The synthetic students and courses. The weights are fitted so that the granule counts follow the paper's Table 3.
/// </summary>
internal static class CourseTables
{
    private const int StudentCount = 9654;

    // Students is a weight, and Women a percentage. The last two are its numbers of one-credit and two-credit courses.
    private static readonly (
        string Name,
        int Students,
        int Women,
        int Majors,
        string Category,
        int Short,
        int Long
    )[] Departments =
    [
        ("human-resource", 0, 0, 0, "social", 9, 0),
        ("economics", 72, 55, 1, "social", 4, 1),
        ("computing", 70, 45, 1, "science", 7, 0),
        ("chinese", 68, 80, 2, "humanities", 23, 2),
        ("languages", 74, 90, 2, "humanities", 4, 1),
        ("mathematics", 66, 50, 1, "science", 7, 1),
        ("physics", 66, 50, 1, "science", 4, 2),
        ("chemistry", 68, 50, 1, "science", 3, 0),
        ("biology", 40, 70, 1, "science", 5, 1),
        ("education", 40, 85, 1, "social", 5, 2),
        ("management", 66, 75, 2, "social", 5, 2),
        ("law", 40, 70, 1, "social", 4, 1),
        ("history", 46, 70, 1, "humanities", 3, 1),
        ("journalism", 40, 85, 1, "humanities", 3, 4),
        ("art", 40, 70, 1, "arts", 19, 2),
        ("sport", 42, 30, 1, "public", 0, 3),
        ("geography", 66, 50, 1, "science", 2, 3),
        ("politics", 46, 70, 1, "public", 2, 1),
        ("music", 52, 65, 1, "arts", 9, 0),
    ];

    /// <summary>
    /// Gender and major depend on the department, and the birth year on the grade, which is the year of entry.
    /// </summary>
    public static InformationSystem Students(Random random)
    {
        var byName = Departments.ToDictionary(department => department.Name);
        var department = new Mix(string.Join(',', Departments.Select(d => $"{d.Name} {d.Students}"))).Deal(
            random,
            StudentCount
        );
        var gender = Mix.Given(random, department, name => $"F {byName[name].Women}, M {100 - byName[name].Women}");
        var grade = Mix.Given(random, department.Zip(gender, string.Concat), _ => "2009 6, 2010 58, 2011 52");
        var birthYear = Mix.Given(random, grade, entry => BirthYears(int.Parse(entry, CultureInfo.InvariantCulture)));
        return Table(
            "students",
            ("gender", gender),
            ("birth-year", birthYear),
            (
                "politics-status",
                Mix.Given(random, grade, entry => $"league-member 92, none 4, party-member {(entry == "2011" ? 1 : 6)}")
            ),
            ("grade", grade),
            ("department", department),
            ("nationality", new Mix("han 98, hui 1, she 1").Deal(random, StudentCount)),
            ("length-of-schooling", Mix.Given(random, grade, entry => entry == "2009" ? "4 1" : "4 98, 2 2")),
            (
                "major",
                Mix.Given(random, department, name =>
                    byName[name].Majors == 1 ? $"{name}-1 1" : $"{name}-1 60, {name}-2 40"
                )
            ),
            ("province", new Mix("home 93, other 7").Deal(random, StudentCount))
        );
    }

    /// <summary>
    /// The catalogue is the same for every seed. Class hours follow the credit, and the category follows the
    /// department.
    /// </summary>
    public static InformationSystem Courses()
    {
        var courses = Departments
            .SelectMany(d =>
                Enumerable.Range(0, d.Short + d.Long).Select(i => (d.Name, d.Category, IsLong: i >= d.Short))
            )
            .ToList();
        return Table(
            "courses",
            ("credit", [.. courses.Select(course => course.IsLong ? "2" : "1")]),
            ("class-hours", [.. courses.Select(course => course.IsLong ? "36" : "18")]),
            ("availability", [.. courses.Select((_, y) => $"{200 + (y * 37 % 130)}")]),
            ("department", [.. courses.Select(course => course.Name)]),
            ("category", [.. courses.Select((course, y) => y < 2 ? "public" : course.Category)])
        ); // two courses, as in Rule 12
    }

    private static string BirthYears(int entry) => $"{entry - 20} 8, {entry - 19} 70, {entry - 18} 16";

    private static InformationSystem Table(string name, params (string Name, string[] Values)[] columns) =>
        Mix.Table(name, [.. columns.Select(column => AttributeColumn.Ordinary(column.Name, column.Values))]);
}
