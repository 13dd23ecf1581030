// Lets notebook 03 run on a machine that cannot get OULAD.
using GranularRules;
using GranularRules.Data;
using GranularRules.Interactive;

/// <summary>OULAD, or else generated students under a banner that says so.</summary>
async Task<Mmer> OuladOrStandInAsync(DatasetOptions options = null)
{
    try
    {
        return await Datasets.OuladAsync(options);
    }
    catch (DatasetUnavailableException absent)
    {
        Show.Banner($"Synthetic students stand in for OULAD, so the text below does not describe these outputs. {absent.Message}");
        var made = Datasets.SyntheticCourses(new CourseOptions { Seed = 2 });
        return new Mmer(made.Source, made.Target, made.Relation) { Name = "Stand-in for OULAD", Verb = made.Verb, IsSynthetic = true };
    }
}
