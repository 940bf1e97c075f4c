using System.Runtime.InteropServices;
using NetTopologySuite.Geometries;

namespace QraGis.Engine.Risk.Individual;

/// <summary>A tile's place in the plane, counted in tiles from the origin.</summary>
public readonly record struct TileKey(int X, int Y)
{
    /// <summary>The tile of a size that holds a place.</summary>
    public static TileKey At(double x, double y, double sizeM) =>
        new((int)Math.Floor(x / sizeM), (int)Math.Floor(y / sizeM));

    /// <summary>The tiles of a size that a box touches.</summary>
    public static IEnumerable<TileKey> Covering(Envelope box, double sizeM)
    {
        for (var y = (int)Math.Floor(box.MinY / sizeM); y <= box.MaxY / sizeM; y++)
        {
            for (var x = (int)Math.Floor(box.MinX / sizeM); x <= box.MaxX / sizeM; x++)
            {
                yield return new(x, y);
            }
        }
    }
}

/// <summary>Individual risk per year on the nodes of a square.</summary>
/// <remarks>Neighbouring tiles hold identical values on the edge that they share.</remarks>
public sealed class RiskTile
{
    /// <summary>Makes an empty tile.</summary>
    public RiskTile(TileKey key, double sizeM, int cells)
        : this(key, sizeM, cells, stride: cells + 1 + Simd.Padding) { }

    private RiskTile(TileKey key, double sizeM, int cells, int stride)
    {
        Key = key;
        SizeM = sizeM;
        Cells = cells;
        Stride = stride;
        Values = SpareArrays.Zeros((stride * (cells + 1)) + Simd.Padding);
    }

    /// <summary>Which tile this is.</summary>
    public TileKey Key { get; }

    /// <summary>The length of its side.</summary>
    public double SizeM { get; }

    /// <summary>Cells along a side, a power of two; there is one node more.</summary>
    public int Cells { get; }

    /// <summary>The distance between nodes.</summary>
    public double CellM => SizeM / Cells;

    internal int Stride { get; }

    /// <summary>Its western nodes, counted in cells from the origin.</summary>
    internal int FirstColumn => Key.X * Cells;

    /// <summary>The same for its southern nodes.</summary>
    internal int FirstRow => Key.Y * Cells;

    internal float[] Values { get; private set; }

    internal TileContours? Traced { get; set; }

    internal TileContours? TracedAtOwnLevels { get; set; }

    /// <summary>The nodes of a row, from west to east; row 0 is the southern one.</summary>
    public Span<float> Row(int row) => Values.AsSpan(row * Stride, Cells + 1);

    /// <summary>The columns of a row from its first node that is not 0 to its last; none if all are.</summary>
    internal (int From, int To) HarmIn(int row)
    {
        var bits = MemoryMarshal.Cast<float, int>(Row(row));
        var first = bits.IndexOfAnyExcept(0);
        return first < 0 ? (Cells + 1, 0) : (first, bits.LastIndexOfAnyExcept(0) + 1);
    }

    /// <summary>The easting of a column of nodes.</summary>
    public double X(double column) => (Key.X * SizeM) + (column * CellM);

    /// <summary>The northing of a row of nodes.</summary>
    public double Y(double row) => (Key.Y * SizeM) + (row * CellM);

    /// <summary>The risk at a place in the tile, interpolated between the nodes.</summary>
    public double At(double x, double y)
    {
        var column = Math.Clamp((x - X(0)) / CellM, 0, Cells);
        var row = Math.Clamp((y - Y(0)) / CellM, 0, Cells);
        var west = Math.Min((int)column, Cells - 1);
        var south = Math.Min((int)row, Cells - 1);
        var below = double.Lerp(Row(south)[west], Row(south)[west + 1], column - west);
        var above = double.Lerp(Row(south + 1)[west], Row(south + 1)[west + 1], column - west);
        return double.Lerp(below, above, row - south);
    }

    /// <summary>The same tile with another power of two of cells: interpolated if finer, thinned if coarser.</summary>
    public RiskTile Resampled(int cells)
    {
        if (cells >= Cells)
        {
            return cells == Cells ? this : Doubled().TurnedInto(cells);
        }

        // Nothing is painted on it, so its rows need no room of their own for a vector that overshoots.
        var thinned = new RiskTile(Key, SizeM, cells, stride: cells + 1);
        var step = Cells / cells;
        for (var j = 0; j <= cells; j++)
        {
            for (var i = 0; i <= cells; i++)
            {
                thinned.Values[(j * thinned.Stride) + i] = Values[step * ((j * Stride) + i)];
            }
        }

        return thinned;
    }

    /// <summary>The sum of tiles with one key, on the finest of their grids.</summary>
    /// <remarks>
    /// Summing from coarse to fine keeps an edge consistent with a neighbour that lacks the finer ones.
    /// </remarks>
    public static RiskTile Sum(IReadOnlyList<RiskTile> tiles)
    {
        if (tiles.Count == 1)
        {
            return tiles[0];
        }

        var sum = new RiskTile(tiles[0].Key, tiles[0].SizeM, tiles.Min(tile => tile.Cells));
        foreach (var tile in tiles.OrderBy(tile => tile.Cells))
        {
            sum = sum.TurnedInto(tile.Cells);
            for (var j = 0; j <= sum.Cells; j++)
            {
                Simd.AddScaled(sum.PaddedRow(j), tile.PaddedRow(j), weight: 1, sum.Cells + 1);
            }
        }

        return sum;
    }

    /// <summary>Hands its memory to a next tile, sparing the garbage collector. It is unusable afterwards.</summary>
    public void Recycle()
    {
        SpareArrays.Add(Values);
        Values = [];
    }

    private RiskTile TurnedInto(int cells)
    {
        var resampled = Resampled(cells);
        if (resampled != this)
        {
            Recycle();
        }

        return resampled;
    }

    private Span<float> PaddedRow(int row) => Values.AsSpan(row * Stride, Cells + 1 + Simd.Padding);

    private RiskTile Doubled()
    {
        var fine = new RiskTile(Key, SizeM, 2 * Cells);
        for (var j = 0; j <= Cells; j++)
        {
            var from = Row(j);
            var to = fine.Row(2 * j);
            for (var i = 0; i < Cells; i++)
            {
                to[2 * i] = from[i];
                to[(2 * i) + 1] = (from[i] + from[i + 1]) / 2;
            }

            to[^1] = from[^1];
        }

        for (var j = 1; j < fine.Cells; j += 2)
        {
            Simd.AddScaled(fine.PaddedRow(j), fine.PaddedRow(j - 1), weight: 0.5f, fine.Cells + 1);
            Simd.AddScaled(fine.PaddedRow(j), fine.PaddedRow(j + 1), weight: 0.5f, fine.Cells + 1);
        }

        return fine;
    }
}
