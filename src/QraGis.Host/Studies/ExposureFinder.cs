using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;

namespace QraGis.Host.Studies;

/// <summary>The persons who count for a source, and how much of its area their data cover.</summary>
internal sealed record Exposure(IReadOnlyList<Inhabitants> Exposed, AreaCoverage Coverage);

/// <summary>Finds each source's exposure, or takes it from an earlier assessment where nothing has changed.</summary>
internal sealed class ExposureFinder(Study study, Lazy<PopulationMap> population, Assessment? earlier)
{
    private readonly PopulationMap moved = new(earlier is null ? [] : Difference(earlier.Population, study.Population));
    private readonly bool isCoveredAlike = earlier?.Coverage.IsLike(study.PopulationCoverage) == true;

    /// <summary>Whether the results outlive this study, whose population they must then not keep alive.</summary>
    public bool Remembers { get; init; }

    /// <param name="hazard">The source.</param>
    /// <param name="zones">Its effect zones.</param>
    /// <param name="before">Its earlier result, if it has kept its boundary.</param>
    public Exposure Of(Hazard hazard, IReadOnlyDictionary<EffectZone, MultiPolygon> zones, SourceResult? before)
    {
        var counted = SourceResult.Counted(hazard, zones);
        if (before is null || !ReferenceEquals(before.Zones[EffectZone.OnePercent], zones[EffectZone.OnePercent]))
        {
            return new(Within(counted), study.PopulationCoverage.Of(counted));
        }

        return new(
            Exposed: moved.Within(counted).Count == 0 ? before.Exposed : Within(counted),
            Coverage: isCoveredAlike ? before.PopulationCoverage : study.PopulationCoverage.Of(counted)
        );
    }

    private IReadOnlyList<Inhabitants> Within(MultiPolygon area) =>
        Remembers ? population.Value.Within(area) : population.Value.ViewWithin(area);

    /// <summary>The features that one list has more often than the other.</summary>
    private static List<Inhabitants> Difference(IReadOnlyList<Inhabitants> before, IReadOnlyList<Inhabitants> after)
    {
        // Comparing in order is much faster than counting, and mostly finds no difference.
        var same = before.Zip(after).TakeWhile(pair => pair.First == pair.Second).Count();
        var removed = before.Skip(same).Select(feature => (Feature: feature, Change: -1));
        var added = after.Skip(same).Select(feature => (Feature: feature, Change: 1));
        var balances = removed
            .Concat(added)
            .AggregateBy(entry => entry.Feature, seed: 0, (sum, entry) => sum + entry.Change);
        return [.. balances.Where(balance => balance.Value != 0).Select(balance => balance.Key)];
    }
}
