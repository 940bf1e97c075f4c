using NetTopologySuite.Geometries;
using NetTopologySuite.Index;
using NetTopologySuite.Index.HPRtree;

namespace QraGis.Engine.Risk;

/// <summary>
/// Finds the nearest of some lines or points, fastest for places that follow each other along an outline. One
/// instance serves one thread.
/// </summary>
public sealed class NearestLine
{
    private readonly List<Segment> segments = [];
    private readonly HPRtree<int> index = new();
    private readonly Search search;

    /// <summary>Indexes geometries, of which at least one is not empty. A polygon counts as its outline.</summary>
    public NearestLine(IEnumerable<Geometry> lines)
    {
        foreach (var (owner, line) in lines.Index())
        {
            Add(owner, line);
        }

        search = new Search(segments);
    }

    /// <summary>The index of the nearest, the first among equals, and its distance.</summary>
    public (int Index, double DistanceM) To(Coordinate place)
    {
        search.Start(place);
        var box = new Envelope(place);
        box.ExpandBy(search.DistanceM + 1e-6);
        index.Query(box, search);
        return (segments[search.Best].Owner, search.DistanceM);
    }

    /// <summary>Whether any lies within a distance of a place.</summary>
    public bool IsWithin(Coordinate place, double distanceM)
    {
        search.Start(place);
        return search.DistanceM <= distanceM || To(place).DistanceM <= distanceM;
    }

    private void Add(int owner, Geometry line)
    {
        if (line is GeometryCollection parts)
        {
            Array.ForEach(parts.Geometries, part => Add(owner, part));
            return;
        }

        if (line is Polygon)
        {
            Add(owner, line.Boundary);
            return;
        }

        if (line is Point { IsEmpty: false })
        {
            AddSegment(owner, line.Coordinate, line.Coordinate);
            return;
        }

        var corners = line.Coordinates;
        for (var i = 1; i < corners.Length; i++)
        {
            AddSegment(owner, corners[i - 1], corners[i]);
        }
    }

    private void AddSegment(int owner, Coordinate from, Coordinate to)
    {
        index.Insert(new Envelope(from, to), segments.Count);
        segments.Add(new(owner, from.X, from.Y, East: to.X - from.X, North: to.Y - from.Y));
    }

    private readonly record struct Segment(int Owner, double X, double Y, double East, double North)
    {
        public double SquaredDistance(Coordinate place)
        {
            var east = place.X - X;
            var north = place.Y - Y;
            var squaredLength = (East * East) + (North * North);
            var along = squaredLength > 0 ? Math.Clamp(((east * East) + (north * North)) / squaredLength, 0, 1) : 0;
            east -= along * East;
            north -= along * North;
            return (east * east) + (north * north);
        }
    }

    /// <summary>The nearest segment so far.</summary>
    private sealed class Search(List<Segment> segments) : IItemVisitor<int>
    {
        private Coordinate place = new();
        private double squaredDistance;

        public int Best { get; private set; }

        public double DistanceM => Math.Sqrt(squaredDistance);

        /// <summary>Starts from the last place's nearest, and follows its line while that comes nearer.</summary>
        public void Start(Coordinate next)
        {
            place = next;
            squaredDistance = segments[Best].SquaredDistance(place);
            for (var from = -1; from != Best; )
            {
                from = Best;
                VisitItem(Math.Max(0, from - 1));
                VisitItem(Math.Min(segments.Count - 1, from + 1));
            }
        }

        public void VisitItem(int item)
        {
            var squared = segments[item].SquaredDistance(place);
            if (squared < squaredDistance || (squared == squaredDistance && item < Best))
            {
                squaredDistance = squared;
                Best = item;
            }
        }
    }
}
