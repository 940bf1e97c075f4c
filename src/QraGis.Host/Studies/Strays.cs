using NetTopologySuite.Geometries;

namespace QraGis.Host.Studies;

/// <summary>Finds the one place that a slip in a coordinate has put far from all others.</summary>
internal static class Strays
{
    private const double MinVertexJumpM = 2000;
    private const double MinFeatureJumpM = 5000;

    // Fewer features say little of where the layer lies, and more were not typed.
    private const int MinFeatures = 10;
    private const int MaxFeatures = 5000;

    public static bool HasStrayVertex(Geometry area)
    {
        if (area.EnvelopeInternal.MaxExtent < MinVertexJumpM)
        {
            return false;
        }

        // Any narrow triangle has one far vertex.
        var vertices = area.Coordinates;
        return vertices.Length > 4 && Find(vertices, MinVertexJumpM, timesExtent: 3) is not null;
    }

    public static void WarnOfStrayFeature(IReadOnlyList<Inhabitants> features, Origin layer, DiagnosticLog log)
    {
        if (features.Count is < MinFeatures or > MaxFeatures)
        {
            return;
        }

        Coordinate[] middles = [.. features.Select(feature => feature.Population.Place.EnvelopeInternal.Centre)];
        if (Find(middles, MinFeatureJumpM, timesExtent: 10) is { } stray)
        {
            var id = features[Array.IndexOf(middles, stray)].Id;
            log.Warn(
                layer,
                $"{ValueText.Quote(id)} lies far from all other features, at ({stray.X:0}, {stray.Y:0}), and its "
                    + "persons count there. Is a coordinate mistyped?"
            );
        }
    }

    /// <summary>The place that lies farther from the box of all others than so many times the size of that box.</summary>
    private static Coordinate? Find(Coordinate[] places, double minJumpM, double timesExtent)
    {
        var mean = new Coordinate(places.Average(place => place.X), places.Average(place => place.Y));
        var farthest = places.MaxBy(mean.Distance)!;
        var others = new Envelope(places.Where(place => !place.Equals2D(farthest)));
        var jumpM = others.IsNull ? 0 : others.Distance(new Envelope(farthest));
        return jumpM > Math.Max(minJumpM, timesExtent * others.MaxExtent) ? farthest : null;
    }
}
