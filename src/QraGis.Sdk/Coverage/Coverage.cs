using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;

namespace QraGis.Sdk;

/// <summary>
/// The area for which some layers are complete together: as their <c>covers</c> states, or else estimated from their
/// features. "Nothing found" holds only there. Safe to share between threads.
/// </summary>
public sealed class Coverage
{
    /// <summary>What a message advises where the data may be complete after all.</summary>
    public const string Remedy =
        "Add the missing data, or state where a layer is complete with its 'covers': all, or a polygon layer.";

    /// <summary>A road or canal between two districts is no gap.</summary>
    private const double SeamM = 50;

    private const double AroundLonePlaceM = 25;

    /// <summary>Up to this size, which takes in a CBS square, a scattered feature is taken as its box.</summary>
    private const double MaxBoxedM = 510;

    private readonly bool coversAll;
    private readonly IReadOnlyList<CoveringLayer> layers;
    private readonly Lazy<Parts> parts;

    /// <summary>Nothing is worked out before the first question.</summary>
    public Coverage(IReadOnlyList<CoveringLayer> layers)
    {
        this.layers = layers;
        coversAll = layers.Any(layer => layer.CoversAll);
        parts = new(() => Estimate(layers));
    }

    private Coverage()
        : this([]) => coversAll = true;

    /// <summary>Complete everywhere.</summary>
    public static Coverage All { get; } = new();

    /// <summary>How much of a valid area in RD New is covered.</summary>
    public AreaCoverage Of(MultiPolygon area)
    {
        if (coversAll || area.IsEmpty)
        {
            return AreaCoverage.Whole;
        }

        var (stated, scattered, drawn) = parts.Value;
        return AreaCoverage.Of(area, drawn.GapIn(scattered.GapIn(stated.GapIn(area))));
    }

    /// <summary>Whether it gives the same answers as another, because their layers lie and weigh the same.</summary>
    public bool IsLike(Coverage other) =>
        coversAll == other.coversAll
        && layers.Count == other.layers.Count
        && layers.Zip(other.layers).All(pair => pair.First.IsLike(pair.Second));

    private static Parts Estimate(IReadOnlyList<CoveringLayer> layers)
    {
        var scattered = new ScatterGrid();
        var drawn = new List<Geometry>();
        var largest = layers.MaxBy(layer => layer.Weight);

        // A layer that holds nobody at all was more likely misread than surveyed.
        foreach (var layer in layers.Where(layer => layer.Stated is null && layer.Weight > 0))
        {
            if (LayerPattern.Supplements(layer, largest!))
            {
                drawn.AddRange(layer.Polygons());
            }
            else if (LayerPattern.IsScattered(layer))
            {
                Scatter(layer, scattered, drawn);
            }
            else
            {
                drawn.AddRange(Enumerable.Range(0, layer.Count).Select(layer.Place).Select(AsArea));
            }
        }

        var stated = layers.SelectMany(layer => layer.Stated ?? []);
        return new(new PolygonCover(stated, seamM: 0), scattered, new PolygonCover(drawn, SeamM));
    }

    private static void Scatter(CoveringLayer layer, ScatterGrid scattered, List<Geometry> drawn)
    {
        for (var i = 0; i < layer.Count; i++)
        {
            if (layer.Spot(i) is var (x, y))
            {
                scattered.Add(x, y);
                continue;
            }

            var place = layer.Place(i);
            if (place.EnvelopeInternal.MaxExtent <= MaxBoxedM)
            {
                scattered.Add(place.EnvelopeInternal);
            }
            else if (place is IPuntal)
            {
                Array.ForEach(place.Coordinates, point => scattered.Add(point.X, point.Y));
            }
            else
            {
                drawn.Add(AsArea(place));
            }
        }
    }

    private static Geometry AsArea(Geometry place) =>
        place is IPolygonal ? place : Areas.Of(place.Buffer(AroundLonePlaceM, quadrantSegments: 4));

    private sealed record Parts(PolygonCover Stated, ScatterGrid Scattered, PolygonCover Drawn);
}
