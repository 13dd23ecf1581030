namespace GranularRules.Notebook.Tests;

public class ExerciseTests
{
    public static TheoryData<string> Notebooks => [.. Executed.Names];

    [Theory]
    [MemberData(nameof(Notebooks))]
    public async Task EachCheck_WaitsForAnAnswer_ExplainsAMistake_AndAcceptsTheSolution(string name)
    {
        Checkout.RealData("ml-100k");
        var run = await Executed.NotebookAsync(name);

        var mistakes = Answers.MistakesIn(run.Notebook);
        var unanswered = Answers.ShownBy(run.Notebook, "exercise");
        Assert.InRange(mistakes.Count, 2, 5);
        Assert.Equal((mistakes.Count, 2 * mistakes.Count), (unanswered.Count, run.Verdicts.Count));
        Assert.All(unanswered, verdict => Assert.StartsWith("Not answered yet.", verdict));
        foreach (var (mistake, verdicts) in mistakes.Zip(run.Verdicts.Chunk(2)))
        {
            Assert.StartsWith("Not yet.", verdicts[0]);
            Assert.Contains((string)mistake["says"]!, verdicts[0]);
            Assert.StartsWith("Right.", verdicts[1]);
        }
    }
}
