using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using QraGis.Engine.Risk;

namespace QraGis.GasSites.Scenarios;

/// <summary>
/// A site's boundary, against which flammable clouds are tested (10.8.2.3). Safe to share between threads.
/// </summary>
internal sealed class Fence
{
    private readonly IndexedPointInAreaLocator locator;
    private readonly IndexedFacetDistance outline;
    private readonly LineSegment[] sides;

    public Fence(Geometry area)
    {
        Area = area;
        locator = new IndexedPointInAreaLocator(area);
        outline = new IndexedFacetDistance(area);
        sides = SidesOf(area.Boundary);

        // The locator builds its index on first use, which must not happen on two threads at once.
        Holds(area.Coordinate.X, area.Coordinate.Y);
    }

    public Geometry Area { get; }

    /// <summary>Equal fences make equal scenarios, which a next run need not calculate again.</summary>
    public override bool Equals(object? obj) => obj is Fence other && Area.EqualsExact(other.Area);

    public override int GetHashCode() => Area.GetHashCode();

    public bool Holds(double x, double y) => locator.Locate(new Coordinate(x, y)) == Location.Interior;

    /// <summary>The least distance from a place to the fence; 0 if any of it lies outside.</summary>
    public double ClearanceM(Geometry place) =>
        place.Coordinates.All(corner => Holds(corner.X, corner.Y)) ? outline.Distance(place) : 0;

    /// <summary>Whether a ray of some length from a point meets the fence, by its direction (east, north).</summary>
    public Func<double, double, bool> RaysFrom(double x, double y, double lengthM)
    {
        var point = new Coordinate(x, y);
        var inReach = Array.FindAll(sides, side => side.Distance(point) <= lengthM);
        var seen = Array.ConvertAll(inReach, side => new SideInView(
            side.P0.X - x,
            side.P0.Y - y,
            side.P1.X - x,
            side.P1.Y - y
        ));
        return (east, north) =>
        {
            foreach (ref readonly var side in seen.AsSpan())
            {
                if (side.IsMet(east, north, lengthM))
                {
                    return true;
                }
            }

            return false;
        };
    }

    /// <summary>The straight pieces of some lines.</summary>
    public static LineSegment[] SidesOf(Geometry lines) =>
        [.. Route.In(lines).SelectMany(route => SidesBetween(route.Line.Coordinates))];

    private static IEnumerable<LineSegment> SidesBetween(Coordinate[] corners) =>
        corners.Zip(corners.Skip(1), (from, to) => new LineSegment(from, to));

    /// <summary>A side's ends, in metres from where the rays start.</summary>
    private readonly record struct SideInView(double FromX, double FromY, double ToX, double ToY)
    {
        public bool IsMet(double east, double north, double lengthM)
        {
            // The ray's line crosses a side whose ends lie to its left and to its right.
            var fromLeft = (east * FromY) - (north * FromX);
            var toLeft = (east * ToY) - (north * ToX);
            if ((fromLeft > 0) == (toLeft > 0))
            {
                return false;
            }

            var distance = ((FromX * ToY) - (FromY * ToX)) / (toLeft - fromLeft);
            return distance >= 0 && distance <= lengthM;
        }
    }
}

/// <summary>Lets a level jet ignite late where its flammable length crosses the fence.</summary>
internal sealed record JetLeavesSite(Fence Fence, double ReachM) : DirectionFilter
{
    public override Func<double, double, bool> At(double x, double y) =>
        Fence.Holds(x, y) ? Fence.RaysFrom(x, y, ReachM) : (_, _) => true;
}

/// <summary>Lets a release without a direction ignite late where it lies outside the fence or near it.</summary>
internal sealed record NearFence(Fence Fence, double ReachM) : DirectionFilter
{
    public override Func<double, double, bool> At(double x, double y) =>
        Fence.ClearanceM(new Point(x, y)) <= ReachM ? (_, _) => true : (_, _) => false;
}
