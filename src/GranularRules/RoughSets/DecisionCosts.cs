namespace GranularRules;

/// <summary>The alpha and beta at which accepting, deferring or rejecting a class costs least (Yao 2010).</summary>
/// <remarks>A member is an object of the concept. The costs may be in any one unit.</remarks>
public sealed class DecisionCosts
{
    /// <summary>Derives the two thresholds from six costs.</summary>
    /// <param name="acceptMember">PP, the cost of rightly accepting.</param>
    /// <param name="deferMember">BP, the cost of leaving a member open.</param>
    /// <param name="rejectMember">NP, the cost of wrongly rejecting.</param>
    /// <param name="acceptOther">PN, the cost of wrongly accepting.</param>
    /// <param name="deferOther">BN, the cost of leaving any other object open.</param>
    /// <param name="rejectOther">NN, the cost of rightly rejecting.</param>
    /// <exception cref="ArgumentException">The costs give no alpha above beta.</exception>
    public DecisionCosts(
        double acceptMember,
        double deferMember,
        double rejectMember,
        double acceptOther,
        double deferOther,
        double rejectOther
    )
    {
        CheckOrder("a member", (acceptMember, deferMember, rejectMember), "acceptMember ≤ deferMember < rejectMember");
        CheckOrder("any other", (rejectOther, deferOther, acceptOther), "rejectOther ≤ deferOther < acceptOther");
        Alpha = (acceptOther - deferOther) / ((acceptOther - deferOther) + (deferMember - acceptMember));
        Beta = (deferOther - rejectOther) / ((deferOther - rejectOther) + (rejectMember - deferMember));
        if (!Precision.AreInOrder(Alpha, Beta))
            throw new ArgumentException(
                $"These costs give {this}, but alpha must be above beta. Deferring costs so much that it is never "
                    + "the cheapest choice. Lower its costs, or raise those of the two mistakes."
            );
    }

    /// <summary>(PN - BN) / ((PN - BN) + (BP - PP)). From this share of members up, accepting is cheapest.</summary>
    public double Alpha { get; }

    /// <summary>(BN - NN) / ((BN - NN) + (NP - BP)). From this share of members down, rejecting is cheapest.</summary>
    public double Beta { get; }

    /// <summary>The thresholds as C# arguments.</summary>
    public override string ToString() => FormattableString.Invariant($"alpha: {Alpha:G6}, beta: {Beta:G6}");

    private static void CheckOrder(string whom, (double Right, double Defer, double Wrong) costs, string order)
    {
        var (right, defer, wrong) = costs;
        if (!(right <= defer && defer < wrong && double.IsFinite(wrong - right)))
            throw new ArgumentException(
                FormattableString.Invariant(
                    $"For {whom}, the right choice costs {right}, deferring {defer} and the wrong choice {wrong}. "
                ) + $"That gives no alpha and beta. The costs must be finite, with {order}."
            );
    }
}
