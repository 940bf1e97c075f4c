namespace QraGis.Host.Studies;

/// <summary>A plan or a measure, as its difference from the study.</summary>
/// <param name="Name">Unique in the study.</param>
/// <param name="Added">Population on top of the study's.</param>
public sealed record Variant(string Name, IReadOnlyList<Inhabitants> Added)
{
    /// <summary>Sources that are new, or that replace those with the same name.</summary>
    public IReadOnlyList<Hazard> Changed { get; init; } = [];

    public IReadOnlySet<string> RemovedSources { get; init; } = new HashSet<string>();

    /// <summary>The ids of population features that make way.</summary>
    public IReadOnlySet<string> RemovedPopulation { get; init; } = new HashSet<string>();
}
