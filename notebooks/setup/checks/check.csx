// What the checks of all notebooks share. Each says "Not answered yet", "Not yet" with the reason, or "Right".
#nullable enable
using GranularRules.Interactive;

/// <summary>Once there is an answer, shows the first fault that applies, or else the praise.</summary>
void Judge(object?[] answers, Func<string?> fault, Func<string> praise)
{
    Slips.Percentage = null;
    if (answers.Any(answer => answer is null))
        Show.Note("Not answered yet. Replace each null, and run the cell again.");
    else if (fault() is { } reason)
        Show.Banner($"Not yet. {Slips.Explain(answers, reason)}");
    else
        Show.Note($"Right. {praise()}");
}

/// <summary>Whether an answer worked out by hand agrees to two decimals. It notes a percentage.</summary>
bool Near(double? answer, double value, double within = 0.0101)
{
    if (answer > 1 && value <= 1 && Math.Abs(answer.Value / 100 - value) < within)
        Slips.Percentage ??= answer;
    return Math.Abs(answer!.Value - value) < within;
}

/// <summary>Mistakes in writing a number, which a student makes even with the right reasoning.</summary>
static class Slips
{
    public static double? Percentage;

    public static string Explain(object?[] answers, string reason)
    {
        if (Percentage is { } percent)
            return $"That looks like a percentage. Give a share: for {percent:0.###}%, write {percent / 100:0.#####}.";
        return answers.Any(answer => answer is 0.0)
            ? $"One answer is 0. In C#, 3/5 is 0, as integer division drops the fraction: write 3.0/5. {reason}"
            : reason;
    }
}
