namespace GranularRules.Data;

/// <summary>How a relation's table states its links.</summary>
public enum RelationLayout
{
    /// <summary>Whichever fits the keys and the column names clearly best.</summary>
    Detect,

    /// <summary>One link a row.</summary>
    Pairs,

    /// <summary>One row a source object and one column a target object, with 1 for a link.</summary>
    Matrix,

    /// <summary>One row a source object, with its targets in the cells that follow, or listed in one cell.</summary>
    Baskets,
}
