using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;

namespace QraGis.Engine.Risk;

/// <summary>The area within a distance of a place.</summary>
internal readonly record struct Surrounding(Geometry Place, double DistanceM)
{
    private const int QuadrantSegments = 24;
    private const double OutlineToleranceM = 0.05;
    private const int Directions = 12;

    /// <summary>The area of all together.</summary>
    /// <remarks>Uniting is slow, so lines are joined first, and what the outermost places cover is left out.</remarks>
    public static MultiPolygon Union(IEnumerable<Surrounding> all)
    {
        var parts = all.Where(part => part.DistanceM > 0).GroupBy(part => part.DistanceM).SelectMany(Joined).ToList();
        if (parts.Count <= 2 * Directions)
        {
            return United(parts.Select(part => part.Area()));
        }

        var outermost = Enumerable.Range(0, Directions).Select(direction => Outermost(parts, direction)).Distinct();
        var core = United(outermost.Select(index => parts[index].Area()));
        var inside = new IndexedPointInAreaLocator(core);
        var outline = new IndexedFacetDistance(core);
        bool IsCovered(Surrounding part) =>
            part.Place.Dimension != Dimension.Surface
            && Array.TrueForAll(part.Place.Coordinates, corner => inside.Locate(corner) == Location.Interior)
            && !outline.IsWithinDistance(part.Place, part.DistanceM);
        return United(parts.Where(part => !IsCovered(part)).Select(part => part.Area()).Append(core));
    }

    private static MultiPolygon United(IEnumerable<Geometry> areas)
    {
        var all = areas.ToList();
        return Areas.Of(all.Count == 0 ? Polygon.Empty : OverlayNGRobust.Union(all));
    }

    /// <summary>Joins lines of one distance end to end, unless they close: a ring's buffer is less robust.</summary>
    private static IEnumerable<Surrounding> Joined(IGrouping<double, Surrounding> alike)
    {
        var lines = alike.Where(part => part.Place is LineString { Length: > 0 }).ToList();
        var merger = new LineMerger();
        merger.Add(lines.Select(line => line.Place));
        var joined = merger.GetMergedLineStrings();
        if (joined.Count == lines.Count || joined.Any(line => ((LineString)line).IsClosed))
        {
            return alike;
        }

        var others = alike.Where(part => part.Place is not LineString { Length: > 0 });
        return others.Concat(joined.Select(line => new Surrounding(line, alike.Key)));
    }

    private static int Outermost(List<Surrounding> parts, int direction)
    {
        var (north, east) = Math.SinCos(Math.Tau * direction / Directions);
        double Extent(Surrounding part) =>
            part.DistanceM + (east * part.Place.Coordinate.X) + (north * part.Place.Coordinate.Y);
        return Enumerable.Range(0, parts.Count).MaxBy(index => Extent(parts[index]));
    }

    private Geometry Area()
    {
        var style = new BufferParameters(QuadrantSegments) { SimplifyFactor = 0.0005 };
        return DouglasPeuckerSimplifier.Simplify(Place, OutlineToleranceM).Buffer(DistanceM, style);
    }
}
