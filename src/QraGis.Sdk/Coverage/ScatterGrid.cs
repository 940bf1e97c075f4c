using System.Collections;
using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Sdk;

/// <summary>
/// The area that scattered features cover: all but the empty squares of 2 km, wherever these fit. It keeps one bit per
/// cell, and works out a block only when it is asked for. Once filled, it is safe to share between threads.
/// </summary>
internal sealed class ScatterGrid
{
    private const double CellM = 50;
    private const int BlockCells = 100;
    private const double BlockM = CellM * BlockCells;
    private const int VoidCells = 40;

    /// <summary>A block with the margin from which an empty square can reach into it.</summary>
    private const int PaddedCells = BlockCells + (2 * (VoidCells - 1));

    /// <summary>Keeps a square that was reprojected out of its neighbours' cells.</summary>
    private const double InsetM = 2;

    private readonly Dictionary<(int X, int Y), BitArray> blocks = [];
    private readonly ConcurrentDictionary<(int X, int Y), Geometry> voids = [];

    public void Add(double x, double y) => Mark(CellOf(x), CellOf(y));

    public void Add(Envelope box)
    {
        var inset = Math.Min(InsetM, box.MinExtent / 2);
        for (var row = CellOf(box.MinY + inset); row <= CellOf(box.MaxY - inset); row++)
        {
            for (var column = CellOf(box.MinX + inset); column <= CellOf(box.MaxX - inset); column++)
            {
                Mark(column, row);
            }
        }
    }

    public MultiPolygon GapIn(MultiPolygon area)
    {
        if (blocks.Count == 0 || area.IsEmpty)
        {
            return area;
        }

        var prepared = PreparedGeometryFactory.Prepare(area);
        var touching = TileKey
            .Covering(area.EnvelopeInternal, BlockM)
            .Select(key => voids.GetOrAdd((key.X, key.Y), VoidsIn))
            .Where(found => !found.IsEmpty && prepared.Intersects(found))
            .ToList();
        return touching.Count == 0
            ? MultiPolygon.Empty
            : Areas.Of(OverlayNGRobust.Overlay(area, OverlayNGRobust.Union(touching), SpatialFunction.Intersection));
    }

    private static int CellOf(double metres) => (int)Math.Floor(metres / CellM);

    private static int BlockOf(int cell) => (int)Math.Floor((double)cell / BlockCells);

    /// <summary>For each square of <see cref="VoidCells"/> in a table, by its lowest corner, whether none is set.</summary>
    private static bool[,] EmptySquares(bool[,] cells)
    {
        var side = cells.GetLength(0);
        var corners = side - VoidCells + 1;
        var empty = new bool[corners, corners];

        // Per column, how many rows up to this one are empty from that column on, over a square's width.
        var emptyRows = new int[corners];
        for (var y = 0; y < side; y++)
        {
            var emptyCells = 0;
            for (var x = side - 1; x >= 0; x--)
            {
                emptyCells = cells[y, x] ? 0 : emptyCells + 1;
                if (x < corners)
                {
                    emptyRows[x] = emptyCells >= VoidCells ? emptyRows[x] + 1 : 0;
                    if (emptyRows[x] >= VoidCells)
                    {
                        empty[y - VoidCells + 1, x] = true;
                    }
                }
            }
        }

        return empty;
    }

    /// <summary>The runs of cells in a row that are not covered, each from its first up to its end.</summary>
    private static IEnumerable<(int First, int End)> OpenRuns(bool[,] covered, int row)
    {
        var first = 0;
        for (var x = 0; x <= BlockCells; x++)
        {
            if (x == BlockCells || covered[row, x])
            {
                if (x > first)
                {
                    yield return (first, x);
                }

                first = x + 1;
            }
        }
    }

    private void Mark(int column, int row)
    {
        var key = (X: BlockOf(column), Y: BlockOf(row));
        if (!blocks.TryGetValue(key, out var bits))
        {
            bits = new BitArray(BlockCells * BlockCells);
            blocks[key] = bits;
        }

        bits[((row - (key.Y * BlockCells)) * BlockCells) + column - (key.X * BlockCells)] = true;
    }

    private bool[,] Padded((int X, int Y) block)
    {
        var cells = new bool[PaddedCells, PaddedCells];
        for (var dy = -1; dy <= 1; dy++)
        {
            for (var dx = -1; dx <= 1; dx++)
            {
                if (blocks.TryGetValue((block.X + dx, block.Y + dy), out var bits))
                {
                    Copy(bits, (dx * BlockCells) + VoidCells - 1, (dy * BlockCells) + VoidCells - 1);
                }
            }
        }

        return cells;

        void Copy(BitArray bits, int left, int bottom)
        {
            for (var y = Math.Max(0, bottom); y < Math.Min(PaddedCells, bottom + BlockCells); y++)
            {
                for (var x = Math.Max(0, left); x < Math.Min(PaddedCells, left + BlockCells); x++)
                {
                    cells[y, x] = bits[((y - bottom) * BlockCells) + x - left];
                }
            }
        }
    }

    private Geometry VoidsIn((int X, int Y) block)
    {
        // A cell is covered if none of the squares that hold it is empty.
        var covered = EmptySquares(EmptySquares(Padded(block)));
        var boxes = new List<Envelope>();
        var growing = new Dictionary<(int First, int End), Envelope>();
        for (var row = 0; row < BlockCells; row++)
        {
            var bottom = (block.Y * BlockM) + (row * CellM);
            foreach (var run in OpenRuns(covered, row))
            {
                var left = (block.X * BlockM) + (run.First * CellM);
                var strip = new Envelope(left, left + ((run.End - run.First) * CellM), bottom, bottom + CellM);
                if (growing.TryGetValue(run, out var below) && below.MaxY == bottom)
                {
                    below.ExpandToInclude(strip);
                }
                else
                {
                    growing[run] = strip;
                    boxes.Add(strip);
                }
            }
        }

        return boxes.Count == 0
            ? Polygon.Empty
            : OverlayNGRobust.Union(boxes.ConvertAll(GeometryFactory.Default.ToGeometry));
    }
}
