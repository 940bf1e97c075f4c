using System.Numerics;
using System.Runtime.CompilerServices;
using QraGis.Engine.Harm;

namespace QraGis.Engine.Fires;

/// <summary>One flame's lethality at a person's height, interpolated from a grid of view-factor integrations.</summary>
/// <remarks>The grid holds √(1 % flux / flux), which is nearly linear in distance and 1 at the edge of harm.</remarks>
internal sealed class FluxGrid
{
    private const int Columns = 42;
    private const int Rows = 16;

    // Cubic interpolation needs a node before and two after each cell.
    private const int Stride = Columns + 3;
    private const int StoredRows = Rows + 3;
    private const int ProbitSteps = 512;

    private static readonly float Certain = (float)Math.Sqrt(Lethality.OnePercentWM2 / Lethality.CertainWM2);
    private static readonly float[] Probit = [.. Enumerable.Range(0, ProbitSteps + 2).Select(ProbitAtStep)];

    private readonly FlameShape shape;
    private readonly float[] nodes = new float[Stride * StoredRows];
    private readonly float widestM;
    private readonly float left;
    private readonly float stepX;
    private readonly float stepY;

    public FluxGrid(Flame flame)
    {
        shape = flame.Shape;
        widestM = (float)shape.MaxRadiusM;
        var extent = Extent(flame);
        left = (float)extent.MinX;
        stepX = (float)((extent.MaxX - extent.MinX) / Columns);
        stepY = (float)(extent.MaxY / Rows);
        for (var row = 1; row < StoredRows; row++)
        {
            for (var column = 0; column < Stride; column++)
            {
                var flux = flame.FluxWM2(left + ((column - 1) * stepX), (row - 1) * stepY);
                nodes[(row * Stride) + column] = (float)Math.Sqrt(Lethality.OnePercentWM2 / Math.Max(1, flux));
            }
        }

        // Row 1 lies on the flame's axis, so row 0 mirrors row 2.
        Array.Copy(nodes, 2 * Stride, nodes, 0, Stride);
    }

    /// <summary>Exactly 1 where death is certain, and less elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float LethalityAt(float x, float y)
    {
        var column = (x - left) / stepX;
        var row = Math.Abs(y) / stepY;
        if (column < 0 || column >= Columns || row >= Rows)
        {
            return 0;
        }

        var distance = Interpolate(column, row);
        if (distance <= Certain || IsInFlame(x, y))
        {
            return 1;
        }

        if (distance > 1)
        {
            return 0;
        }

        var step = distance * ProbitSteps;
        return float.Lerp(Probit[(int)step], Probit[(int)step + 1], step - (int)step);
    }

    private static float ProbitAtStep(int step)
    {
        var distance = Math.Max(0.5, (double)step / ProbitSteps);
        return (float)Lethality.Probit(Lethality.OnePercentWM2 / Math.Pow(distance, 2));
    }

    /// <summary>A box around all harm, found on a coarse grid so that the fine one wastes no nodes.</summary>
    private static (double MinX, double MaxX, double MaxY) Extent(Flame flame)
    {
        const int Coarse = 12;
        var shape = flame.Shape;
        var margin = flame.MarginM(Lethality.OnePercentWM2);
        double first = Math.Min(shape.Start.X, shape.End.X);
        double last = Math.Max(shape.Start.X, shape.End.X);
        var dx = (last - first + (2 * margin)) / (2 * Coarse);
        var dy = margin / Coarse;

        var minX = first - shape.MaxRadiusM;
        var maxX = last + shape.MaxRadiusM;
        var maxY = shape.MaxRadiusM;
        for (var i = 0; i <= 2 * Coarse; i++)
        {
            var x = first - margin + (i * dx);
            // The flux falls with the distance from the flame's plane.
            for (var j = 0; j <= Coarse && flame.FluxWM2(x, j * dy) >= 0.9 * Lethality.OnePercentWM2; j++)
            {
                minX = Math.Min(minX, x - dx);
                maxX = Math.Max(maxX, x + dx);
                maxY = Math.Max(maxY, (j + 1) * dy);
            }
        }

        return (minX, maxX, maxY);
    }

    /// <summary>The weights of four nodes in Catmull–Rom interpolation between the middle two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector4 CatmullRom(float share)
    {
        var t = new Vector4(share);
        var weights = Vector4.MultiplyAddEstimate(t, new(-0.5f, 1.5f, -1.5f, 0.5f), new(1, -2.5f, 2, -0.5f));
        weights = Vector4.MultiplyAddEstimate(t, weights, new(-0.5f, 0, 0.5f, 0));
        return Vector4.MultiplyAddEstimate(t, weights, new(0, 1, 0, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInFlame(float x, float y) =>
        Math.Abs(y) <= widestM && shape.Contains(new(x, y, (float)Ambient.ReceiverHeightM));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Interpolate(float column, float row)
    {
        var wholeColumn = float.ConvertToIntegerNative<int>(column);
        var wholeRow = float.ConvertToIntegerNative<int>(row);
        var corner = nodes.AsSpan((wholeRow * Stride) + wholeColumn, (3 * Stride) + 4);
        var ofRows = CatmullRom(row - wholeRow);
        var byColumn =
            (new Vector4(corner) * ofRows.X)
            + (new Vector4(corner[Stride..]) * ofRows.Y)
            + (new Vector4(corner[(2 * Stride)..]) * ofRows.Z)
            + (new Vector4(corner[(3 * Stride)..]) * ofRows.W);
        return Vector4.Dot(byColumn, CatmullRom(column - wholeColumn));
    }
}
