using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Group;

namespace QraGis.Sdk;

/// <summary>All that was calculated for one hazard.</summary>
/// <param name="Hazard">Its releases have the same indices as the scenarios of <paramref name="Risk"/>.</param>
/// <param name="Risk">Tells the individual risk anywhere.</param>
/// <param name="Contours">By level per year, the area at or above it; it may be empty.</param>
/// <param name="Zones">Its effect zones.</param>
/// <param name="Exposed">The population cut to its influence area, with the same indices as the features of <paramref name="Group"/>.</param>
/// <param name="Group">Its group risk.</param>
public sealed record SourceResult(
    Hazard Hazard,
    SourceRisk Risk,
    IReadOnlyDictionary<double, MultiPolygon> Contours,
    IReadOnlyDictionary<EffectZone, MultiPolygon> Zones,
    IReadOnlyList<Inhabitants> Exposed,
    GroupRisk Group);
