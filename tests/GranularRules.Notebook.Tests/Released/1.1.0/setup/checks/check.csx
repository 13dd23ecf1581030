// What the checks of all notebooks share. Each says "Not answered yet", "Not yet" with the reason, or "Right".
#nullable enable
using GranularRules.Interactive;

/// <summary>Shows the first fault that applies, or else the praise. Faults are looked for only once there is an answer.</summary>
void Judge(object?[] answers, Func<string?> fault, Func<string> praise)
{
    if (answers.Any(answer => answer is null))
        Show.Note("Not answered yet. Replace each null, and run the cell again.");
    else if (fault() is { } reason)
        Show.Banner($"Not yet. {reason}");
    else
        Show.Note($"Right. {praise()}");
}

/// <summary>Whether an answer worked out by hand agrees to two decimals.</summary>
bool Near(double? answer, double value) => Math.Abs(answer!.Value - value) < 0.0101;
