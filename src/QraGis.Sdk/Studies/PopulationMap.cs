using System.Collections;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.HPRtree;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Sdk;

/// <summary>The population, indexed so that an area finds its share quickly. Safe to share between threads.</summary>
public sealed class PopulationMap
{
    private const double BucketM = 250;

    // From this many points on, testing their bucket first is quicker.
    private const int PointsWorthSquare = 30;

    // An overlay is slow, so an area remembers how it cut each shape, also for a next map with equal shapes.
    private static readonly ConditionalWeakTable<MultiPolygon, ConcurrentDictionary<Geometry, Geometry>> Cuts = [];

    private readonly IReadOnlyList<Inhabitants> population;

    // Millions of address points go in plain buckets; only the other shapes need a tree.
    private readonly Dictionary<TileKey, List<int>> points = [];
    private readonly HPRtree<int> shapes = new();

    /// <summary>Indexes the features.</summary>
    public PopulationMap(IReadOnlyList<Inhabitants> population)
    {
        this.population = population;
        for (var i = 0; i < population.Count; i++)
        {
            if (population[i].Population.Spot is { } point)
            {
                var key = TileKey.At(point.X, point.Y, BucketM);
                if (!points.TryGetValue(key, out var bucket))
                {
                    bucket = [];
                    points[key] = bucket;
                }

                bucket.Add(i);
            }
            else
            {
                shapes.Insert(population[i].Population.Place.EnvelopeInternal, i);
            }
        }

        shapes.Build();
    }

    /// <summary>The features that reach into an area, cut to it, in their original order.</summary>
    public List<Inhabitants> Within(MultiPolygon area) => [.. ViewWithin(area)];

    /// <summary>The same as a view, which takes little memory itself but keeps the whole population alive.</summary>
    public IReadOnlyList<Inhabitants> ViewWithin(MultiPolygon area)
    {
        if (area.IsEmpty)
        {
            return [];
        }

        var prepared = PreparedGeometryFactory.Prepare(area);
        var parts = ShapesWithin(area, prepared);
        int[] indices = [.. PointsWithin(area, prepared), .. parts.Keys];
        Array.Sort(indices);
        return new View(population, indices, parts);
    }

    private List<int> PointsWithin(MultiPolygon area, IPreparedGeometry prepared)
    {
        var found = new List<int>();
        var locator = new IndexedPointInAreaLocator(area);
        foreach (var key in TileKey.Covering(area.EnvelopeInternal, BucketM).Where(points.ContainsKey))
        {
            var bucket = points[key];
            var square = bucket.Count >= PointsWorthSquare ? SquareOf(key) : null;
            if (square is not null && !prepared.Intersects(square))
            {
                continue;
            }

            var isAllInside = square is not null && prepared.ContainsProperly(square);
            found.AddRange(isAllInside ? bucket : bucket.Where(IsInside));
        }

        return found;

        bool IsInside(int i) =>
            population[i].Population.Spot is var (x, y) && locator.Locate(new(x, y)) != Location.Exterior;
    }

    private Dictionary<int, Inhabitants> ShapesWithin(MultiPolygon area, IPreparedGeometry prepared)
    {
        var parts = new Dictionary<int, Inhabitants>();
        foreach (var i in shapes.Query(area.EnvelopeInternal))
        {
            var whole = population[i].Population;
            if (!prepared.Intersects(whole.Place))
            {
                continue;
            }

            var part = prepared.ContainsProperly(whole.Place)
                ? whole.Place
                : Cuts.GetOrCreateValue(area).GetOrAdd(whole.Place, Cut, area);
            if (!part.IsEmpty)
            {
                parts[i] = population[i] with { Population = whole.On(part) };
            }
        }

        return parts;
    }

    private static Geometry SquareOf(TileKey key) =>
        GeometryFactory.Default.ToGeometry(
            new Envelope(key.X * BucketM, (key.X + 1) * BucketM, key.Y * BucketM, (key.Y + 1) * BucketM)
        );

    private static Geometry Cut(Geometry place, MultiPolygon area)
    {
        var part = OverlayNGRobust.Overlay(place, area, SpatialFunction.Intersection);
        return place.Dimension switch
        {
            Dimension.Surface => Areas.Of(part),
            Dimension.Curve => new MultiLineString([.. LineStringExtracter.GetLines(part).Cast<LineString>()]),
            _ => part,
        };
    }

    private sealed class View(IReadOnlyList<Inhabitants> population, int[] indices, Dictionary<int, Inhabitants> parts)
        : IReadOnlyList<Inhabitants>
    {
        public int Count => indices.Length;

        public Inhabitants this[int index] => parts.GetValueOrDefault(indices[index]) ?? population[indices[index]];

        public IEnumerator<Inhabitants> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
