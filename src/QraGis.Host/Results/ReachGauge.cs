using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;

namespace QraGis.Host.Results;

/// <summary>Measures how far an area reaches beyond a source's boundary, or else from its elements.</summary>
internal sealed class ReachGauge(Hazard hazard)
{
    private readonly Lazy<NearestLine> start = new(() =>
        new(hazard.Boundary is null ? Places(hazard) : [hazard.Boundary])
    );
    private readonly IndexedPointInAreaLocator? fence = hazard.Boundary is null ? null : new(hazard.Boundary);

    public double ReachM(MultiPolygon area)
    {
        var farthestM = 0.0;
        foreach (var corner in area.Coordinates)
        {
            if (!start.Value.IsWithin(corner, farthestM) && fence?.Locate(corner) != Location.Interior)
            {
                farthestM = start.Value.To(corner).DistanceM;
            }
        }

        return Math.Round(farthestM, 1);
    }

    private static IEnumerable<Geometry> Places(Hazard hazard) =>
        hazard
            .Releases.Select(release => release.Scenario.Place)
            .Distinct<Geometry>(ReferenceEqualityComparer.Instance);
}
