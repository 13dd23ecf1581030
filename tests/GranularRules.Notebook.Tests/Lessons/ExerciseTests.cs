using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GranularRules.Notebook.Tests;

/// <summary>
/// A cell tagged <c>exercise</c> ends with its check. Its solution is in the folded cell below it, and its metadata
/// holds a likely mistake with words that the check must then say.
/// </summary>
public partial class ExerciseTests
{
    public static TheoryData<string> Notebooks => [.. Executed.Names];

    [GeneratedRegex(@"^<details><summary>Solution</summary>.*```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Solution { get; }

    [Theory]
    [MemberData(nameof(Notebooks))]
    public async Task EachCheck_WaitsForAnAnswer_ExplainsAMistake_AndAcceptsTheSolution(string name)
    {
        Checkout.RealData("ml-100k");
        var notebook = await Lesson.ChangedAsync(name, AddAnswers);

        var mistakes = MistakesIn(notebook.Notebook);
        string[] Verdicts(string tag) =>
            [
                .. notebook
                    .Notebook.CodeCells.Where(cell => cell.HasTag(tag))
                    .Select(cell => Executed.Visible(Executed.RawOutputOf(cell))),
            ];
        Assert.InRange(mistakes.Count, 2, 5);
        Assert.All(Verdicts("exercise"), verdict => Assert.StartsWith("Not answered yet.", verdict));
        Assert.All(Verdicts("solution"), verdict => Assert.StartsWith("Right.", verdict));
        Assert.All(Verdicts("mistake"), verdict => Assert.StartsWith("Not yet.", verdict));
        Assert.All(mistakes.Zip(Verdicts("mistake")), pair =>
            Assert.Contains((string)pair.First["says"]!, pair.Second)
        );
        Assert.Equal(2 * mistakes.Count, Verdicts("solution").Length + Verdicts("mistake").Length);
    }

    private static List<JsonNode> MistakesIn(Cli.Notebook notebook) =>
        [
            .. JsonNode.Parse(notebook.ToJson())!["cells"]!
                .AsArray()
                .Select(cell => cell!["metadata"]?["mistake"])
                .OfType<JsonNode>(),
        ];

    private static void AddAnswers(Cli.Notebook notebook)
    {
        var exercises = notebook
            .Cells.Zip(notebook.Cells.Skip(1))
            .Where(pair => pair.First.HasTag("exercise"))
            .ToList();
        var mistakes = MistakesIn(notebook);
        Assert.Equal(exercises.Count, mistakes.Count);

        // From the last to the first, so that the earlier cells keep their places.
        foreach (var ((exercise, folded), mistake) in exercises.Zip(mistakes).Reverse())
        {
            var check = exercise.Source.Split('\n')[^1];
            notebook.AddCodeAfter(exercise, $"{Solution.Match(folded.Source).Groups[1]}\n{check}", "solution");
            notebook.AddCodeAfter(exercise, $"{(string)mistake["code"]!}\n{check}", "mistake");
        }
    }
}
