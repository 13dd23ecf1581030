using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GranularRules.Testing;

/// <summary>
/// A cell tagged <c>exercise</c> ends with its check. Its solution is in the folded cell below it, and its metadata
/// holds a likely mistake with words that the check must then say.
/// </summary>
internal static partial class Answers
{
    private const string Tag = "answer";

    [GeneratedRegex(@"^<details><summary>Solution</summary>.*```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Solution { get; }

    public static List<JsonNode> MistakesIn(Cli.Notebook notebook) =>
        [
            .. JsonNode.Parse(notebook.ToJson())!["cells"]!
                .AsArray()
                .Select(cell => cell!["metadata"]?["mistake"])
                .OfType<JsonNode>(),
        ];

    /// <summary>Follows each exercise with its mistake and then its solution, as a student might.</summary>
    public static void AddTo(Cli.Notebook notebook)
    {
        var exercises = notebook.Cells.Zip(notebook.Cells.Skip(1)).Where(pair => pair.First.HasTag("exercise"));

        // From the last to the first, so that the earlier cells keep their places.
        foreach (var ((exercise, folded), mistake) in exercises.Zip(MistakesIn(notebook)).Reverse().ToList())
        {
            var check = exercise.Source.Split('\n')[^1];
            notebook.AddCodeAfter(exercise, $"{Solution.Match(folded.Source).Groups[1]}\n{check}", Tag);
            notebook.AddCodeAfter(exercise, $"{(string)mistake["code"]!}\n{check}", Tag);
        }
    }

    /// <summary>Removes the added cells from an executed notebook, and returns what they showed.</summary>
    public static List<string> TakeFrom(Cli.Notebook notebook)
    {
        var verdicts = ShownBy(notebook, Tag);
        notebook.RemoveCells(Tag);
        return verdicts;
    }

    public static List<string> ShownBy(Cli.Notebook notebook, string tag) =>
        [
            .. notebook
                .CodeCells.Where(cell => cell.HasTag(tag))
                .Select(cell => Executed.Visible(Executed.RawOutputOf(cell))),
        ];
}
