// The checks of notebook 10.
#nullable enable
#load "check.csx"
using GranularRules;

void CheckOverlap(int? fewest)
{
    const int Middle = 10;
    var bought = (int)Math.Ceiling(0.25 * Middle);
    string? Fault()
    {
        if (bought + fewest <= Middle)
            return $"Those {fewest} and a customer's products can still miss each other. The sum must be above ten.";
        return bought + fewest - 1 > Middle ? "Fewer will do. To reach a quarter of ten, a customer must buy three." : null;
    }
    Judge([fewest], Fault, () => "Only two products are left over, and a customer buys three.");
}

void CheckPaths(Func<int, int, int>? count)
{
    var wanted = paths.CountBy(path => path).ToDictionary();
    string? Fault() =>
        (from x in Enumerable.Range(0, buys.Source.Count)
         from z in Enumerable.Range(0, suppliers.Count)
         let right = wanted.GetValueOrDefault((x, z))
         where count!(x, z) != right
         select $"From {buys.Source.Labels[x]} to the {suppliers.Labels[z]} you count {count!(x, z)}, and the answer is "
             + $"{right}: one for each product that lies between them.").FirstOrDefault();
    Judge([count], Fault, () => $"Composition turns {wanted.Values.Sum()} paths into {wanted.Count} links.");
}
