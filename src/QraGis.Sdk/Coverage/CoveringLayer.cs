using NetTopologySuite.Geometries;

namespace QraGis.Sdk;

/// <summary>A layer as <see cref="Coverage"/> sees it: where its features lie, and what its <c>covers</c> states.</summary>
public sealed class CoveringLayer
{
    private readonly Func<int, Geometry> place;
    private readonly Func<int, (double X, double Y)?> spot;
    private readonly Lazy<double> weight;

    private CoveringLayer(
        LayerReference reference,
        ILayerStore store,
        Func<int, Geometry> place,
        Func<int, (double X, double Y)?> spot,
        Func<double> weight
    )
    {
        this.place = place;
        this.spot = spot;
        this.weight = new(weight);
        CoversAll = reference.CoversAll;
        Stated = reference.Covers is { } covers ? [.. store.Read(covers, Schema).Select(row => row.Geometry)] : null;
    }

    /// <summary>What the layer under <c>covers</c> must be.</summary>
    public static LayerSchema Schema { get; } = new("covers", Shapes.Polygons);

    internal bool CoversAll { get; }

    internal IReadOnlyList<Geometry>? Stated { get; }

    internal int Count { get; private init; }

    /// <summary>How much it holds: persons, or else features.</summary>
    internal double Weight => weight.Value;

    /// <summary>A population layer that has been read. Its <c>covers</c> is read here.</summary>
    public static CoveringLayer Of(LayerReference reference, IReadOnlyList<Inhabitants> features, ILayerStore store) =>
        new(
            reference,
            store,
            place: i => features[i].Population.Place,
            spot: i => features[i].Population.Spot,
            weight: () => features.Sum(feature => feature.Population.PersonsDay + feature.Population.PersonsNight)
        )
        {
            Count = features.Count,
        };

    /// <summary>Any other layer, by its geometries, of which none is empty. Its <c>covers</c> is read here.</summary>
    public static CoveringLayer Of(LayerReference reference, IReadOnlyList<Geometry> places, ILayerStore store) =>
        new(
            reference,
            store,
            place: i => places[i],
            spot: i => places[i] is Point point ? (point.X, point.Y) : null,
            weight: () => places.Count
        )
        {
            Count = places.Count,
        };

    internal bool IsLike(CoveringLayer other)
    {
        bool IsAtSamePlace(int i) =>
            spot(i) == other.spot(i) && (spot(i) is not null || place(i).EqualsExact(other.place(i)));
        var statesAlike = Stated is null ? other.Stated is null : other.Stated?.SequenceEqual(Stated) == true;
        return statesAlike
            && Count == other.Count
            && Weight == other.Weight
            && Enumerable.Range(0, Count).All(IsAtSamePlace);
    }

    internal Geometry Place(int index) => place(index);

    /// <summary>The place of a single point, without the cost of a geometry.</summary>
    internal (double X, double Y)? Spot(int index) => spot(index);

    internal IEnumerable<Geometry> Polygons() =>
        Enumerable.Range(0, Count).Where(i => spot(i) is null).Select(place).Where(shape => shape is IPolygonal);

    /// <summary>At most so many places, spread through the layer.</summary>
    internal List<Geometry> Sample(int size)
    {
        var taken = Math.Min(size, Count);
        return [.. Enumerable.Range(0, taken).Select(i => place((int)((i + 0.5) * Count / taken)))];
    }

    internal Envelope Box()
    {
        var box = new Envelope();
        for (var i = 0; i < Count; i++)
        {
            if (spot(i) is var (x, y))
            {
                box.ExpandToInclude(x, y);
            }
            else
            {
                box.ExpandToInclude(place(i).EnvelopeInternal);
            }
        }

        return box;
    }
}
