using System.Numerics;
using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace QraGis.Engine.Risk.Individual;

/// <summary>Contour in one tile, with the higher risk on its left: a ring, or a line between borders.</summary>
/// <param name="Level">Index of its level.</param>
/// <param name="Points">Its course.</param>
/// <param name="Entry">Its own tile and the one it comes from; null for a ring.</param>
/// <param name="Exit">The tile it goes to.</param>
internal sealed record ContourPiece(int Level, Coordinate[] Points, (TileKey Own, TileKey From)? Entry, TileKey Exit);

/// <summary>A tile that is kept for a next run keeps its contours too.</summary>
internal sealed record TileContours(IReadOnlyList<double> Levels, List<ContourPiece> Pieces)
{
    public static TileContours Of(RiskTile tile, IReadOnlyList<double> levels, TileContours? known) =>
        known is not null && known.Levels.SequenceEqual(levels)
            ? known
            : new([.. levels], TileTracer.Trace(tile, levels));
}

/// <summary>Marching squares on one tile.</summary>
internal sealed class TileTracer
{
    private const int MinPointsToThin = 24;
    private const double ThinningCells = 0.02;

    // A crossing is kept this share of a cell off the nodes, where two rings would touch.
    private const double OffNode = 1e-4;

    private readonly RiskTile tile;
    private readonly float[] levels;

    // Per level, the edge through which a contour leaves the cell that it enters by a given edge.
    // Edge 2n runs east from node n, and edge 2n + 1 north.
    private readonly Dictionary<int, int>[] next;

    // The edges into cells that more than one level crosses.
    private readonly HashSet<int> crowded = [];

    private TileTracer(RiskTile tile, IReadOnlyList<double> levels)
    {
        this.tile = tile;
        this.levels = [.. levels.Select(level => (float)level)];
        next = [.. levels.Select(_ => new Dictionary<int, int>())];
    }

    public static List<ContourPiece> Trace(RiskTile tile, IReadOnlyList<double> levels)
    {
        var tracer = new TileTracer(tile, levels);
        tracer.Scan();
        return [.. Enumerable.Range(0, levels.Count).SelectMany(tracer.Follow)];
    }

    /// <summary>Visits the cells that have any risk at a corner.</summary>
    private void Scan()
    {
        var south = tile.HarmIn(row: 0);
        for (var row = 0; row < tile.Cells; row++)
        {
            var north = tile.HarmIn(row + 1);
            var from = Math.Max(0, Math.Min(south.From, north.From) - 1);
            var to = Math.Min(tile.Cells, Math.Max(south.To, north.To));
            ScanCells((row * tile.Stride) + from, (row * tile.Stride) + to);
            south = north;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScanCells(int from, int to)
    {
        var values = tile.Values;
        var stride = tile.Stride;
        for (var at = from; at < to; at += Vector<float>.Count)
        {
            var southWest = new Vector<float>(values, at);
            var southEast = new Vector<float>(values, at + 1);
            var northWest = new Vector<float>(values, at + stride);
            var northEast = new Vector<float>(values, at + stride + 1);
            var low = Vector.MinNative(Vector.MinNative(southWest, southEast), Vector.MinNative(northWest, northEast));
            var high = Vector.MaxNative(Vector.MaxNative(southWest, southEast), Vector.MaxNative(northWest, northEast));

            // A comparison that holds gives -1, so subtracting it counts the levels in each cell.
            var crossings = Vector<int>.Zero;
            foreach (var level in levels)
            {
                crossings -=
                    Vector.LessThan(low, new Vector<float>(level))
                    & Vector.GreaterThanOrEqual(high, new Vector<float>(level));
            }

            for (var lane = 0; crossings != Vector<int>.Zero && lane < Math.Min(Vector<float>.Count, to - at); lane++)
            {
                for (var level = 0; crossings[lane] > 0 && level < levels.Length; level++)
                {
                    if (low[lane] < levels[level] && high[lane] >= levels[level])
                    {
                        Link(at + lane, level, sharesCell: crossings[lane] > 1);
                    }
                }
            }
        }
    }

    private void Link(int node, int level, bool sharesCell)
    {
        var values = tile.Values;
        var stride = tile.Stride;
        ReadOnlySpan<float> corners =
        [
            values[node],
            values[node + 1],
            values[node + stride + 1],
            values[node + stride],
        ];
        ReadOnlySpan<int> edges = [2 * node, (2 * (node + 1)) + 1, 2 * (node + stride), (2 * node) + 1];
        var threshold = levels[level];

        // In a saddle the middle decides whether the high corners join.
        var turn = corners[0] + corners[1] + corners[2] + corners[3] >= 4 * threshold ? 1 : 3;
        for (var side = 0; side < 4; side++)
        {
            if (corners[side] >= threshold && corners[(side + 1) % 4] < threshold)
            {
                var exit = (side + turn) % 4;
                while (corners[exit] >= threshold || corners[(exit + 1) % 4] < threshold)
                {
                    exit = (exit + turn) % 4;
                }

                next[level][edges[side]] = edges[exit];
                if (sharesCell)
                {
                    crowded.Add(edges[side]);
                }
            }
        }
    }

    private IEnumerable<ContourPiece> Follow(int level)
    {
        var links = next[level];
        foreach (var start in links.Keys.OrderBy(edge => Beyond(edge) is null).ToList())
        {
            if (!links.ContainsKey(start))
            {
                continue;
            }

            var edge = start;
            var nearAnother = false;
            var points = new List<Coordinate> { Crossing(edge, level) };
            while (links.Remove(edge, out var following))
            {
                nearAnother |= crowded.Contains(edge);
                edge = following;
                points.Add(Crossing(edge, level));
            }

            // Thinning could make contours that share a cell cross.
            Coordinate[] course =
                nearAnother || points.Count < MinPointsToThin
                    ? [.. points]
                    : DouglasPeuckerLineSimplifier.Simplify([.. points], ThinningCells * tile.CellM);
            (TileKey Own, TileKey From)? entry = Beyond(start) is { } from ? (tile.Key, from) : null;
            yield return new(level, course, entry, Exit: Beyond(edge) ?? tile.Key);
        }
    }

    private static bool RunsEast(int edge) => edge % 2 == 0;

    /// <summary>The tile on the other side of an edge, if it lies on the border.</summary>
    private TileKey? Beyond(int edge)
    {
        var (row, column) = Math.DivRem(edge / 2, tile.Stride);
        var across = RunsEast(edge) ? row : column;
        if (across != 0 && across != tile.Cells)
        {
            return null;
        }

        var step = across == 0 ? -1 : 1;
        return RunsEast(edge) ? tile.Key with { Y = tile.Key.Y + step } : tile.Key with { X = tile.Key.X + step };
    }

    private Coordinate Crossing(int edge, int level)
    {
        var node = edge / 2;
        var (row, column) = Math.DivRem(node, tile.Stride);
        double from = tile.Values[node];
        double to = tile.Values[node + (RunsEast(edge) ? 1 : tile.Stride)];
        var along = OffNode + ((1 - (2 * OffNode)) * (levels[level] - from) / (to - from));
        return RunsEast(edge) ? new(tile.X(column + along), tile.Y(row)) : new(tile.X(column), tile.Y(row + along));
    }
}
