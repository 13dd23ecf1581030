using System.Text;

namespace GranularRules.Data.Tests;

/// <summary>The two preparations, on made-up rows in the real formats.</summary>
public sealed class PreparationTests
{
    [Theory]
    [InlineData(MovieLensYear.Title, "year=<1970 genre=Action genre=Western", "year=1970s-1980s")]
    [InlineData(MovieLensYear.ReleaseDate, "year=1990s genre=Action genre=Western", "")]
    public void MovieLensParse_Rows_AreBanded(MovieLensYear year, string first, string second)
    {
        var zeros = string.Concat(Enumerable.Repeat("|0", 16));
        var movies = MovieLens
            .Parse(
                Files(
                    ("u.user", "1|17|F|none|0\n2|18|M|none|0\n3|55|M|none|0\n4|56|M|none|0\n"),
                    ("u.item", $"1|Café (2000) (1969)|01-Jan-1990|||0|1{zeros}|1\n2|B (1970) (V)||||1|0{zeros}|0\n"),
                    ("u.data", "1\t2\t1\t0\n4\t1\t5\t0\n")
                ),
                year
            )
            .Paper;
        Assert.Equal(
            ["<18", "18..24", "50..55", "56+"],
            Enumerable.Range(0, 4).Select(x => movies.Source.Describe(x)[0].Value)
        );
        Assert.Equal([first, second], Enumerable.Range(0, 2).Select(y => string.Join(' ', movies.Target.Describe(y))));
        Assert.Equal("Café (2000) (1969)", movies.Target.Labels[0]);
        Assert.Equal([(0, 1), (3, 0)], movies.Relation.Pairs);
    }

    [Fact]
    public void OuladParse_StudentTwice_KeepsTheFirstRowAndBothLinks()
    {
        var oulad = Oulad.Parse(
            Files(
                ("courses.csv", "code_module,code_presentation\n\"AAA\",\"2013J\"\nAAA,2014B\n"),
                (
                    "studentInfo.csv",
                    "code_module,code_presentation,id_student,gender,region,highest_education,imd_band,age_band,disability\n"
                        + "AAA,2013J,7,F,r,e,\"\",0-35,N\nAAA,2014B,7,F,r,e,0-10%,35-55,N\n"
                )
            )
        );
        Assert.Equal(
            "gender=F region=r highest_education=e age_band=0-35 disability=N",
            string.Join(' ', oulad.Source.Describe(0))
        );
        Assert.Equal("module=AAA year=2014 start=B", string.Join(' ', oulad.Target.Describe(1)));
        Assert.Equal([(0, 0), (0, 1)], oulad.Relation.Pairs);
    }

    private static Dictionary<string, byte[]> Files(params (string Name, string Text)[] files) =>
        files.ToDictionary(file => file.Name, file => Encoding.Latin1.GetBytes(file.Text));
}
