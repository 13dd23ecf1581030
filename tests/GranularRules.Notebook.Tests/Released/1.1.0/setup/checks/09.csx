// The checks of notebook 09.
#nullable enable
#load "check.csx"
using GranularRules;

void CheckTies(double? precision)
{
    string? Fault()
    {
        if (Near(precision, 2.0 / 3))
            return "That breaks the tie in the user's favour. The second movie is not sure of a place.";
        if (Near(precision, 1.0 / 3))
            return "That breaks the tie against the user. The second movie has a chance of a place.";
        return Near(precision, (1 + 2.0 / 4) / 3)
            ? null
            : "Count each rated movie by its chance to be listed, and divide by the three places.";
    }
    Judge([precision], Fault, () => "Four movies share two places, so each counts for a half.");
}

void CheckPerfect(Func<int, int, double>? score)
{
    double Best() => users.New.Average(x => Math.Min(k, films.New.Count(y => R.Contains(x, y)))) / k;
    double Yours() => Precision(users.New, films.New, score!);
    string? Fault() =>
        Yours() < Best() - 1e-9
            ? $"Yours gives {Yours():0.000}. Another score does better: it knows what this very user rated."
            : null;
    Judge([score], Fault, () => $"It gives {Yours():0.000}. A user with few hidden ratings cannot fill a list.");
}

void CheckMargin(double? margin)
{
    string? Fault()
    {
        if (Near(margin, 2 * 0.2 * Math.Sqrt(1e-6)))
            return "That is the naive margin. The million splits all reuse the same users and movies.";
        return Near(margin, 2 * 0.2 * Math.Sqrt(1e-6 + 0.25)) ? null : "The margin is 2 s √(1/n + 1/4), with s = 0.2.";
    }
    Judge([margin], Fault, () => "However many splits you run, the margin never falls below the spread.");
}
