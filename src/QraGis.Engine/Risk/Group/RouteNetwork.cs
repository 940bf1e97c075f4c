using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.LinearReferencing;

namespace QraGis.Engine.Risk.Group;

/// <summary>A piece that is walked from its start, or backwards.</summary>
internal readonly record struct Step(int Piece, bool Backwards)
{
    /// <summary>The end by which it is entered. Piece p has the ends 2p and 2p + 1.</summary>
    public int Entry => (2 * Piece) + (Backwards ? 1 : 0);

    public int Exit => (2 * Piece) + (Backwards ? 0 : 1);

    public static Step From(int end) => new(end / 2, Backwards: end % 2 == 1);
}

/// <summary>A walk whose first <paramref name="Starts"/> steps have not yet been the start of a full stretch.</summary>
internal sealed record Walk(List<Step> Steps, int Starts, bool FromDeadEnd, bool ToDeadEnd);

/// <summary>Joins unordered routes into a network, and lists walks that hold every stretch of some length.</summary>
internal sealed class RouteNetwork
{
    /// <summary>A loose end joins the nearest route within this distance.</summary>
    public const double MaxGapM = 5;

    private const double TouchM = 0.01;
    private const int MaxWalksPerBranch = 2000;

    private readonly IReadOnlyList<RoutePiece> pieces;

    // The ends that meet in a node form a cycle; this holds each end's successor in it.
    private readonly int[] meets;

    public RouteNetwork(IReadOnlyList<RoutePiece> pieces)
    {
        this.pieces = pieces;
        meets = [.. Enumerable.Range(0, 2 * pieces.Count)];
        JoinRoutes(JoinPieces());
    }

    private enum Node
    {
        DeadEnd,
        Passage,
        Junction,
    }

    /// <summary>Whether a mesh had too many walks to list them all.</summary>
    public bool Truncated { get; private set; }

    public IEnumerable<Walk> Walks(double stretchM)
    {
        var seen = new bool[meets.Length];
        var ends = Enumerable.Range(0, meets.Length);
        var passagesLast = ends.Where(end => NodeAt(end) != Node.Passage).Concat(ends);
        foreach (var entry in passagesLast.Where(end => !seen[end]))
        {
            var branch = Branch(entry);
            branch.ForEach(step => seen[step.Entry] = true);
            foreach (var walk in WalksFrom(branch, stretchM))
            {
                yield return walk;
            }
        }
    }

    /// <summary>The branch itself, and then every way in which its last stretch goes on.</summary>
    private List<Walk> WalksFrom(List<Step> branch, double stretchM)
    {
        var start = NodeAt(branch[0].Entry);
        var whole = new Walk(
            branch,
            branch.Count,
            FromDeadEnd: start == Node.DeadEnd,
            ToDeadEnd: NodeAt(branch[^1].Exit) == Node.DeadEnd
        );

        var tail = LastStretch(branch, stretchM);
        var isAllTail = tail.Count == branch.Count;
        var ofTail = new Walk(tail, tail.Count, FromDeadEnd: whole.FromDeadEnd && isAllTail, ToDeadEnd: false);
        var continued = new List<Walk>();
        Extend([.. tail], addedM: 0, stretchM, ofTail, continued);

        // A closed ring is its own continuation.
        if (start == Node.Passage && !isAllTail)
        {
            continued.Add(new([.. tail, .. branch], tail.Count, FromDeadEnd: false, ToDeadEnd: false));
        }

        return [whole, .. continued];
    }

    private List<Step> LastStretch(List<Step> branch, double stretchM)
    {
        var first = branch.Count;
        var lengthM = 0.0;
        while (first > 0 && lengthM < stretchM)
        {
            first--;
            lengthM += pieces[branch[first].Piece].LengthM;
        }

        return branch[first..];
    }

    /// <summary>Tries every branch beyond the steps, depth first, until a stretch has been added to the tail.</summary>
    private void Extend(List<Step> steps, double addedM, double stretchM, Walk tail, List<Walk> walks)
    {
        var count = steps.Count;
        var exit = steps[^1].Exit;
        var extended = false;
        for (var entry = meets[exit]; entry != exit && addedM < stretchM; entry = meets[entry])
        {
            if (steps.Exists(step => step.Piece == Step.From(entry).Piece))
            {
                continue;
            }

            if (walks.Count >= MaxWalksPerBranch)
            {
                Truncated = true;
                break;
            }

            var lengthM = addedM;
            var walked = steps.Select(step => step.Piece).ToHashSet();
            foreach (var step in Branch(entry, stretchM - addedM).TakeWhile(step => !walked.Contains(step.Piece)))
            {
                steps.Add(step);
                lengthM += pieces[step.Piece].LengthM;
            }

            Extend(steps, lengthM, stretchM, tail, walks);
            steps.RemoveRange(count, steps.Count - count);
            extended = true;
        }

        if (!extended && count > tail.Starts)
        {
            walks.Add(tail with { Steps = [.. steps], ToDeadEnd = addedM < stretchM });
        }
    }

    /// <summary>The steps from an end to the next junction or dead end.</summary>
    private List<Step> Branch(int entry, double enoughM = double.PositiveInfinity)
    {
        var steps = new List<Step>();
        var step = Step.From(entry);
        while (true)
        {
            steps.Add(step);
            enoughM -= pieces[step.Piece].LengthM;
            var next = meets[step.Exit];
            if (NodeAt(step.Exit) != Node.Passage || next == entry || enoughM <= 0)
            {
                return steps;
            }

            step = Step.From(next);
        }
    }

    private Node NodeAt(int end)
    {
        if (meets[end] == end)
        {
            return Node.DeadEnd;
        }

        return meets[meets[end]] == end ? Node.Passage : Node.Junction;
    }

    private void Join(int end, int other)
    {
        for (var member = meets[end]; member != other; member = meets[member])
        {
            if (member == end)
            {
                // Their cycles differ, and swapping the successors makes one of the two.
                (meets[end], meets[other]) = (meets[other], meets[end]);
                return;
            }
        }
    }

    /// <summary>Chains the pieces of each route, and returns the routes.</summary>
    private List<PiecedRoute> JoinPieces()
    {
        var routes = new List<PiecedRoute>();
        for (var i = 0; i < pieces.Count; i++)
        {
            if (pieces[i].Route is not { } route)
            {
                continue;
            }

            if (i > 0 && route == pieces[i - 1].Route)
            {
                Join(routes[^1].LastEnd, 2 * i);
                routes[^1] = routes[^1] with { Count = routes[^1].Count + 1 };
            }
            else
            {
                routes.Add(new(route, FirstPiece: i, Count: 1));
            }
        }

        return routes;
    }

    private void JoinRoutes(List<PiecedRoute> routes)
    {
        var index = new STRtree<int>();
        for (var i = 0; i < routes.Count; i++)
        {
            index.Insert(routes[i].Line.EnvelopeInternal, i);
        }

        IEnumerable<PiecedRoute> OthersNear(Point point, int own)
        {
            var box = new Envelope(point.Coordinate);
            box.ExpandBy(MaxGapM);
            return index.Query(box).Where(other => other != own).Order().Select(other => routes[other]);
        }

        foreach (var (i, route) in routes.Index())
        {
            if (route.Line.IsClosed)
            {
                Join(route.FirstEnd, route.LastEnd);
            }

            JoinToNearest(route.FirstEnd, route.Line.StartPoint, OthersNear(route.Line.StartPoint, i));
            JoinToNearest(route.LastEnd, route.Line.EndPoint, OthersNear(route.Line.EndPoint, i));
        }
    }

    /// <summary>Joins an end to the nearest route within the gap, and to every other one that it touches.</summary>
    private void JoinToNearest(int end, Point point, IEnumerable<PiecedRoute> others)
    {
        var joined = others
            .Select(other => (Route: other, GapM: other.Line.Distance(point)))
            .Where(candidate => candidate.GapM <= MaxGapM)
            .OrderBy(candidate => candidate.GapM)
            .Where((candidate, rank) => rank == 0 || candidate.GapM <= TouchM);
        foreach (var candidate in joined)
        {
            Join(end, candidate.Route.EndNearest(point));
        }
    }

    /// <summary>A route and the pieces into which it is cut.</summary>
    private readonly record struct PiecedRoute(Route Route, int FirstPiece, int Count)
    {
        public LineString Line => Route.Line;

        public int FirstEnd => 2 * FirstPiece;

        public int LastEnd => (2 * (FirstPiece + Count)) - 1;

        public int EndNearest(Point point)
        {
            var alongM = new LengthIndexedLine(Line).Project(point.Coordinate);
            var piecesBefore = (int)Math.Round(alongM / Route.LengthM * Count);
            return piecesBefore == Count ? LastEnd : 2 * (FirstPiece + piecesBefore);
        }
    }
}
