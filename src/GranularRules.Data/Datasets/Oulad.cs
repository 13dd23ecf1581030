using System.Text;
using nietras.SeparatedValues;

namespace GranularRules.Data;

/// <summary>The files and the preparation of the Open University Learning Analytics Dataset.</summary>
internal static class Oulad
{
    private const string Credit =
        "Open University Learning Analytics Dataset, CC BY 4.0, doi:10.6084/m9.figshare.5081998.v1. "
        + "Cite: Jakub Kuzilek, Martin Hlosta and Zdenek Zdrahal (2017), "
        + "Open University Learning Analytics dataset, Scientific Data 4, 170171.";

    private static readonly string[] StudentAttributes =
    [
        "gender",
        "region",
        "highest_education",
        "imd_band",
        "age_band",
        "disability",
    ];

    public static DatasetSource Source { get; } =
        new(
            "OULAD",
            "oulad",
            new("https://ndownloader.figshare.com/files/8606371"),
            new Dictionary<string, string>
            {
                ["courses.csv"] = "4f16eee7454b15e109b0a21a0e43be820e6846ed6f9301bb7feb5ab5ad737a75",
                ["studentInfo.csv"] = "7e6f3e474a5eee00639d2a414a6c7e928745823c2d2c2563ca1780145f99b0d6",
            }
        )
        {
            OfficialZip = "anonymisedData.zip",
            Restore = AsOfficial,
        };

    /// <summary>
    /// The file with every cell quoted, CRLF line ends, and a blank where some copies have a question mark.
    /// </summary>
    /// <remarks>
    /// No official cell holds a comma or a quote. A file that differs in a value still fails its checksum.
    /// </remarks>
    public static byte[] AsOfficial(byte[] file)
    {
        static string Cell(string cell) => cell.Trim('"') is not "?" and var value ? $"\"{value}\"" : "\"\"";
        var lines = Encoding
            .UTF8.GetString(file)
            .TrimStart('\uFEFF')
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return Encoding.UTF8.GetBytes(
            string.Concat(lines.Select(line => $"{string.Join(',', line.Split(',').Select(Cell))}\r\n"))
        );
    }

    public static Mmer Parse(Dictionary<string, byte[]> files)
    {
        var runs = Rows(files["courses.csv"], ["code_module", "code_presentation"]);
        var registrations = Rows(
            files["studentInfo.csv"],
            ["code_module", "code_presentation", "id_student", .. StudentAttributes]
        );
        var students = registrations.DistinctBy(row => row[2]).ToList();
        static string RunKey(string[] row) => $"{row[0]}-{row[1]}";
        var source = new InformationSystem(
            "students",
            students.Select(row => row[2]),
            StudentAttributes.Select(
                (name, column) => AttributeColumn.Ordinary(name, students.Select(row => row[3 + column]))
            )
        );
        var target = new InformationSystem(
            "course runs",
            runs.Select(RunKey),
            [
                AttributeColumn.Ordinary("module", runs.Select(row => row[0])),
                AttributeColumn.Ordinary("year", runs.Select(row => row[1][..4])),
                AttributeColumn.Ordinary("start", runs.Select(row => row[1][4..])),
            ]
        );
        return new(source, target, registrations.Select(row => (row[2], RunKey(row))))
        {
            Name = Source.Title,
            Verb = "register for",
            Credit = Credit,
        };
    }

    private static List<string[]> Rows(byte[] file, string[] columns)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).From(file);
        return [.. reader.Enumerate(row => row[columns].ToStringsArray())];
    }
}
